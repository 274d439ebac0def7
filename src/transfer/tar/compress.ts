import { Readable } from 'node:stream';
import type { Codec } from './codecs.js';
import { FrameReader } from './frames.js';
import type { StreamBlock } from './spool.js';

const FRAMES_AHEAD = 2;
const EARLY_FRAMES = 3;
const MAX_BLOCK_BYTES = 256 * 1024;

export interface ReadableContent {
  size: number;
  read: (start: number, end: number) => Iterable<Buffer>;
}

/** The content to send to a script, before it is compressed. */
export interface CompressibleInput {
  /** The best codec that this machine has for it. Undefined if it would not shrink. */
  codec: Codec | undefined;
  pack: (codec: Codec | undefined) => AsyncGenerator<StreamBlock>;
  /** Called with the uncompressed length of each block that is sent. */
  count: (bytes: number) => void;
  /** Called with the codec that is used in the end. */
  onCodec?: (codec: Codec | undefined) => void;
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
  const pending: Promise<StreamBlock>[] = [];
  const frames = new FrameReader(chunks);
  try {
    for (let isLast = false, count = 1; !isLast; count++) {
      const slot = await codec.pool?.acquire();
      let compressing: Promise<StreamBlock> | undefined;
      try {
        const frame = frames.read(slot?.buffer);
        compressing = frame && compressFrame(codec, frame);
      } finally {
        void Promise.allSettled([compressing]).then(slot?.release);
      }
      if (compressing) pending.push(compressing);
      isLast = !compressing;
      // The first frames are sent sooner, so that the host can start.
      const ahead = count <= EARLY_FRAMES ? 1 : FRAMES_AHEAD;
      for (const oldest of pending.splice(0, pending.length - (isLast ? 0 : ahead)))
        yield* splitFrame(await oldest);
    }
  } finally {
    frames.close();
  }
}

async function compressFrame(codec: Codec, frame: Buffer): Promise<StreamBlock> {
  return { bytes: await codec.compress(frame), rawLength: frame.length };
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
