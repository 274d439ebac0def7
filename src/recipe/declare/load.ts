import { dirname } from 'node:path';
import { callerFile, recipeLocation } from '../../errors/location.js';
import { UsageError } from '../../errors/usage-error.js';
import { openDeclarations } from '../declarations.js';
import { matchRecipes } from '../find-files.js';
import { loadRecipes } from '../load.js';

/**
 * Loads more recipe files, each once. Globs are relative to the calling file, their matches are sorted, and
 * `!glob` leaves some out.
 * @example await load('roles/*.ts', '!roles/draft-*.ts');
 */
export function load(...globs: string[]): Promise<void> {
  const declarations = openDeclarations();
  if (globs.length === 0 || globs.some((glob) => typeof glob !== 'string'))
    throw new UsageError("load() takes paths or globs: await load('roles/*.ts').");
  const caller = callerFile(load);
  const site = recipeLocation();
  // A file that waited for itself would never finish.
  if (caller !== undefined) declarations.loadedFiles.add(caller);
  const folder = caller === undefined ? process.cwd() : dirname(caller);
  const loading = matchRecipes(globs, folder, 'load()', site).then((files) =>
    loadRecipes(files, declarations),
  );
  declarations.loads.push(loading);
  return loading;
}
