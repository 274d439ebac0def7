// The recipe loader: Node module hooks that let a recipe be TypeScript and import `salticid-ci` without
// installing it. A recipe's URL ends in `?salticid-recipe=N`, where N identifies the run. `resolve` copies
// that query to the recipe files that it imports, and `load` compiles each file that has it.
//
// This file is the entry of a separate bundle. The same code runs on Node 20's hooks thread, where `next`
// returns promises, and as the synchronous hooks of later versions.
import type { LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { RECIPE_QUERY, SYNTAX_CHECK_URL } from '../../errors/source-location.js';
import { compileRecipe, findSyntaxError } from './compile.js';
import { importError, isRecipeFile, resolvePathImport } from './imports.js';

const RECIPE_QUERY_PATTERN = new RegExp(`\\?${RECIPE_QUERY}=\\d+$`);

/**
 * Creates the hooks. `libraryUrl` is the URL of the running copy of salticid-ci. Recipes always import that
 * copy, even if another one is installed in their project.
 */
export function createHooks(libraryUrl: string): { resolve: ResolveHook; load: LoadHook } {
  const filesByQuery = new Map<string, string[]>();
  const libraryUrls = new Map([
    ['salticid-ci', libraryUrl],
    ['salticid-ci/recipes', new URL('recipes/index.js', libraryUrl).href],
  ]);
  return {
    resolve(specifier, { parentURL = '', conditions }, next) {
      const url = libraryUrls.get(specifier);
      if (url !== undefined) return { url, shortCircuit: true };
      if (RECIPE_QUERY_PATTERN.test(specifier)) return { url: specifier, shortCircuit: true };
      const query = RECIPE_QUERY_PATTERN.exec(parentURL)?.[0];
      // Synchronous hooks are also called for `require`, which cannot load URLs or our ES modules.
      if (query === undefined || [...conditions].includes('require')) return next(specifier);

      const addRecipeQuery = (resolved: ResolveFnOutput): ResolveFnOutput =>
        isRecipeFile(resolved.url, specifier) ? { url: resolved.url + query, shortCircuit: true } : resolved;
      const fail = (cause: unknown): never => {
        throw importError(specifier, fileURLToPath(parentURL), cause);
      };
      try {
        const resolved = next(resolvePathImport(specifier, parentURL));
        return resolved instanceof Promise ? resolved.then(addRecipeQuery, fail) : addRecipeQuery(resolved);
      } catch (error) {
        return fail(error);
      }
    },

    load(url, context, next) {
      const query = RECIPE_QUERY_PATTERN.exec(url)?.[0];
      if (query === undefined) return next(url, context);
      const files = filesByQuery.get(query) ?? [];
      filesByQuery.set(query, files);
      if (url.startsWith(SYNTAX_CHECK_URL)) {
        const error = findSyntaxError(files);
        if (error) throw error;
        return { format: 'module', source: '', shortCircuit: true };
      }
      files.push(fileURLToPath(url));
      return { format: 'module', source: compileRecipe(fileURLToPath(url)), shortCircuit: true };
    },
  };
}
