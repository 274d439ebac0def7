/** A number of hosts, or a share of them. */
export interface Amount {
  value: number;
  isPercent: boolean;
}

export const BATCH_FORMS = 'a count, a percentage, or a list of them such as 1,25%,100%';
export const ALLOWANCE_FORMS = 'a count from 0 up, or a percentage';

export function parseAmount(given: unknown): Amount | undefined {
  const [, count, percent] = /^\s*(?:(\d{1,9})|(\d+(?:\.\d+)?)\s*%)\s*$/.exec(String(given)) ?? [];
  if (count !== undefined) return { value: Number(count), isPercent: false };
  return Number(percent) <= 100 ? { value: Number(percent), isPercent: true } : undefined;
}

export function parseBatch(given: unknown): Amount[] | undefined {
  const words = String(given)
    .replace(/^\s*\[|\]\s*$|["']/g, '')
    .replace(/\s+%/g, '%')
    .split(/[\s,]+/);
  const sizes = words.filter(Boolean).map(parseAmount);
  return sizes.length > 0 && sizes.every((size): size is Amount => Boolean(size?.value)) ? sizes : undefined;
}

/** Rounds down, so that a share is never exceeded. */
export function countOf({ value, isPercent }: Amount, total: number): number {
  return isPercent ? Math.floor((total * value) / 100) : value;
}

/** The last size repeats, and no batch is empty. */
export function inBatches<T>(items: readonly T[], sizes: readonly Amount[] | undefined): T[][] {
  const batches: T[][] = [];
  for (let start = 0; start < items.length;) {
    const size = sizes?.[batches.length] ?? sizes?.at(-1);
    const end = start + Math.max(1, size ? countOf(size, items.length) : items.length);
    batches.push(items.slice(start, end));
    start = end;
  }
  return batches;
}
