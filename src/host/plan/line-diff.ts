import { createHash } from 'node:crypto';
import type { PlanItem } from '../../events/plan.js';
import { getOrCreate } from '../../maps.js';

// The time to find a diff grows with the square of the number of moved lines, so that number has a limit.
const MAX_MOVED_LINES = 400;

type LineDiff = Required<Pick<PlanItem, 'diff' | 'lines'>>;

/** The diffs of a run, by the hashes of their two texts. Hosts that agree share one. */
export type DiffCache = Map<string, Promise<LineDiff | undefined>>;

/** Returns the hunks of a unified diff without context, or `undefined` if too many lines have moved. */
export function diffLines(before: string, after: string, cache: DiffCache): Promise<LineDiff | undefined> {
  const key = [before, after].map((text) => createHash('sha256').update(text).digest('base64')).join();
  return getOrCreate(cache, key, () => compare(splitLines(before), splitLines(after)));
}

async function compare(before: string[], after: string[]): Promise<LineDiff | undefined> {
  const matches = await matchLines(before, after);
  if (!matches) return undefined;
  const hunks: string[] = [];
  let [oldStart, newStart] = [0, 0];
  for (const [oldEnd, newEnd] of [...matches, [before.length, after.length] as const]) {
    const [removed, added] = [before.slice(oldStart, oldEnd), after.slice(newStart, newEnd)];
    if (removed.length + added.length > 0) {
      const header = `@@ -${range(oldStart, removed)} +${range(newStart, added)} @@`;
      hunks.push([header, ...marked('-', removed), ...marked('+', added)].join('\n'));
    }
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
  const lines = { added: after.length - matches.length, removed: before.length - matches.length };
  return { diff: hunks.join('\n'), lines };
}

/**
 * Returns the old and the new index of each line that stays. A line that only one side has cannot stay, so it
 * is left out of the search. That makes a rewritten file cheap.
 */
async function matchLines(before: string[], after: string[]): Promise<[number, number][] | undefined> {
  const { diffArrays } = await import('diff');
  const shared = (lines: string[], others: Set<string>): [number, string][] =>
    [...lines.entries()].filter(([, line]) => others.has(line));
  const [old, now] = [shared(before, new Set(after)), shared(after, new Set(before))];
  const parts = diffArrays(old, now, { comparator: (a, b) => a[1] === b[1], maxEditLength: MAX_MOVED_LINES });
  let position = 0;
  return parts?.flatMap(({ added, removed, value }) => {
    const start = position;
    if (!added) position += value.length;
    return added || removed
      ? []
      : value.map(([index], offset): [number, number] => [old[start + offset]?.[0] ?? 0, index]);
  });
}

/** Splits text into lines. Each keeps its line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function range(start: number, { length }: string[]): string {
  return `${length === 0 ? start : start + 1},${length}`;
}

/** A carriage return would start a new line in a log, and hide a change of line endings. */
function marked(mark: string, lines: string[]): string[] {
  const ended = (line: string): string =>
    line.endsWith('\n') ? line.slice(0, -1) : `${line}\n\\ No newline at end of file`;
  return lines.map((line) => mark + ended(line).replaceAll('\r', '␍'));
}
