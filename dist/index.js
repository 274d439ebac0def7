import { createRequire } from 'node:module';

const bundle = createRequire(import.meta.url)('./main/index.js');
export const { CommandError, ConnectionError, UsageError, after, afterRun, before, beforeRun, connect, environment, gateway, group, host, load, parseScpUrl, readUrl, role, run, secret, sequence, set, task } = bundle.library;
