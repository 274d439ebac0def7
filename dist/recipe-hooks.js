import { createRequire } from 'node:module';

const bundle = createRequire(import.meta.url)('./hooks/index.js');
export const { resolve, load } = bundle.createHooks(new URL('./index.js', import.meta.url).href);
