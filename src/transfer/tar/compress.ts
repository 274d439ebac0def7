import { Readable } from 'node:stream';
import type { Codec } from './codecs.js';
import { joinChunks } from './join-chunks.js';
import type { StreamBlock } from './spool.js';

// The first frames are smaller, so that sending starts soon.
const FIRST_FRAME_BYTES = 1024 * 1024;
const FRAMES_PER_STREAM = 3;
const MAX_BLOCK_BYTES = 256 * 1024;

/** The content to send to a script, before it is compressed. */
export interface CompressibleInput {
  /** The best codec that this machine has for it. Undefined if it would not shrink. */
  codec: Codec | undefined;
  /** Starts to read the content. `codec` is the one that is used in the end, which the host must have. */
  open: (codec: Codec | undefined) => Readable;
}

/** Turns chunks into blocks. With a codec, several frames are compressed at once. */
export async function* toBlocks(
  chunks: Iterable<Buffer>,
  codec: Codec | undefined,
): AsyncGenerator<StreamBlock> {
  if (!codec) {
    for (const bytes of chunks) yield { bytes, rawLength: bytes.length };
    return;
  }
  const frames = joinChunks(chunks, Math.min(FIRST_FRAME_BYTES, codec.frameBytes), codec.frameBytes);
  const compressNext = async (): Promise<StreamBlock | undefined> => {
    const frame = frames.next().value;
    return frame && { bytes: await codec.compress(frame), rawLength: frame.length };
  };
  const pending: ReturnType<typeof compressNext>[] = [];
  try {
    for (;;) {
      while (pending.length < FRAMES_PER_STREAM) {
        const endTurn = await codec.turns.acquire();
        const compressing = compressNext();
        compressing.then(endTurn, endTurn);
        pending.push(compressing);
      }
      const compressed = await pending.shift();
      if (!compressed) return;
      yield* splitFrame(compressed);
    }
  } finally {
    frames.return(undefined);
  }
}

/** Yields a frame in small blocks, which keeps the progress even. */
function* splitFrame({ bytes, rawLength }: StreamBlock): Generator<StreamBlock> {
  const rawOffset = (offset: number): number => Math.floor(rawLength * (offset / bytes.length));
  for (let start = 0; start < bytes.length; start += MAX_BLOCK_BYTES) {
    const end = Math.min(bytes.length, start + MAX_BLOCK_BYTES);
    yield { bytes: bytes.subarray(start, end), rawLength: rawOffset(end) - rawOffset(start) };
  }
}

/** Turns blocks into a byte stream, and calls `count` with the uncompressed length of each block. */
export function blocksToStream(blocks: AsyncIterable<StreamBlock>, count: (bytes: number) => void): Readable {
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const { bytes, rawLength } of blocks) {
      count(rawLength);
      yield bytes;
    }
  }
  return Readable.from(counted(), { objectMode: false });
}
