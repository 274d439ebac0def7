import { readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';

/** Reads a file the same whichever editor saved it: UTF-8 or UTF-16, a byte-order mark or none, any line ends. */
export function readTextFile(path: string): string {
  const bytes = readFileSync(path);
  return withUnixLineEnds(new TextDecoder(encodingOf(bytes)).decode(bytes));
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function withUnixLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Expands `~` too, since no shell has seen a path that comes from an input or a recipe. */
export function localPath(path: string): string {
  return resolve(/^~(?:[/\\]|$)/.test(path) ? join(homedir(), path.slice(1)) : path);
}

/** A path as people and GitHub expect it: relative where it can be, with forward slashes. */
export function displayPath(path: string, base: string = process.cwd()): string {
  const inside = relative(base, path);
  return (inside.startsWith('..') ? path : inside).replaceAll(sep, '/');
}

/** Why a system call failed, without the path that Node's own message repeats: it may be a secret. */
export function systemReason(error: unknown): string {
  const { errno, code } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? code ?? String(error);
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
