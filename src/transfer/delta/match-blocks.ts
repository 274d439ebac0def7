import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ReadableContent } from '../entry.js';
import { RollingChecksum } from './rolling-checksum.js';

/** How much of a block's hash is compared. The host also checks the hash of the whole file. */
export const BLOCK_HASH_DIGITS = 16;

const BLOCKS_PER_YIELD = 32;
const MAX_CANDIDATES = 4;
// Searching at every offset is slow. In a long stretch of new content, only some of the blocks are searched.
const MISSES_BEFORE_SKIPPING = 32;
const SEARCH_INTERVAL = 8;

/** A block of an old file, which the host has stored under `path`. */
export interface HostBlock {
  path: string;
  size: number;
  checksum: number;
  hash: string;
}

/** A byte range of the new file. If the host already has these bytes, `block` is their path. */
export interface FilePart {
  start: number;
  end: number;
  block?: string;
}

/** Divides a file into the blocks that the host already has, wherever they now are, and the ranges between. */
export async function matchBlocks(
  file: ReadableContent,
  blocks: readonly HostBlock[],
  algorithm: string,
  signal: AbortSignal,
): Promise<FilePart[]> {
  const [first, last] = [blocks[0], blocks.at(-1)];
  if (!first || !last) return [{ start: 0, end: file.size }];
  const read = (start: number, end: number): Buffer => Buffer.concat([...file.read(start, end)]);
  const pathByHash = new Map(blocks.map(({ hash, path }) => [hash, path]));
  const matchAt = (start: number, size: number): FilePart | undefined => {
    const hash = createHash(algorithm).update(read(start, start + size));
    const block = pathByHash.get(hash.digest('hex').slice(0, BLOCK_HASH_DIGITS));
    return block === undefined ? undefined : { start, end: start + size, block };
  };
  const { size } = first;
  const rolling = new RollingChecksum(
    size,
    blocks.map(({ checksum }) => checksum),
  );
  // A last block that is shorter than the others is looked for only at the end.
  const tail =
    last.size < size && last.size <= file.size ? matchAt(file.size - last.size, last.size) : undefined;
  const limit = tail?.start ?? file.size;
  const searchFrom = (start: number): FilePart | undefined =>
    rolling
      .find(read(start, Math.min(limit, start + 2 * size - 1)), MAX_CANDIDATES)
      .reduce<FilePart | undefined>((found, offset) => found ?? matchAt(start + offset, size), undefined);

  const matches: FilePart[] = [];
  for (let position = 0, misses = 0, step = 0; position + size <= limit; step++) {
    if (step % BLOCKS_PER_YIELD === 0) await nextTurn();
    signal.throwIfAborted();
    const shouldSearch = misses < MISSES_BEFORE_SKIPPING || misses % SEARCH_INTERVAL === 0;
    const match: FilePart | undefined =
      (misses === 0 ? matchAt(position, size) : undefined) ??
      (shouldSearch ? searchFrom(position) : undefined);
    if (match) matches.push(match);
    position = match?.end ?? position + size;
    misses = match ? 0 : misses + 1;
  }
  return withGaps(tail ? [...matches, tail] : matches, file.size);
}

function withGaps(matches: readonly FilePart[], size: number): FilePart[] {
  return [...matches, { start: size, end: size }]
    .flatMap((match, index) => [{ start: matches[index - 1]?.end ?? 0, end: match.start }, match])
    .filter(({ start, end }) => start < end);
}
