// Imports recipe files, through the module hooks in loader/, which compile TypeScript and resolve imports.
import { realpathSync } from 'node:fs';
import nodeModule from 'node:module';
import { pathToFileURL } from 'node:url';
import {
  RECIPE_QUERY,
  recipeLocationOf,
  SYNTAX_CHECK_URL,
  type SourceLocation,
} from '../errors/source-location.js';
import { UsageError } from '../errors/usage-error.js';
import { formatErrorMessage, inspectValue } from '../events/failure.js';
import { distPath, importNatively } from '../installation.js';
import type { Declarations } from './declarations.js';

// From Node 22.15, hooks can run on the main thread, which avoids starting a worker thread.
const { registerHooks } = nodeModule as { registerHooks?: (hooks: unknown) => void };

let hooksInstalled: Promise<void> | undefined;
// Node evaluates each module URL only once, so each run adds its own number to the URLs of its recipes.
let runCount = 0;
const queries = new WeakMap<Declarations, string>();

/** Imports recipe files as ES modules, in order. Every failure is thrown as a `UsageError`. */
export async function loadRecipes(files: readonly string[], declarations: Declarations): Promise<void> {
  if (files.length === 0) return;
  const query = queries.get(declarations) ?? `?${RECIPE_QUERY}=${++runCount}`;
  queries.set(declarations, query);
  for (const file of files) {
    try {
      const path = realpathSync(file);
      if (declarations.loadedFiles.has(path)) continue;
      declarations.loadedFiles.add(path);
      await (hooksInstalled ??= installHooks());
      await importNatively(pathToFileURL(path).href + query);
    } catch (error) {
      throw toLoadError(await locateSyntaxError(error, query), file, query);
    }
  }
}

async function installHooks(): Promise<void> {
  const url = pathToFileURL(distPath('recipe-hooks.js')).href;
  if (registerHooks) registerHooks(await importNatively(url));
  else nodeModule.register(url);
}

/**
 * Adds the file and line to a syntax error. V8 gives none for a module, so this asks the loader to find them.
 */
async function locateSyntaxError(error: unknown, query: string): Promise<unknown> {
  if (!hooksInstalled || !(error instanceof SyntaxError) || recipeLocationOf(error)) return error;
  return importNatively(SYNTAX_CHECK_URL + query).then(
    () => error,
    (located: unknown) => located,
  );
}

function toLoadError(error: unknown, file: string, query: string): UsageError {
  if (error instanceof UsageError) return error;
  const fileStart = { file, line: 1 };
  if (!(error instanceof Error))
    return new UsageError(`The recipe threw ${inspectValue(error)} while it was loading.`, fileStart);
  // An error that comes from the hooks thread keeps its properties but loses its class.
  const { location } = error as { location?: SourceLocation };
  const message = location?.file === undefined ? formatErrorMessage(error) : error.message;
  return new UsageError(
    `The recipe did not load: ${message.replaceAll(query, '')}`,
    location?.file === undefined ? (recipeLocationOf(error) ?? fileStart) : location,
  );
}
