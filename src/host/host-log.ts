import type { EventBus } from '../events/event-bus.js';
import type { HostEvent, LineKind } from '../events/events.js';
import type { Masker } from '../events/masker.js';
import type { CommandTime } from '../events/report.js';
import { getOrCreate } from '../maps.js';
import { oneLineSummary } from '../text/truncate.js';

type WithoutHost<Event> = Event extends unknown ? Omit<Event, 'host'> : never;
export type LogEvent = WithoutHost<HostEvent>;

const MAX_SLOWEST_COMMANDS = 3;

const warningsByRun = new WeakMap<EventBus, Set<string>>();

/** Where the commands of a scope are logged: the host's own log, or that of an `h.step`. */
export abstract class ScopeLog {
  constructor(readonly masker: Masker) {}

  /** The titles of the enclosing `h.step` blocks, the outermost first. */
  readonly stepTitles: readonly string[] = [];

  /** Only a step needs to know what a plan has left out. */
  markAsPlanned?(change: 'file' | 'command'): void;

  abstract emit(event: LogEvent): void;

  abstract recordDuration(command: string, durationMs: number): void;

  write(kind: LineKind, text: string): void {
    this.emit({ type: 'lines', kind, text });
  }

  /** Names a script in a message: its start, in backticks. It masks the whole script first, which takes time. */
  headline(script: string): string {
    return `\`${oneLineSummary(this.masker.clean(script))}\``;
  }
}

/** Sends one host's log lines and events to the event bus, and remembers its slowest commands. */
export class HostLog extends ScopeLog {
  readonly slowest: CommandTime[] = [];
  /** When the log last showed something of this host without `verbose`, by `performance.now()`. */
  lastShownAt = performance.now();

  constructor(
    private readonly bus: EventBus,
    private readonly host: number,
  ) {
    super(bus.masker);
  }

  emit(event: LogEvent): void {
    const isHidden = event.fold === 'folded' || (event.type === 'lines' && event.kind === 'debug');
    if (!isHidden) this.lastShownAt = performance.now();
    this.bus.emit({ ...event, host: this.host });
  }

  /** Writes a warning for the whole run, unless another host or an earlier call has written the same. */
  warnOnce(text: string): void {
    const written = getOrCreate(warningsByRun, this.bus, () => new Set());
    if (written.has(text)) return;
    written.add(text);
    this.bus.note('warning', text);
  }

  recordDuration(command: string, durationMs: number): void {
    this.slowest.push({ command, durationMs });
    this.slowest.sort((a, b) => b.durationMs - a.durationMs).splice(MAX_SLOWEST_COMMANDS);
  }
}
