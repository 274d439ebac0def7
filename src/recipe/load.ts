import { realpathSync } from 'node:fs';
import nodeModule from 'node:module';
import { pathToFileURL } from 'node:url';
import { locationOf, RECIPE_QUERY, type SourceLocation } from '../errors/location.js';
import { UsageError } from '../errors/usage-error.js';
import { messageOf, showValue } from '../events/failure.js';
import { distPath } from '../installation.js';
import type { Declarations } from './declarations.js';
import { DIAGNOSIS } from './hooks/diagnosis-url.js';

let hooksInstalled: Promise<void> | undefined;
// Node runs a module once for each URL, so every run loads its recipes under a number of its own.
let loads = 0;
const queries = new WeakMap<Declarations, string>();

/** Runs recipe files as ES modules, in order. Whatever goes wrong comes out as a `UsageError`. */
export async function loadRecipes(files: readonly string[], declarations: Declarations): Promise<void> {
  if (files.length === 0) return;
  await (hooksInstalled ??= installHooks());
  const query = queries.get(declarations) ?? `?${RECIPE_QUERY}=${++loads}`;
  queries.set(declarations, query);
  for (const file of files) {
    try {
      const path = realpathSync(file);
      if (declarations.loadedFiles.has(path)) continue;
      declarations.loadedFiles.add(path);
      await importNatively(pathToFileURL(path).href + query);
    } catch (error) {
      throw explain(await withPosition(error, query), file, query);
    }
  }
}

async function installHooks(): Promise<void> {
  const url = pathToFileURL(distPath('recipe-hooks.js')).href;
  // From Node 22.15, hooks can run on this thread, which saves starting another.
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: unknown) => void };
  if (registerHooks) registerHooks(await importNatively(url));
  else nodeModule.register(url);
}

function importNatively(url: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ url);
}

/** V8 gives no position for a syntax error in a module. The hooks, which have the sources, can find it. */
async function withPosition(error: unknown, query: string): Promise<unknown> {
  if (!(error instanceof SyntaxError) || locationOf(error)) return error;
  return importNatively(DIAGNOSIS + query).then(
    () => error,
    (located: unknown) => located,
  );
}

function explain(error: unknown, file: string, query: string): UsageError {
  if (error instanceof UsageError) return error;
  const fileStart = { file, line: 1 };
  if (!(error instanceof Error))
    return new UsageError(`The recipe threw ${showValue(error)} while it was loading.`, fileStart);
  // Errors from the hooks' thread keep their fields but not their class.
  const { location } = error as { location?: SourceLocation };
  const message = location?.file === undefined ? messageOf(error) : error.message;
  return new UsageError(
    `The recipe did not load: ${message.replaceAll(query, '')}`,
    location?.file === undefined ? (locationOf(error) ?? fileStart) : location,
  );
}
