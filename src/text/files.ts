import { isUtf8 } from 'node:buffer';
import { appendFileSync, closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { UsageError } from '../errors/usage-error.js';

/** Reads a file the same whichever editor saved it: UTF-8 or UTF-16, a byte-order mark or none, any line ends. */
export function readTextFile(path: string): string {
  return decodeText(readFileSync(path));
}

/**
 * Like `readTextFile`, for text that reaches the hosts: a file in a legacy code page would arrive with its
 * letters replaced, so it is refused. Lines that match `harmless`, such as comments, may hold anything.
 */
export function readExactText(path: string, harmless?: RegExp): string {
  const bytes = readFileSync(path);
  const text = decodeText(bytes);
  if (encodingOf(bytes) !== 'utf-8' || isUtf8(bytes)) return text;
  const index = text.split('\n').findIndex((line) => line.includes('\ufffd') && !harmless?.test(line));
  if (index < 0) return text;
  throw new UsageError('this line is not UTF-8. Save the file as UTF-8.', { file: path, line: index + 1 });
}

/** Adds to a file, or makes it, in the encoding that it has: Windows PowerShell's `>` writes UTF-16. */
export function appendText(path: string, text: string): void {
  const file = openSync(path, 'a+');
  try {
    const start = Buffer.alloc(2);
    const encoding = readSync(file, start, 0, 2, 0) === 2 ? encodingOf(start) : 'utf-8';
    const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    appendFileSync(file, encoding === 'utf-16be' ? bytes.swap16() : bytes);
  } finally {
    closeSync(file);
  }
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
  // On Windows, a path on another drive stays absolute.
  return (inside.split(sep)[0] === '..' || isAbsolute(inside) ? path : inside).replaceAll(sep, '/');
}

/** Why a system call failed, without the path that Node's own message repeats: it may be a secret. */
export function systemReason(error: unknown): string {
  const { errno, code } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? code ?? String(error);
}

/** As `readTextFile` does. */
export function decodeText(bytes: Buffer): string {
  // Files that were joined keep a mark at the start of each part.
  return withUnixLineEnds(new TextDecoder(encodingOf(bytes)).decode(bytes)).replace(/^\ufeff+/gm, '');
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
