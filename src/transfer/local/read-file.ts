import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import type { LocalEntry } from '../entry.js';
import { TransferError, withLocalFileErrors } from '../transfer-error.js';

/**
 * Reads a byte range of a file, and throws if the file no longer has the given size. The calls are
 * synchronous, because using the thread pool costs more than reading a small file. With `buffer`, each
 * chunk overwrites the one before.
 */
export function* readFileChunks(
  { source, size }: Pick<LocalEntry, 'source' | 'size'>,
  chunkSize: number,
  start = 0,
  end = size,
  buffer?: Buffer,
): Generator<Buffer> {
  const file = withLocalFileErrors('read', source, () => openSync(source, 'r'));
  try {
    for (let position = start; position < end;) {
      const wanted = Math.min(chunkSize, end - position);
      const chunk = buffer ?? Buffer.allocUnsafe(wanted);
      const length = withLocalFileErrors('read', source, () => readSync(file, chunk, 0, wanted, position));
      position += length;
      // Check before yielding the last chunk, so that the host never receives what looks like a complete
      // file.
      if (length === 0 || (position === end && fstatSync(file).size !== size)) throw changedError(source);
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

/** Reads a whole file, and throws if it no longer has the given size. */
export function readSmallFile({ source, size }: LocalEntry): Buffer {
  const content = withLocalFileErrors('read', source, () => readFileSync(source));
  if (content.length !== size) throw changedError(source);
  return content;
}

function changedError(source: string): TransferError {
  return new TransferError(
    `${source} changed while it was being read.\nFinish writing it before the transfer starts.`,
  );
}
