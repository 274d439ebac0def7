import { deflateRawSync } from 'node:zlib';
import type { TransferContext } from '../context.js';
import { GZIP, type Codec } from './codecs.js';

const MIN_COMPRESS_BYTES = 64 * 1024;
/** Below this size, zstd saves less time than it takes to ask the host for it. */
const MIN_ZSTD_BYTES = 4 * 1024 * 1024;
const SAMPLE_COUNT = 16;
const SAMPLE_SIZE = 4096;
const MAX_COMPRESSION_RATIO = 0.8;

interface Content {
  size: number;
  /** The number of extra bytes, such as tar headers, that compress to almost nothing. */
  padding: number;
  sample: () => Buffer;
}

/**
 * Chooses how to compress content, or returns undefined if its sample shows that it would not shrink. Unless
 * `hostHasZstd` is false, the result may be zstd, which the host may lack.
 */
export async function chooseCodec(
  { shared, chunkSize }: TransferContext,
  { size, padding, sample }: Content,
  hostHasZstd = true,
): Promise<Codec | undefined> {
  if (Math.min(size + padding, chunkSize) < MIN_COMPRESS_BYTES) return undefined;
  const bytes = sample();
  const ratio = deflateRawSync(bytes, { level: 2 }).length / Math.max(1, bytes.length);
  if (ratio * size >= MAX_COMPRESSION_RATIO * (size + padding)) return undefined;
  if (size < MIN_ZSTD_BYTES || !hostHasZstd) return GZIP;
  return (await shared.zstd()) ?? GZIP;
}

/** Joins a few short pieces from across files whose sizes add up to `total`. */
export function takeSample<File extends { size: number }>(
  files: readonly File[],
  total: number,
  read: (file: File, start: number, end: number) => Iterable<Buffer>,
): Buffer {
  const pieces: Buffer[] = [];
  let next = 0;
  for (const file of files) {
    for (; next < file.size; next += Math.max(SAMPLE_SIZE, Math.ceil(total / SAMPLE_COUNT)))
      pieces.push(...read(file, next, Math.min(file.size, next + SAMPLE_SIZE)));
    next -= file.size;
  }
  return Buffer.concat(pieces);
}
