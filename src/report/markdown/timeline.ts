import type { BatchReport, HostReport, Report, Status } from '../../events/report.js';
import { groupBy } from '../../maps.js';
import { formatDuration, plural } from '../../text/format.js';
import { oneLineSummary } from '../../text/truncate.js';
import { timeAxis } from './time-axis.js';

// With more batches than this, neighbouring batches share one bar.
const MAX_BARS = 24;
const MAX_ROLLBACK_BARS = 6;
const CHART_EPOCH_MS = Date.UTC(2001, 0, 1);

type Period = Pick<BatchReport, 'startMs' | 'durationMs'>;
type Rollback = Period & { hasFailed: boolean };

/**
 * Renders a Mermaid Gantt chart of the batches, with a section for each task, or for each shard in a merged
 * report, and one for the rollback. Returns nothing if there would be only one bar.
 */
export function timelineChart({ batches = [], hosts }: Report): string[] {
  const rollbacks = groupRollbacks(hosts);
  if (batches.length + rollbacks.length < 2) return [];
  const hostsByName = new Map(hosts.map((host) => [host.name, host]));
  const statusesOf = ({ hosts: names, task }: BatchReport): Status[] =>
    names.flatMap((name) => hostsByName.get(name)?.tasks.find((own) => own.name === task)?.status ?? []);

  const sections = chartSections(batches);
  const perSection = Math.max(1, Math.floor(MAX_BARS / sections.length));
  const lines = sections.flatMap(([title, own]) => [
    `section ${title}`,
    ...splitEvenly(own, batches.length > MAX_BARS ? perSection : own.length).map((part) =>
      batchBar(part, part.flatMap(statusesOf)),
    ),
  ]);
  if (rollbacks.length > 0)
    lines.push(
      'section rollback',
      ...splitEvenly(rollbacks, MAX_ROLLBACK_BARS).map((part) => rollbackBar(part.flat())),
    );
  const [, endMs] = timeSpan([...batches, ...rollbacks.flat()]);
  const settings = ['dateFormat YYYY-MM-DD HH:mm:ss.SSS', ...timeAxis(endMs), 'todayMarker off'];
  return [['```mermaid', 'gantt', ...settings, ...lines, '```'].join('\n')];
}

function chartSections(batches: BatchReport[]): [title: string, batches: BatchReport[]][] {
  const titleOf = ({ shard, task }: BatchReport): string =>
    sanitizeLabel(shard === undefined ? task : `shard ${shard}`);
  return splitEvenly([...groupBy(batches, titleOf)], MAX_BARS).map((part) => [
    formatRange(part.map(([title]) => title)),
    part.flatMap(([, own]) => own),
  ]);
}

function batchBar(batches: BatchReport[], statuses: Status[]): string {
  const count = new Set(batches.flatMap(({ hosts }) => hosts)).size;
  const failed = statuses.filter((status) => status === 'failed' || status === 'unreachable').length;
  const [first] = batches;
  const isOneTask = batches.every(({ task, shard }) => task === first?.task && shard === first.shard);
  const task = first?.shard === undefined ? '' : ` of ${sanitizeLabel(first.task)}`;
  const numbers = formatRange(batches.map(({ number }) => String(number)));
  const name = isOneTask ? `batch ${numbers}${task}` : `all ${batches.length} batches`;
  const style = failed > 0 ? 'crit' : statuses.every((status) => status === 'passed') ? 'active' : 'done';
  return ganttBar([name, plural(count, 'host')], failed, style, batches);
}

/** Groups the hosts' rollbacks that overlap in time, earliest first. */
function groupRollbacks(hosts: HostReport[]): Rollback[][] {
  const all = hosts.flatMap(({ rollbackTime, rollback }) =>
    rollbackTime ? [{ ...rollbackTime, hasFailed: rollback === 'failed' }] : [],
  );
  const groups: Rollback[][] = [];
  let endMs = -Infinity;
  for (const rollback of all.sort((a, b) => a.startMs - b.startMs)) {
    if (rollback.startMs < endMs) groups.at(-1)?.push(rollback);
    else groups.push([rollback]);
    endMs = Math.max(endMs, rollback.startMs + rollback.durationMs);
  }
  return groups;
}

function rollbackBar(rollbacks: Rollback[]): string {
  const failed = rollbacks.filter(({ hasFailed }) => hasFailed).length;
  return ganttBar(
    ['undo', plural(rollbacks.length, 'host')],
    failed,
    failed > 0 ? 'crit' : 'active',
    rollbacks,
  );
}

/**
 * Renders one bar. Its label must start with a fixed word, because Mermaid treats a line that starts with
 * `title` or `click` as a directive.
 */
function ganttBar(label: string[], failed: number, style: string, periods: Period[]): string {
  const [start, end] = timeSpan(periods);
  const facts = [...label, ...(failed > 0 ? [`${failed} failed`] : []), formatDuration(end - start)];
  return `${facts.join(' · ')} :${style}, ${ganttTimestamp(start)}, ${ganttTimestamp(end)}`;
}

function timeSpan(periods: Period[]): [start: number, end: number] {
  const start = periods.reduce((first, { startMs }) => Math.min(first, startMs), Infinity);
  return [start, periods.reduce((last, each) => Math.max(last, each.startMs + each.durationMs), start + 1)];
}

/** Formats a time without a time zone, so that the axis starts at zero in every reader's zone. */
function ganttTimestamp(ms: number): string {
  return new Date(CHART_EPOCH_MS + ms).toISOString().replace('T', ' ').replace('Z', '');
}

function formatRange(names: string[]): string {
  return names.length === 1 ? names.join() : `${names[0] ?? ''} to ${names.at(-1) ?? ''}`;
}

/** Removes special characters, because Mermaid has no escape that works everywhere in a Gantt chart. */
function sanitizeLabel(name: string): string {
  return oneLineSummary(name.replace(/[^\p{L}\p{N}_.*-]+/gu, ' '), 60) || 'task';
}

function splitEvenly<T>(items: T[], maxParts: number): T[][] {
  const size = Math.ceil(items.length / maxParts);
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
