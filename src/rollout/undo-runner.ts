import { CancelledError } from '../errors/cancelled-error.js';
import { toFailure } from '../events/failure.js';
import type { Failure } from '../events/report.js';
import type { DeferredStep } from '../host/rollout-coordinator.js';
import type { HostState } from '../host/host-state.js';
import { runDeferredStep } from './deferred-step.js';

/** Runs one host's undo steps in reverse order. A failing step does not stop the others. */
export class UndoRunner {
  readonly failures: Failure[] = [];
  /** From the start of the host's first rollback to the end of its last, by `performance.now()`. */
  period: { start: number; end: number } | undefined;
  #remaining = 0;
  #abandoned = false;
  #startedAt = 0;
  #hasRun = false;

  constructor(private readonly hostState: HostState) {}

  get outcome(): 'none' | 'done' | 'failed' {
    return this.failures.length > 0 ? 'failed' : this.#hasRun ? 'done' : 'none';
  }

  async run(steps: readonly DeferredStep[]): Promise<void> {
    if (steps.length === 0 || this.#abandoned) return;
    const { hostState } = this;
    const earlierFailures = this.failures.length;
    [this.#hasRun, this.#remaining, this.#startedAt] = [true, steps.length, performance.now()];
    hostState.log.emit({ type: 'rollback-start' });
    const stillRunning = await hostState.lostCommands.stopAll();
    if (this.#remaining === 0) return;
    this.failures.push(...stillRunning);
    for (const step of steps.toReversed()) {
      const isSkipped = step.when === 'after' && this.failures.length > 0;
      const failure = isSkipped ? undefined : await runDeferredStep(hostState, step, 'undo');
      if (this.#remaining === 0) return;
      if (failure) this.failures.push(failure);
      this.#remaining--;
    }
    this.#end(earlierFailures);
  }

  /**
   * Records an unfinished rollback as failed when the run ends. `waiting` counts due steps not yet passed to
   * `run`.
   */
  abandon(waiting: number): void {
    this.#abandoned = true;
    if (this.#remaining === 0 && waiting === 0) return;
    const unstarted = Math.max(0, this.#remaining - 1) + waiting;
    const message = [
      this.#remaining > 0
        ? 'the run ended during an undo step, whose outcome is unknown. Its command was not stopped.'
        : 'the run ended before the rollback of this host began.',
      `${unstarted > 0 ? `Undo steps that did not run: ${unstarted}. ` : ''}Check the host, and finish the rollback by hand.`,
    ];
    this.failures.push(toFailure(new CancelledError(message.join('\n')), 'internal'));
    if (this.#remaining === 0) this.#startedAt = performance.now();
    this.#remaining = 0;
    this.#end(this.failures.length - 1);
  }

  #end(firstFailure: number): void {
    const end = performance.now();
    this.period = { start: this.period?.start ?? this.#startedAt, end };
    const failures = this.failures.slice(firstFailure);
    this.hostState.log.emit({ type: 'rollback-end', durationMs: end - this.#startedAt, failures });
  }
}
