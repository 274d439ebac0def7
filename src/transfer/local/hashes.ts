import crypto from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { VERSION_FIELDS, type LocalEntry } from '../entry.js';
import { readFileChunks, readFileInto } from './read-file.js';

export type HashAlgorithm = 'sha256' | 'blake2b512';

/** A hash, or its first digits. */
export interface ContentHash {
  algorithm: HashAlgorithm;
  hex: string;
}

// All files are read into this one buffer, so its content must be used before any `await`.
const BUFFER = Buffer.allocUnsafeSlow(1024 * 1024);

// `crypto.hash` is faster for small inputs. It came with Node 20.12.
const hashBytes =
  (crypto as Partial<typeof crypto>).hash ??
  ((algorithm: string, bytes: Buffer): string => crypto.createHash(algorithm).update(bytes).digest('hex'));

/** Hashes local files with one algorithm, and each version of a file only once. */
export class LocalHashes {
  readonly #known = new Map<string, { file: LocalEntry; hash: string | Promise<string> }>();

  constructor(private readonly algorithm: HashAlgorithm) {}

  /** Returns the hash in hex. That of a small file comes at once, because a promise would cost more than it. */
  of(file: LocalEntry): string | Promise<string> {
    const known = this.#known.get(file.source);
    if (known && VERSION_FIELDS.every((field) => known.file[field] === file[field])) return known.hash;
    const hash = isQuickToHash(file) ? this.#hashSmall(file) : this.#hashLarge(file);
    this.#known.set(file.source, { file, hash });
    return hash;
  }

  #hashSmall(file: LocalEntry): string {
    readFileInto(file, BUFFER, 0);
    return hashBytes(this.algorithm, BUFFER.subarray(0, file.size));
  }

  async #hashLarge(file: LocalEntry): Promise<string> {
    const hash = crypto.createHash(this.algorithm);
    for (const chunk of readFileChunks(file, BUFFER.length, 0, file.size, BUFFER)) {
      hash.update(chunk);
      await nextTurn();
    }
    return hash.digest('hex');
  }
}

/** Whether `LocalHashes` gives this entry's hash at once. */
export function isQuickToHash({ kind, size }: LocalEntry): boolean {
  return kind === 'file' && size < BUFFER.length;
}
