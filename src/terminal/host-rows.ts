import type { Paint, TextStyle } from '../report/log/colours.js';
import { formatStateCounts, urgencyRank } from '../report/verdict.js';
import { formatDuration, formatSize } from '../text/format.js';
import type { HostDisplayStatus, HostState } from './host-state.js';
import { displayWidth, fitNameToWidth, fitToWidth } from './text-width.js';

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const TIME_WIDTH = 8;

const STATE_APPEARANCE: Record<HostDisplayStatus, [sign: string, style: TextStyle]> = {
  waiting: ['·', 'dim'],
  running: ['', 'cyan'],
  passed: ['✓', 'green'],
  failed: ['✗', 'red'],
  unreachable: ['✗', 'red'],
  cancelled: ['!', 'yellow'],
  'rolled-back': ['↺', 'yellow'],
  skipped: ['-', 'dim'],
};

export interface RenderArea {
  width: number;
  height: number;
  paint: Paint;
}

/**
 * Renders a row for each host. If they do not all fit, it renders the most urgent ones and counts the rest.
 */
export function hostRows(
  hosts: readonly HostState[],
  selected: HostState | undefined,
  area: RenderArea,
): string[] {
  const { width, height, paint } = area;
  if (height <= 0) return [];
  const shown = hosts.length <= height ? hosts : mostUrgent(hosts, selected, height - 1);
  const widest = (column: 'name' | 'state' | 'task', max: number): number =>
    Math.min(Math.floor(max), Math.max(0, ...shown.map((host) => displayWidth(host[column]))));
  const nameWidth = widest('name', width / 3);
  const stateWidth = widest('state', width / 5);
  const taskWidth = widest('task', width / 5);
  const spinner = SPINNER.charAt(Math.floor(performance.now() / 100) % SPINNER.length);

  const rows = shown.map((host) => {
    const [symbol, style] = STATE_APPEARANCE[host.state];
    const start = `${host === selected ? '>' : ' '} ${symbol || spinner} ${fitNameToWidth(host.name, nameWidth)}  ${fitToWidth(host.state, stateWidth)}`;
    const remainingWidth = width - displayWidth(start) - TIME_WIDTH;
    if (remainingWidth < 0) return paint(style, fitToWidth(start, width));
    const task = taskWidth > 0 ? `  ${fitToWidth(host.task, taskWidth)}  ` : '  ';
    const detail = host.transfer
      ? progressBar(host.transfer, remainingWidth - displayWidth(task))
      : host.detail;
    const time = host.elapsedMs > 0 ? formatElapsed(host.elapsedMs, host.state === 'running') : '';
    return (
      paint(style, start) +
      fitToWidth(task + detail, remainingWidth) +
      paint('dim', time.padStart(TIME_WIDTH))
    );
  });
  const rest = hosts.filter((host) => !shown.includes(host)).map(({ state }) => state);
  return rest.length === 0
    ? rows
    : [...rows, fitToWidth(`  … ${rest.length} more: ${formatStateCounts(rest)}`, width).trimEnd()];
}

/** Formats an elapsed time. While the time is still running it shows whole seconds, which flicker less. */
export function formatElapsed(ms: number, isRunning: boolean): string {
  if (!isRunning) return formatDuration(ms);
  return ms < 1000 ? '0s' : formatDuration(ms - (ms % 1000));
}

/**
 * Picks `count` hosts to show, in the order of the schedule. Failed hosts have priority, but up to half of the
 * rows are reserved for running hosts.
 */
function mostUrgent(
  hosts: readonly HostState[],
  selected: HostState | undefined,
  count: number,
): HostState[] {
  const running = hosts.filter(({ state }) => state === 'running').slice(0, Math.floor(count / 2));
  const byUrgency = hosts.toSorted((a, b) => urgencyRank(a.state) - urgencyRank(b.state));
  const picked = new Set(
    [...new Set([...(selected ? [selected] : []), ...running, ...byUrgency])].slice(0, count),
  );
  return hosts.filter((host) => picked.has(host));
}

function progressBar({ name, sent, total }: NonNullable<HostState['transfer']>, width: number): string {
  const cells = Math.max(4, Math.min(20, Math.floor(width / 3)));
  const full = Math.floor((cells * sent) / total);
  const percent = String(Math.floor((100 * sent) / total)).padStart(2);
  return `${'█'.repeat(full)}${'░'.repeat(cells - full)} ${percent}% of ${formatSize(total)} ${name}`;
}
