import { Semaphore } from '../async/semaphore.js';
import type { DeferredStep } from '../host/rollout-coordinator.js';
import type { RolloutPolicy, ScheduledStep } from '../inventory/steps.js';
import type { RolloutContext } from './context.js';
import type { HostRun } from './host-run.js';

/** Decides which hosts are rolled back, and when. */
export class RollbackScheduler {
  /** Undo steps that were registered inside `h.once`. They run only if every affected host is rolled back. */
  readonly #onceUndoSteps: { host: HostRun; step: DeferredStep }[] = [];
  readonly #running = new Map<HostRun, Promise<void>>();
  /** The hosts of each batch that has started. */
  readonly #startedBatches: HostRun[][] = [];
  readonly #latestBatches = new Map<HostRun, HostRun[]>();
  /** For each host with steps around its rollback, the batch in which it registered them. */
  readonly #turnBatches = new Map<HostRun, HostRun[] | undefined>();
  /** Those batches are rolled back in turns, one after another. This is the latest turn. */
  #turn: { batch: HostRun[]; start: Promise<unknown>; rollbacks: Promise<void>[] } | undefined;
  #mode: NonNullable<RolloutPolicy['rollback']> = 'failed';
  #anyStepUsedAll = false;
  #isHalted = false;

  constructor(
    private readonly hosts: readonly HostRun[],
    private readonly context: RolloutContext,
  ) {}

  /**
   * Sets the rollback mode for a step. A step that has none inherits `all` from any earlier step, so that a
   * failing `verify` task undoes the `deploy` task before it.
   */
  startStep({ policy }: ScheduledStep): void {
    this.#anyStepUsedAll ||= policy.rollback === 'all';
    this.#mode = policy.rollback ?? (this.#anyStepUsedAll ? 'all' : 'failed');
  }

  startBatch(hosts: HostRun[]): void {
    this.#startedBatches.push(hosts);
    for (const host of hosts) this.#latestBatches.set(host, hosts);
  }

  addUndoStep(host: HostRun, step: DeferredStep): void {
    if (this.#mode === 'none') return;
    if (step.when !== undefined) {
      host.stepsAroundRollback.push(step);
      this.#turnBatches.set(host, this.#latestBatches.get(host));
    } else if (step.scope.once === undefined) {
      host.undoSteps.push(step);
    } else {
      this.#onceUndoSteps.push({ host, step });
      host.keepConnected = true;
    }
  }

  /** Whether the host's undo steps would have to run if the run ended now. */
  isDue(host: HostRun): boolean {
    const isUnfinished = host.hasFailed || host.isRunning || host.wasStoppedAtGate;
    return this.#mode !== 'none' && (isUnfinished || (this.#isHalted && this.#mode === 'all'));
  }

  /** Rolls a host back if that is due. Later calls wait for the same rollback. */
  rollBackIfDue(host: HostRun): Promise<void> {
    if (!this.#running.has(host) && !host.isRunning && this.isDue(host) && host.undoSteps.length > 0)
      this.#running.set(host, this.#rollBackInTurn(host));
    return this.#running.get(host) ?? Promise.resolve();
  }

  /**
   * Handles a cancel. Only seconds remain, so idle hosts roll back at once, without waiting for other hosts
   * or for the `parallel` limit. Hosts that take turns are left to `finish`.
   */
  rollBackIdleHosts(): void {
    this.#isHalted = true;
    for (const host of this.hosts) if (!this.#turnBatches.has(host)) void this.rollBackIfDue(host);
  }

  /**
   * Rolls back the hosts that are still due, batch by batch in reverse order, so that they are not all restarted
   * at the same time. Then runs the undo steps of `once` blocks, if every affected host was rolled back.
   */
  async finish(isHalted: boolean): Promise<void> {
    this.#isHalted ||= isHalted;
    const semaphore = new Semaphore(this.context.settings.parallel);
    for (const batch of this.#startedBatches.toReversed())
      await Promise.all(batch.map((host) => semaphore.withPermit(() => this.rollBackIfDue(host))));
    if (this.#onceUndoSteps.length === 0) return;

    const isUndone = (host: HostRun): boolean =>
      !host.hasRunTask || (this.isDue(host) && host.undoSteps.length === 0 && host.rollback !== 'failed');
    if (this.hosts.every(isUndone)) {
      for (let last = this.#onceUndoSteps.pop(); last; last = this.#onceUndoSteps.pop())
        await last.host.rollBack([last.step]);
    } else if (this.hosts.some((host) => host.rollback !== 'none')) {
      this.context.bus.note(
        'warning',
        'The undo steps of once blocks were not run, because not every host was rolled back.',
      );
    }
    this.#onceUndoSteps.length = 0;
  }

  /**
   * Called when the run ends. Moves any `once` undo steps that are due but have not run to their hosts, which
   * then report them as not run.
   */
  abandon(): void {
    if (this.#onceUndoSteps.length === 0 || !this.hosts.every((host) => !host.hasRunTask || this.isDue(host)))
      return;
    for (const { host, step } of this.#onceUndoSteps.splice(0)) host.undoSteps.unshift(step);
  }

  /**
   * Steps around a rollback take the host out of service. So such hosts are rolled back together only if they
   * were changed together, whichever batch of a later task they are in.
   */
  #rollBackInTurn(host: HostRun): Promise<void> {
    const batch = this.#turnBatches.get(host);
    if (batch === undefined) return host.rollBack();
    if (this.#turn?.batch !== batch)
      this.#turn = { batch, start: Promise.allSettled(this.#turn?.rollbacks ?? []), rollbacks: [] };
    const rollback = this.#turn.start.then(() => host.rollBack());
    this.#turn.rollbacks.push(rollback);
    return rollback;
  }
}
