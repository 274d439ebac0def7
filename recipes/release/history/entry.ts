// The format of `history.log`. Each line is a whole entry in JSON, and replaces earlier lines with its `id`. Every
// later version must be able to read it.

export const HISTORY_FILE = 'history.log';

/** One deploy or rollback on one host. */
export interface HistoryEntry {
  id: string;
  /** When it began, such as `2026-01-31T23:59:59Z`. */
  at: string;
  /** `deploy`, `rollback` or `configure`. */
  action: string;
  /** `unfinished` is written first, and stays if the run is killed. `logged` is known only from `revisions.log`. */
  outcome: 'unfinished' | 'passed' | 'failed' | 'rolled back' | 'replaced' | 'logged';
  by: string;
  /** The release that was to go live. */
  release?: string | undefined;
  revision?: string | undefined;
  /** The release that was live before. */
  previous?: string | undefined;
  /** Why it was asked for, and why it did not pass. */
  reason?: string | undefined;
  /** The link to the CI run. */
  url?: string | undefined;
}

const LINE_START = '{"id":';

export function formatEntry({ id, ...rest }: HistoryEntry): string {
  return JSON.stringify({ id, ...rest });
}

/** Returns the entries in the order in which they began. It skips a line that a full disk has cut off. */
export function parseEntries(lines: readonly string[]): HistoryEntry[] {
  const entries = lines.flatMap((line) => parseLine(line.slice(line.lastIndexOf(LINE_START))) ?? []);
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()];
}

function parseLine(line: string): HistoryEntry | undefined {
  try {
    const entry = JSON.parse(line) as HistoryEntry;
    const required: unknown[] = [entry.id, entry.at, entry.action, entry.outcome, entry.by];
    return required.every((value) => typeof value === 'string') ? entry : undefined;
  } catch {
    return undefined;
  }
}
