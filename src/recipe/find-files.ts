import { UsageError } from '../errors/usage-error.js';
import { isFile, localPath } from '../text/files.js';

const DEFAULT_RECIPES = ['ts', 'mts', 'js', 'mjs'].map((extension) => `salticid.config.${extension}`);

/** The recipe files to load, in order. With no patterns, the default file if there is one. */
export async function findRecipes(patterns: readonly string[]): Promise<string[]> {
  if (patterns.length === 0) return DEFAULT_RECIPES.map(localPath).filter(isFile).slice(0, 1);
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const files: string[] = [];
  for (const pattern of patterns.filter((candidate) => !candidate.startsWith('!'))) {
    const matches = isFile(localPath(pattern)) ? [localPath(pattern)] : await globFiles(pattern, ignore);
    if (matches.length === 0) {
      throw new UsageError(
        `No recipe file matches "${pattern}" in ${process.cwd()}. Check the recipes setting, and that the repository is checked out.`,
      );
    }
    const stranger = matches.find((file) => !/\.m?[jt]s$/i.test(file));
    if (stranger !== undefined)
      throw new UsageError(
        `${stranger} is not a recipe. The recipes setting takes .ts, .mts, .js and .mjs files.`,
      );
    files.push(...matches);
  }
  return [...new Set(files)];
}

async function globFiles(pattern: string, ignore: string[]): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  return (
    await glob(pattern, { ignore: [...ignore, '**/*.d.ts'], absolute: true, expandDirectories: false })
  ).sort();
}
