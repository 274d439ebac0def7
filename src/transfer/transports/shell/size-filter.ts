import type { TreeEntry } from '../../entry.js';

const MIN_LARGE_BYTES = 1024 * 1024;
const MAX_SIZES = 200;

/**
 * Returns tests for `find` that skip a large file if none of `entries` has its size. Such a file cannot equal
 * any of them, so the host need not read it.
 */
export function sizeFilter(entries: readonly TreeEntry[]): string {
  const sizes = new Set(entries.filter(({ size }) => size >= MIN_LARGE_BYTES).map(({ size }) => size));
  if (sizes.size > MAX_SIZES) return '';
  return `\\( -size -${MIN_LARGE_BYTES}c${[...sizes].map((size) => ` -o -size ${size}c`).join('')} \\)`;
}
