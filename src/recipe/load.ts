import { realpathSync } from 'node:fs';
import nodeModule from 'node:module';
import { pathToFileURL } from 'node:url';
import { locationOf, RECIPE_QUERY, type SourceLocation } from '../errors/location.js';
import { UsageError } from '../errors/usage-error.js';
import { messageOf, showValue } from '../events/failure.js';
import { distPath } from '../installation.js';
import type { Declarations } from './declarations.js';
import { DIAGNOSIS } from './hooks/diagnosis-url.js';
import type { Hooks } from './hooks/index.js';

// From Node 22.15, hooks can run on this thread, which saves starting another.
const { registerHooks } = nodeModule as { registerHooks?: (hooks: unknown) => void };

let hooksInstalled: Promise<void> | undefined;
// Node runs a module once for each URL, so every run loads its recipes under a number of its own.
let loads = 0;
const queries = new WeakMap<Declarations, string>();

/** Runs recipe files as ES modules, in order. Whatever goes wrong comes out as a `UsageError`. */
export async function loadRecipes(files: readonly string[], declarations: Declarations): Promise<void> {
  if (files.length === 0) return;
  const isOnlyFile = files.length === 1 && !queries.has(declarations);
  const query = queries.get(declarations) ?? `?${RECIPE_QUERY}=${++loads}`;
  queries.set(declarations, query);
  for (const file of files) {
    try {
      const path = realpathSync(file);
      if (declarations.loadedFiles.has(path)) continue;
      declarations.loadedFiles.add(path);
      const url = pathToFileURL(path).href + query;
      if (isOnlyFile && (await loadedWithoutHooks(path, url))) continue;
      await (hooksInstalled ??= installHooks());
      await importNatively(url);
    } catch (error) {
      throw explain(await withPosition(error, query), file, query);
    }
  }
}

function hooksUrl(): string {
  return pathToFileURL(distPath('recipe-hooks.js')).href;
}

async function installHooks(): Promise<void> {
  if (registerHooks) registerHooks(await importNatively(hooksUrl()));
  else nodeModule.register(hooksUrl());
}

/** False if the file needs the hooks, or does not parse or link, which they explain better. Nothing has then run. */
async function loadedWithoutHooks(path: string, url: string): Promise<boolean> {
  if (registerHooks ?? hooksInstalled) return false;
  const standalone = ((await importNatively(hooksUrl())) as Hooks).standalone(path, url);
  if (standalone === undefined) return false;
  const seen = { started: false };
  const onStart = (): boolean => (seen.started = true);
  process.once(url, onStart);
  try {
    await importNatively(standalone);
  } catch (error) {
    if (seen.started) throw error;
  } finally {
    process.off(url, onStart);
  }
  return seen.started;
}

function importNatively(url: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ url);
}

/** V8 gives no position for a syntax error in a module. The hooks, which have the sources, can find it. */
async function withPosition(error: unknown, query: string): Promise<unknown> {
  if (!hooksInstalled || !(error instanceof SyntaxError) || locationOf(error)) return error;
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
