import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as CodeCache from './code-cache.js';

// The bundle is CommonJS, one folder below dist/. The spread keeps ncc from copying the file as an asset.
export function distPath(name: string): string {
  return resolve(...[__dirname, '..', name]);
}

/** Calls Node's own `import()`. The bundler would replace one that is written in this bundle. */
export function importNatively(url: string): Promise<unknown> {
  const path = distPath('code-cache.cjs');
  return (createRequire(path)(path) as typeof CodeCache).importNatively(url);
}

export function version(): string {
  return (JSON.parse(readFileSync(distPath('package.json'), 'utf8')) as { version: string }).version;
}
