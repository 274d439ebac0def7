import type { UndoStep } from '../host/activity.js';
import type { Policy, Step } from '../inventory/steps.js';
import type { RolloutContext } from './context.js';
import type { HostRun } from './host-run.js';
import { Slots } from '../ssh/slots.js';

/** Decides whose undo steps run, and when. */
export class Rollback {
  readonly #ofTheRun: { host: HostRun; step: UndoStep }[] = [];
  readonly #running = new Map<HostRun, Promise<void>>();
  /** The hosts of each batch that has started. */
  readonly #waves: HostRun[][] = [];
  #mode: NonNullable<Policy['rollback']> = 'failed';
  #wasEverAll = false;
  #isHalted = false;

  constructor(
    private readonly hosts: readonly HostRun[],
    private readonly context: RolloutContext,
  ) {}

  /** A task that says nothing goes on with an earlier `all`, so that a failing `verify` undoes its `deploy`. */
  startStep({ policy }: Step): void {
    this.#wasEverAll ||= policy.rollback === 'all';
    this.#mode = policy.rollback ?? (this.#wasEverAll ? 'all' : 'failed');
  }

  startBatch(hosts: HostRun[]): void {
    this.#waves.push(hosts);
  }

  add(host: HostRun, step: UndoStep): void {
    if (this.#mode === 'none') return;
    if (step.scope.once === undefined) {
      host.undoSteps.push(step);
    } else {
      this.#ofTheRun.push({ host, step });
      host.isNeededLater = true;
    }
  }

  /** Whether a host's steps are to run, as things stand. */
  isDue(host: HostRun): boolean {
    return (
      this.#mode !== 'none' && (host.hasFailed || host.isWorking || (this.#isHalted && this.#mode === 'all'))
    );
  }

  /** Rolls a host back if that is due, once. */
  review(host: HostRun): Promise<void> {
    if (!this.#running.has(host) && !host.isWorking && this.isDue(host) && host.undoSteps.length > 0)
      this.#running.set(host, host.rollBack());
    return this.#running.get(host) ?? Promise.resolve();
  }

  /** A cancel leaves seconds, so hosts that are idle do not wait for the others or for a slot. */
  hurry(): void {
    this.#isHalted = true;
    for (const host of this.hosts) void this.review(host);
  }

  /** After a halt, goes back through the batches, so that the fleet is not restarted all at once. */
  async conclude(isHalted: boolean): Promise<void> {
    this.#isHalted ||= isHalted;
    const slots = new Slots(this.context.settings.parallel);
    for (const wave of this.#isHalted ? this.#waves.toReversed() : [])
      await Promise.all(wave.map((host) => slots.use(() => this.review(host))));
    if (this.#ofTheRun.length === 0) return;

    const isUndone = (host: HostRun): boolean =>
      !host.wasTouched || (this.isDue(host) && host.undoSteps.length === 0 && host.rollback !== 'failed');
    if (this.hosts.every(isUndone)) {
      for (let last = this.#ofTheRun.pop(); last; last = this.#ofTheRun.pop())
        await last.host.rollBack([last.step]);
    } else if (this.hosts.some((host) => host.rollback !== 'none')) {
      this.context.bus.note(
        'warning',
        'The undo steps of once blocks were not run, because not every host was rolled back.',
      );
    }
    this.#ofTheRun.length = 0;
  }

  /** The run ends now. */
  abandon(): void {
    if (this.#ofTheRun.length === 0 || !this.hosts.every((host) => !host.wasTouched || this.isDue(host)))
      return;
    for (const { host, step } of this.#ofTheRun.splice(0)) host.undoSteps.unshift(step);
  }
}
