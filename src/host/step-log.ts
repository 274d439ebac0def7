import type { LineKind } from '../events/events.js';
import { ScopeLog, type LogEvent } from './host-log.js';

const MAX_HELD_LENGTH = 256 * 1024;
const FOLDED_KINDS: readonly LineKind[] = ['command', 'stdout', 'stderr', 'info'];

/**
 * The log inside an `h.step`. It marks commands and their output as folded, so that only `verbose` and
 * `log-dir` show them. It also keeps the latest of them, to show if the step fails.
 */
export class StepLog extends ScopeLog {
  override readonly stepTitles: readonly string[];
  /** The kinds of change that a plan has recorded in this step, instead of making them. */
  readonly planned = new Set<'file' | 'command'>();
  /** Undefined once the step is unfolded. */
  #held: LogEvent[] | undefined = [];
  #heldLength = 0;
  #hasDropped = false;

  constructor(
    private readonly outer: ScopeLog,
    title: string,
  ) {
    super(outer.masker);
    this.stepTitles = [...outer.stepTitles, title];
  }

  override markAsPlanned(change: 'file' | 'command'): void {
    this.planned.add(change);
    this.outer.markAsPlanned?.(change);
  }

  emit(event: LogEvent): void {
    const isShown =
      event.type === 'progress' || (event.type === 'lines' && !FOLDED_KINDS.includes(event.kind));
    // An inner step has marked its own events. They are kept here only when it unfolds them.
    if (!this.#held || isShown || event.fold === 'folded') {
      this.outer.emit(event);
      return;
    }
    if (!event.fold) this.outer.emit({ ...event, fold: 'folded' });
    this.#hold(this.#held, event);
  }

  recordDuration(): void {
    // The step counts as one entry among the slowest commands.
  }

  /** Shows the events that were kept, and stops folding. */
  unfold(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    const text = 'the start of this step is cut. verbose and log-dir show it all';
    if (this.#hasDropped) held.unshift({ type: 'lines', kind: 'info', text });
    this.#hasDropped = false;
    for (const event of held) this.outer.emit({ ...event, fold: 'unfolded' });
  }

  /** Drops whole events only. They are not masked yet, and half a secret would escape the masker. */
  #hold(held: LogEvent[], event: LogEvent): void {
    held.push(event);
    this.#heldLength += lengthOf(event);
    if (this.#heldLength <= 2 * MAX_HELD_LENGTH) return;
    let count = 0;
    for (const oldest of held.slice(0, -1)) {
      if (this.#heldLength <= MAX_HELD_LENGTH) break;
      this.#heldLength -= lengthOf(oldest);
      count++;
    }
    this.#hasDropped ||= held.splice(0, count).length > 0;
  }
}

function lengthOf(event: LogEvent): number {
  return event.type === 'lines' ? event.text.length + 1 : 1;
}
