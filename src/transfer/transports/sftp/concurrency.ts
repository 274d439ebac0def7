import { inParallel } from '../../../async/in-parallel.js';
import type { TreeEntry } from '../../entry.js';

export const MAX_CONCURRENT_REQUESTS = 64;
const MAX_CONCURRENT_SMALL_FILES = 96;
const LARGE_FILE_BYTES = 256 * 1024;
const MAX_CONCURRENT_LARGE_FILES = 4;

/**
 * Calls `work` for each file. Many small files run at once, to hide the round trips, but only a few large
 * ones, to limit memory use.
 */
export async function forEachFile<E extends TreeEntry>(
  entries: readonly E[],
  work: (entry: E) => Promise<unknown>,
): Promise<void> {
  const small = entries.filter(({ size }) => size < LARGE_FILE_BYTES);
  const large = entries.filter(({ size }) => size >= LARGE_FILE_BYTES);
  await inParallel(small, MAX_CONCURRENT_SMALL_FILES, work);
  await inParallel(large, MAX_CONCURRENT_LARGE_FILES, work);
}

/** Calls `work` for each entry, one depth after another. Entries of the same depth run in parallel. */
export async function forEachByDepth<E extends TreeEntry>(
  entries: readonly E[],
  order: 'top first' | 'deepest first',
  work: (entry: E) => Promise<unknown>,
): Promise<void> {
  const levels: (E[] | undefined)[] = [];
  for (const entry of entries)
    (levels[entry.path === '' ? 0 : entry.path.split('/').length] ??= []).push(entry);
  for (const level of order === 'top first' ? levels : levels.toReversed())
    await inParallel(level ?? [], MAX_CONCURRENT_REQUESTS, work);
}
