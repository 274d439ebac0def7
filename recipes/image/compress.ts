import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const BATCH = 512 * 1024;
const BATCHES_AT_ONCE = 3;

/** A chunk that ends the current batch early. */
export const FLUSH = Buffer.alloc(0);

/**
 * Compresses a stream on several cores, as a row of gzip members, which any gzip reads as one. Each chunk is
 * copied before the next is asked for.
 */
export async function* compress(chunks: Iterable<Buffer>): AsyncGenerator<Buffer> {
  const running: Promise<Buffer>[] = [];
  for (const batch of inBatches(chunks)) {
    running.push(promisify(gzip)(batch, { chunkSize: BATCH / 4 }));
    if (running.length === BATCHES_AT_ONCE) yield* await Promise.all(running.splice(0, 1));
  }
  yield* running;
}

function* inBatches(chunks: Iterable<Buffer>): Generator<Buffer> {
  let [batch, filled] = [Buffer.allocUnsafe(BATCH), 0];
  for (const chunk of chunks) {
    let taken = 0;
    do {
      const length = chunk.copy(batch, filled, taken);
      taken += length;
      filled += length;
      if (filled < BATCH && chunk !== FLUSH) break;
      yield batch.subarray(0, filled);
      [batch, filled] = [Buffer.allocUnsafe(BATCH), 0];
    } while (taken < chunk.length);
  }
  if (filled > 0) yield batch.subarray(0, filled);
}
