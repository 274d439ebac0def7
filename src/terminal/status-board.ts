import type { RunEvent } from '../events/events.js';
import type { Paint } from '../report/log/colours.js';
import { formatStateCounts } from '../report/verdict.js';
import { HostPane } from './host-pane.js';
import { formatElapsed, hostRows } from './host-rows.js';
import { HostState } from './host-state.js';
import type { ScreenView } from './screen.js';
import { displayWidth, fitToWidth } from './text-width.js';
import type { WindowSize } from './window.js';

// How many characters of log to keep: for all hosts together, and the minimum and maximum for one host.
const [TOTAL_LOG_LENGTH, MIN_HOST_LOG_LENGTH, MAX_HOST_LOG_LENGTH] = [8_000_000, 4000, 128_000];
const HOST_STEP_BY_KEY: Partial<Record<string, number>> = {
  Tab: 1,
  Down: 1,
  Right: 1,
  'Shift-Tab': -1,
  Up: -1,
  Left: -1,
};
const SCROLL_PAGES_BY_KEY: Partial<Record<string, number>> = {
  PgUp: -1,
  PgDn: 1,
  Home: -Infinity,
  End: Infinity,
};

/**
 * The live display of every host's state. It receives events and keys, tracks which host's log the user has
 * opened, and renders a `ScreenView`.
 */
export class StatusBoard {
  readonly #startedAt = performance.now();
  readonly #hosts: HostState[];
  #stage = { task: '', batch: '' };
  #pane: HostPane | undefined;

  constructor(
    names: readonly string[],
    private readonly paint: Paint,
  ) {
    const kept = Math.max(
      MIN_HOST_LOG_LENGTH,
      Math.min(MAX_HOST_LOG_LENGTH, Math.floor(TOTAL_LOG_LENGTH / names.length)),
    );
    this.#hosts = names.map((name) => new HostState(name, kept));
  }

  /** Updates the hosts' states from an event. */
  onEvent(event: RunEvent): void {
    if ('host' in event) this.#hosts[event.host]?.onEvent(event);
    if (event.type !== 'task-start' && event.type !== 'batch-start') return;
    const { task, batch } = event;
    this.#stage = { task, batch: batch ? `batch ${batch.number} of ${batch.count}` : '' };
  }

  /** Handles a navigation key, and ignores other keys. */
  onKey(key: string): void {
    const hosts = this.#hosts;
    const current = this.#pane ? hosts.indexOf(this.#pane.host) : -1;
    const [step, pages] = [HOST_STEP_BY_KEY[key], SCROLL_PAGES_BY_KEY[key]];
    const open = (host: HostState | undefined): void => void (this.#pane = host && new HostPane(host));
    // The selection wraps around, with the "all hosts" view between the last host and the first.
    if (step) open(hosts[(current + step + hosts.length + 1) % (hosts.length + 1)]);
    else if (pages) this.#pane?.scroll(pages);
    else if (key === 'Escape') open(undefined);
    else if (key === 'f') {
      const failed = hosts.filter(({ hasFailed }) => hasFailed);
      open(failed.find((host) => hosts.indexOf(host) > current) ?? failed[0] ?? this.#pane?.host);
    }
  }

  /**
   * Renders the board during the run. `cancelHint` says how to cancel. Without it, no key hints are shown.
   */
  view(size: WindowSize, cancelHint: string | undefined): ScreenView {
    const width = size.columns - 1;
    const pane = this.#pane;
    const hints =
      cancelHint === undefined
        ? []
        : [this.paint('dim', fitToWidth(`  ${this.#hints(cancelHint)}`, width).trimEnd())];
    if (!pane)
      return { place: 'below', lines: [...this.table(size, hints.length), ...hints].slice(0, size.rows) };
    const height = Math.max(2, Math.floor(size.rows / 4));
    const rows = hostRows(this.#hosts, pane.host, { width, height, paint: this.paint });
    const below = [this.#heading(width, true), ...rows, ...hints];
    const log = pane.lines({ width, height: Math.max(0, size.rows - below.length - 1), paint: this.paint });
    const title = this.#titleBar(`Log of ${pane.host.name}`, pane.isFollowing ? '' : 'more below', width);
    return { place: 'instead', lines: [title, ...log, ...below].slice(0, size.rows) };
  }

  /** Renders the heading and the host rows, in half the window's height minus `reserved` rows. */
  table({ columns, rows }: WindowSize, reserved: number, isRunning = true): string[] {
    const space = { width: columns - 1, height: Math.floor(rows / 2) - 2 - reserved, paint: this.paint };
    return ['', this.#heading(space.width, isRunning), ...hostRows(this.#hosts, undefined, space)];
  }

  #heading(width: number, isRunning: boolean): string {
    const { task, batch } = this.#stage;
    const parts = [
      ...(isRunning ? [task, batch] : []),
      formatStateCounts(this.#hosts.map(({ state }) => state)),
    ];
    const time = isRunning ? formatElapsed(performance.now() - this.#startedAt, true) : '';
    return this.#titleBar(parts.filter(Boolean).join(' · '), time, width);
  }

  #titleBar(title: string, note: string, width: number): string {
    const end = note === '' ? '' : ` ${note} ──`;
    const shown = fitToWidth(title, width - displayWidth(end) - 4).trimEnd();
    if (shown === '') return fitToWidth(title, width);
    const line = '─'.repeat(Math.max(0, width - displayWidth(shown + end) - 4));
    return `${this.paint('dim', '──')} ${this.paint('bold', shown)} ${this.paint('dim', line + end)}`;
  }

  #hints(cancelHint: string): string {
    const moves = this.#pane
      ? ['Tab: next', 'PgUp/PgDn: scroll', 'Esc: all hosts']
      : ["Tab/arrows: one host's log"];
    const failed = this.#hosts.some(({ hasFailed }) => hasFailed) ? ['f: failed'] : [];
    return [cancelHint, ...moves, ...failed].join('   ');
  }
}
