import type { Entry } from '../entry.js';
import { inParallel } from '../in-parallel.js';

export const REQUESTS_AT_ONCE = 64;
const LARGE_FILE = 256 * 1024;
const LARGE_FILES_AT_ONCE = 4;

/** Many small files at once, to hide the round trips, but few large ones, to bound the memory. */
export async function eachFile<E extends Entry>(
  entries: readonly E[],
  work: (entry: E) => Promise<unknown>,
): Promise<void> {
  await inParallel(
    entries.filter(({ size }) => size < LARGE_FILE),
    REQUESTS_AT_ONCE,
    work,
  );
  await inParallel(
    entries.filter(({ size }) => size >= LARGE_FILE),
    LARGE_FILES_AT_ONCE,
    work,
  );
}

/** All the entries of one depth at once. */
export async function byLevel<E extends Entry>(
  entries: readonly E[],
  order: 'top first' | 'deepest first',
  work: (entry: E) => Promise<unknown>,
): Promise<void> {
  const levels: (E[] | undefined)[] = [];
  for (const entry of entries)
    (levels[entry.path === '' ? 0 : entry.path.split('/').length] ??= []).push(entry);
  for (const level of order === 'top first' ? levels : levels.toReversed())
    await inParallel(level ?? [], REQUESTS_AT_ONCE, work);
}
