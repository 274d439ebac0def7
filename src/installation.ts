import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

// The bundle is CommonJS, one folder below dist/. The spread keeps ncc from copying the file as an asset.
export function distPath(name: string): string {
  return resolve(...[__dirname, '..', name]);
}

/** Calls Node's own `import()`, which the bundler must leave as it is. */
export function importNatively(url: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ url);
}

/** Loads an ES module of the build that is not part of this bundle. */
export function importFromDist(name: string): Promise<unknown> {
  return importNatively(pathToFileURL(distPath(name)).href);
}

export function version(): string {
  return (JSON.parse(readFileSync(distPath('package.json'), 'utf8')) as { version: string }).version;
}
