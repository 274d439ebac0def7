import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/**
 * Makes a local path absolute and expands `~`. Paths from inputs and recipes have not been expanded by a
 * shell.
 */
export function resolveLocalPath(path: string): string {
  return resolve(/^~(?:[/\\]|$)/.test(path) ? join(homedir(), path.slice(1)) : path);
}

/**
 * Formats a path for people and for GitHub: relative to `base` if it is inside it, and with forward slashes.
 */
export function displayPath(path: string, base: string = process.cwd()): string {
  const inside = relative(base, path);
  // On Windows, a path on another drive stays absolute.
  return (inside.split(sep)[0] === '..' || isAbsolute(inside) ? path : inside).replaceAll(sep, '/');
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Finds the nearest folder that contains `.git`. Git's own search is not safe: it would also accept a
 * bare repository that a fork has committed, and obey that repository's configuration.
 */
export function findCheckoutRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : findCheckoutRoot(dirname(folder));
}
