import { createHash, type Hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { VERSION_FIELDS, type LocalEntry } from '../entry.js';
import { readFileChunks } from './read-file.js';

export type HashAlgorithm = 'sha256' | 'blake2b512';

/** 128 bits of a hash are enough to compare. That keeps a host's answers short, and saves memory here. */
export const HASH_DIGITS = 32;

/** A hash, of which `hex` has at least the first `HASH_DIGITS` digits. */
export interface ContentHash {
  algorithm: HashAlgorithm;
  hex: string;
}

// All files are read into this one buffer, so its content must be used before any `await`.
const BUFFER = Buffer.allocUnsafeSlow(1024 * 1024);

function chunksOf(file: LocalEntry): Iterable<Buffer> {
  return readFileChunks(file, BUFFER.length, 0, file.size, BUFFER);
}

function shortDigest(hash: Hash): string {
  return hash.digest().toString('hex', 0, HASH_DIGITS / 2);
}

/** Hashes local files with one algorithm, and each version of a file only once. */
export class LocalHashes {
  readonly #known = new Map<string, { file: LocalEntry; hash: string | Promise<string> }>();

  constructor(private readonly algorithm: HashAlgorithm) {}

  /** Returns the hash's first digits. For a small file they come at once, as a promise would cost more. */
  of(file: LocalEntry): string | Promise<string> {
    const known = this.#known.get(file.source);
    if (known && VERSION_FIELDS.every((field) => known.file[field] === file[field])) return known.hash;
    const hash = isQuickToHash(file) ? this.#hashSmall(file) : this.#hashLarge(file);
    this.#known.set(file.source, { file, hash });
    return hash;
  }

  #hashSmall(file: LocalEntry): string {
    const hash = createHash(this.algorithm);
    for (const chunk of chunksOf(file)) hash.update(chunk);
    return shortDigest(hash);
  }

  async #hashLarge(file: LocalEntry): Promise<string> {
    const hash = createHash(this.algorithm);
    for (const chunk of chunksOf(file)) {
      hash.update(chunk);
      await nextTurn();
    }
    return shortDigest(hash);
  }
}

/** Whether `LocalHashes` gives this entry's hash at once. */
export function isQuickToHash({ kind, size }: LocalEntry): boolean {
  return kind === 'file' && size < BUFFER.length;
}
