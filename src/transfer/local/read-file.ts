import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LocalEntry } from '../entry.js';
import { locally, TransferError } from '../transfer-error.js';

const HASH_CHUNK = 1024 * 1024;

/**
 * Reads a part of a file whose size is known, and throws if that has changed. The calls are synchronous,
 * as a trip through the thread pool costs more than reading a small file does.
 */
export function* readFile(
  { source, size }: Pick<LocalEntry, 'source' | 'size'>,
  chunkSize: number,
  start = 0,
  end = size,
): Generator<Buffer> {
  const file = locally('read', source, () => openSync(source, 'r'));
  try {
    for (let position = start; position < end;) {
      const chunk = Buffer.allocUnsafe(Math.min(chunkSize, end - position));
      const length = locally('read', source, () => readSync(file, chunk, 0, chunk.length, position));
      position += length;
      // Before the last chunk, so that the host never has what looks like the whole file.
      if (length === 0 || (position === end && fstatSync(file).size !== size)) {
        throw new TransferError(
          `${source} changed while it was being read.\nFinish writing it before the transfer starts.`,
        );
      }
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

export async function sha256Of(entry: LocalEntry): Promise<string> {
  const hash = createHash('sha256');
  for (const chunk of readFile(entry, HASH_CHUNK)) {
    hash.update(chunk);
    if (chunk.length === HASH_CHUNK) await nextTurn();
  }
  return hash.digest('hex');
}
