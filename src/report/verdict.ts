import type { HostReport, OnceReport, Report, Status } from '../events/report.js';
import { formatDuration, plural } from '../text/format.js';
import { planVerdict } from './plan/plan-groups.js';

const STATES_BY_URGENCY = [
  'failed',
  'unreachable',
  'cancelled',
  'running',
  'waiting',
  'rolled-back',
  'skipped',
  'passed',
];

const VERDICTS: Record<Report['status'], string> = {
  passed: 'Passed',
  failed: 'Failed',
  cancelled: 'Cancelled',
};

/** Returns a sort key that puts the states that need attention first, or -1 for an unknown state. */
export function urgencyRank(state: string): number {
  return STATES_BY_URGENCY.indexOf(state);
}

/** Counts the hosts in each state, such as "1 failed, 2 passed". */
export function formatStateCounts(states: readonly string[]): string {
  return STATES_BY_URGENCY.map((state) => ({ state, count: states.filter((each) => each === state).length }))
    .filter(({ count }) => count > 0)
    .map(({ state, count }) => `${count} ${state}`)
    .join(', ');
}

function formatRunCounts({ hosts, durationMs }: Report): string {
  if (hosts.length === 0) return 'nothing ran';
  return `${formatStateCounts(hosts.map(({ status }) => status))} (${plural(hosts.length, 'host')} in ${formatDuration(durationMs)})`;
}

export function verdictLine(report: Report): string {
  const verdict = VERDICTS[report.status];
  if (report.plan && report.status === 'passed') return `Plan: ${planVerdict(report)}`;
  if (report.plan) return `Plan ${verdict.toLowerCase()}: ${formatRunCounts(report)}`;
  return `${report.dryRun ? `Dry run ${verdict.toLowerCase()}` : verdict}: ${formatRunCounts(report)}`;
}

/**
 * Lists the hosts that failed to roll back, were rolled back or were skipped. A host that had stopped before
 * its rollback is listed under its own status, as the verdict counts it. Empty lists are left out.
 */
export function rolledBackAndSkippedHosts({ hosts }: Report): [label: string, names: string[]][] {
  const wasUndoneAs = (own: Status) => (host: HostReport) => host.status === own && host.rollback === 'done';
  const categories: [string, (host: HostReport) => boolean][] = [
    ['Failed to roll back', ({ rollback }) => rollback === 'failed'],
    ['Failed, and rolled back', wasUndoneAs('failed')],
    ['Unreachable, and rolled back', wasUndoneAs('unreachable')],
    ['Cancelled, and rolled back', wasUndoneAs('cancelled')],
    ['Rolled back', ({ status }) => status === 'rolled-back'],
    ['Skipped', ({ status }) => status === 'skipped'],
  ];
  return sortInto(categories, hosts).map(([label, own]) => [label, own.map(({ name }) => name)]);
}

/** Groups the `h.once` blocks by what is left of them, with those that need attention first. */
export function onceBlocksByOutcome({ once = [], status }: Report): [label: string, blocks: OnceReport[]][] {
  const categories: [string, (block: OnceReport) => boolean][] = [
    ['Ran once, and its undo may have failed', ({ rollback }) => rollback === 'failed'],
    ['Did not finish, and was not undone', (block) => block.rollback === 'none' && block.status !== 'passed'],
    [
      status === 'passed' ? 'Ran once' : 'Ran once, and stays',
      (block) => block.rollback === 'none' && block.status === 'passed',
    ],
    ['Ran once, and was undone', ({ rollback }) => rollback === 'done'],
  ];
  return sortInto(categories, once);
}

/** Gives each category's label with the items that it applies to. Empty categories are left out. */
function sortInto<T>(categories: [string, (item: T) => boolean][], items: T[]): [string, T[]][] {
  return categories
    .map(([label, applies]): [string, T[]] => [label, items.filter(applies)])
    .filter(([, own]) => own.length > 0);
}
