import { UsageError } from '../errors/usage-error.js';
import { plural } from '../text/phrases.js';
import type { Origin } from './address.js';

const MOST_HOSTS = 10_000;

/** `web[01-03]` is web01, web02 and web03. */
export function expandRanges(text: string, origin: Origin): string[] {
  const [, before, first, last, after] = /^(.*?)\[(\d{1,9})-(\d{1,9})\](.*)$/.exec(text) ?? [];
  if (before === undefined || first === undefined || after === undefined) return [text];
  const count = Number(last) - Number(first) + 1;
  if (count < 1)
    throw new UsageError(
      `The range in "${text}" in ${origin.label} runs backwards. Put the lower number first.`,
      origin.location,
    );
  const endings = expandRanges(after, origin);
  checkHostCount(count * endings.length, origin);
  const numbers = Array.from({ length: count }, (_, index) =>
    String(Number(first) + index).padStart(first.length, '0'),
  );
  return numbers.flatMap((number) => endings.map((ending) => before + number + ending));
}

export function checkHostCount(count: number, { label, location }: Origin): void {
  if (count <= MOST_HOSTS) return;
  throw new UsageError(
    `There are over ${plural(MOST_HOSTS, 'host')} in ${label}. Split them between several runs.`,
    location,
  );
}
