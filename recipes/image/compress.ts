import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const BATCH = 512 * 1024;
const BATCHES_AT_ONCE = 3;

/**
 * Compresses a stream on several cores, as a row of gzip members, which any gzip reads as one. Each chunk is
 * copied before the next is asked for.
 */
export async function* compress(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const running: Promise<Buffer>[] = [];
  for await (const batch of inBatches(chunks)) {
    running.push(promisify(gzip)(batch, { chunkSize: BATCH / 4 }));
    if (running.length === BATCHES_AT_ONCE) yield* running.splice(0, 1);
  }
  yield* running;
}

async function* inBatches(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let [batch, filled] = [Buffer.allocUnsafe(BATCH), 0];
  for await (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length;) {
      const length = chunk.copy(batch, filled, taken);
      taken += length;
      filled += length;
      if (filled < BATCH) continue;
      yield batch;
      [batch, filled] = [Buffer.allocUnsafe(BATCH), 0];
    }
  }
  if (filled > 0) yield batch.subarray(0, filled);
}
