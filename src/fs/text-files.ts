import { isUtf8 } from 'node:buffer';
import { appendFileSync, closeSync, openSync, readSync } from 'node:fs';
import { UsageError } from '../errors/usage-error.js';
import { decodeText, detectEncoding } from '../text/encoding.js';

/** The largest file of each kind that is read, in megabytes. */
const MAX_MEGABYTES = { key: 1, inventory: 32, other: 64, report: 256 };
const CHUNK_BYTES = 64 * 1024;

type FileKind = keyof typeof MAX_MEGABYTES;

/** Callers add which file it is, as they do for a system error. */
export class FileTooLargeError extends RangeError {}

/** Reads a whole file, up to the limit for its kind. A pipe or a device has no size, so the bytes are counted. */
export function readLimitedFile(path: string, kind: FileKind = 'other'): Buffer {
  const file = openSync(path, 'r');
  try {
    const [buffer, chunks] = [Buffer.allocUnsafe(CHUNK_BYTES), [] as Buffer[]];
    for (let total = 0; total <= MAX_MEGABYTES[kind] * 2 ** 20;) {
      const length = readSync(file, buffer);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, length)));
      total += length;
    }
    throw new FileTooLargeError(`it is over ${MAX_MEGABYTES[kind]} MB`);
  } finally {
    closeSync(file);
  }
}

/** Reads a UTF-8 or UTF-16 text file. Removes byte-order marks and converts line endings to `\n`. */
export function readTextFile(path: string, kind?: FileKind): string {
  return decodeText(readLimitedFile(path, kind));
}

/**
 * Reads a text file like `readTextFile`, but throws if it is not valid UTF-8 or UTF-16. Use it for text that
 * is sent to hosts, where characters from a legacy code page would arrive corrupted. Lines that match
 * `ignoredLines`, such as comments, are not checked.
 */
export function readTextFileStrict(path: string, kind?: FileKind, ignoredLines?: RegExp): string {
  const bytes = readLimitedFile(path, kind);
  const text = decodeText(bytes);
  if (detectEncoding(bytes) !== 'utf-8' || isUtf8(bytes)) return text;
  const index = text.split('\n').findIndex((line) => line.includes('\ufffd') && !ignoredLines?.test(line));
  if (index < 0) return text;
  throw new UsageError('this line is not UTF-8. Save the file as UTF-8.', { file: path, line: index + 1 });
}

/**
 * Appends text to a file, and creates the file if it is missing. It keeps the file's existing encoding,
 * because `>` in Windows PowerShell writes UTF-16.
 */
export function appendText(path: string, text: string): void {
  const file = openSync(path, 'a+');
  try {
    const start = Buffer.alloc(2);
    const encoding = readSync(file, start, 0, 2, 0) === 2 ? detectEncoding(start) : 'utf-8';
    const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    appendFileSync(file, encoding === 'utf-16be' ? bytes.swap16() : bytes);
  } finally {
    closeSync(file);
  }
}
