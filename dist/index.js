import { createRequire } from 'node:module';

const bundle = createRequire(import.meta.url)('./main/index.js');
export const { CommandError, ConnectionError, UsageError, gateway, host, run, secret, task } = bundle.library;
