import { UsageError, type HostContext } from 'salticid-ci';
import { describe } from '../facts.js';
import { readReleases } from '../layout.js';
import type { ReleaseOptions } from '../types.js';
import { HISTORY_FILE, parseEntries, type HistoryEntry } from './entry.js';
import { parseDeployLines, REVISIONS_FILE } from './revisions-log.js';

const MAX_LINES_PER_ENTRY = 4;

const OUTCOME_WORDS: Partial<Record<string, string>> = {
  unfinished: 'did not finish (its run failed, was killed, or is still going)',
  'rolled back': 'was rolled back',
  replaced: 'was replaced before its run ended',
  logged: `is in ${REVISIONS_FILE}`,
};

/** Logs the last deploys, rollbacks and failures of a deploy directory, oldest first, and resolves to them. */
export async function showHistory(
  h: HostContext,
  path: ReleaseOptions['path'],
  limit = 100,
): Promise<HistoryEntry[]> {
  if (!Number.isInteger(limit) || limit < 1)
    throw new UsageError('The length of the history is a whole number, such as 100.');
  const probe = historyProbe(`tail -n ${limit * MAX_LINES_PER_ENTRY}`);
  const { root, found, wasRead } = await readReleases(h, path, probe);
  const entries = parseHistory(found).slice(-limit);
  for (const entry of entries) h.log(describeEntry(entry));
  if (wasRead && entries.length === 0) h.log(`${root} has no history yet`);
  return entries;
}

/** Returns a probe for `readReleases` that prints the lines of both logs that the command `filter` lets through. */
export function historyProbe(filter: string): string {
  return `for log in ${REVISIONS_FILE} ${HISTORY_FILE}; do
  [ -e $log ] || continue
  lines=$(${filter} $log); printf '%s\\n' "$lines" | sed 's|^|found/|'
done`;
}

/** Joins the two logs. `revisions.log` adds the deploys of Capistrano, and those from before there was a history. */
export function parseHistory(lines: readonly string[]): HistoryEntry[] {
  const entries = parseEntries(lines);
  const known = new Set(entries.flatMap(({ action, release }) => (action === 'rollback' ? [] : release)));
  const logged = parseDeployLines(lines).filter(({ release }) => !known.has(release));
  return [...logged, ...entries].sort((a, b) => a.at.localeCompare(b.at));
}

/** Returns a line such as "Tue 2026-01-27 09:30:00 UTC: deploy of 20260127093000 (abc1234) by octocat passed". */
export function describeEntry(entry: HistoryEntry): string {
  const { at, action, outcome, by, release, revision, previous, reason, url } = entry;
  const time = `${new Date(at).toUTCString().slice(0, 3)} ${at.replace('T', ' ').replace('Z', ' UTC')}`;
  const preposition = action === 'rollback' ? `from ${previous ?? 'none'} to` : 'of';
  const subject = release === undefined ? '' : ` ${preposition} ${describe({ id: release, revision })}`;
  const summary = `${time}: ${action}${subject} by ${by} ${OUTCOME_WORDS[outcome] ?? outcome}`;
  return [summary, reason, url].filter(Boolean).join('\n  ');
}
