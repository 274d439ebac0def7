import { createRequire } from 'node:module';

const bundle = createRequire(import.meta.url)('./code-cache.cjs').loadBundle('hooks/index.js');
export const { resolve, load, compile } = bundle.createHooks(new URL('./index.js', import.meta.url).href);
