import { setTimeout as sleep } from 'node:timers/promises';
import { onAbort, raceWithAbort } from '../async/abort.js';
import type { BatchNumber } from '../events/events.js';
import type { BatchReport, HostReport, OnceReport } from '../events/report.js';
import type { HostState } from '../host/host-state.js';
import type { ScheduledStep } from '../inventory/steps.js';
import { formatDuration, formatList, plural } from '../text/format.js';
import { splitIntoBatches, toHostCount } from './batch-sizes.js';
import type { RolloutContext } from './context.js';
import { finalizeHosts } from './finalize.js';
import { HostRun } from './host-run.js';
import { RunLocks } from './locks.js';
import { OnceRecords } from './once-records.js';
import { RollbackScheduler } from './rollback-scheduler.js';
import { watchForSilence } from './silence-watch.js';
import { StepRunner } from './step-runner.js';

export interface RolloutResult {
  hosts: HostReport[];
  batches: BatchReport[];
  once?: OnceReport[];
}

const CANCELLED_REASON = 'the run was cancelled';

/**
 * Runs the steps in order. Each step runs on all its hosts, batch by batch, before the next step starts. The
 * rollout halts when more hosts have failed than the step allows.
 */
export class Rollout {
  readonly #hosts: HostRun[];
  readonly #byName: Map<string, HostRun>;
  readonly #rollback: RollbackScheduler;
  readonly #locks: RunLocks;
  readonly #batches: BatchReport[] = [];
  readonly #onceRecords = new OnceRecords();
  #haltReason: string | undefined;
  #failedAtLastCheck = 0;

  constructor(
    private readonly steps: readonly ScheduledStep[],
    hostStates: readonly { hostState: HostState; locks: readonly string[] }[],
    private readonly context: RolloutContext,
  ) {
    this.#hosts = hostStates.map(({ hostState, locks }, index) => {
      const hostSteps = steps.filter(({ hosts }) => hosts.has(hostState.name));
      return new HostRun(index, hostState, hostSteps, locks, context.control.cancelled);
    });
    this.#byName = new Map(this.#hosts.map((host) => [host.hostState.name, host]));
    this.#rollback = new RollbackScheduler(this.#hosts, context);
    this.#locks = new RunLocks(this.#hosts, context);
  }

  async run(): Promise<RolloutResult> {
    const { bus, control, settings } = this.context;
    const hosts = this.#hosts;
    const tasks = this.steps.map(({ name }) => name);
    const { dryRun, plan } = settings;
    bus.emit({ type: 'run-start', hosts: [...this.#byName.keys()], tasks, dryRun, plan });
    if (dryRun) for (const step of this.steps) bus.note('info', this.#describeStep(step));
    const stopWatching = watchForSilence(hosts, bus);
    await raceWithAbort(this.#runSteps(), control.abandoned).catch((error: unknown) => {
      if (!control.abandoned.aborted) control.fail(error, 'internal');
    });
    const reason = this.#haltReason ?? CANCELLED_REASON;
    this.#rollback.abandon();
    for (const host of hosts) host.finish(reason, this.#rollback.isDue(host));
    await finalizeHosts(hosts, this.context);
    const released = this.#locks.release();
    if (!control.abandoned.aborted) await released;
    stopWatching();
    return {
      hosts: hosts.map((host) => host.report(reason, this.context.startedAt)),
      batches: this.#batches,
      once: this.#onceRecords.report(),
    };
  }

  async #runSteps(): Promise<void> {
    const { cancelled } = this.context.control;
    const stopListening = onAbort(cancelled, this.#rollback.rollBackIdleHosts.bind(this.#rollback));
    const [first] = this.steps;
    if (!(await this.#locks.acquire()))
      this.#haltReason = cancelled.aborted ? CANCELLED_REASON : 'another run holds the lock';
    else if (first) this.#haltIfNeeded(first);
    for (const step of this.steps) if (this.#haltReason === undefined) await this.#runStep(step);
    // Once all steps have run without a halt, a cancel must not start a rollback.
    if (this.#haltReason === undefined) stopListening();
    await this.#rollback.finish(this.#haltReason !== undefined);
    stopListening();
  }

  async #runStep(step: ScheduledStep): Promise<void> {
    const runner = new StepRunner(step, this.#onceRecords, this.#rollback, this.context);
    const remainingHosts = [...step.hosts]
      .flatMap((name) => this.#byName.get(name) ?? [])
      .filter((host) => !host.hasFailed);
    this.#rollback.startStep(step);
    const hosts = step.policy.isGated ? await this.#runToGate(step, runner, remainingHosts) : remainingHosts;
    const batches = splitIntoBatches(hosts, step.policy.batch);
    for (const [index, batch] of batches.entries()) {
      if (index > 0) await this.#pause(step);
      if (this.#haltReason !== undefined) break;
      await this.#runBatch(step, runner, batch, { number: index + 1, count: batches.length });
    }
    await runner.end(this.#haltReason);
  }

  /** Returns the hosts that wait at the gate. The batches are made of these, so that one of them is the canary. */
  async #runToGate(step: ScheduledStep, runner: StepRunner, hosts: HostRun[]): Promise<HostRun[]> {
    // Even hosts that never pass the gate are rolled back batch by batch.
    const batches = splitIntoBatches(hosts, step.policy.batch);
    for (const batch of batches) this.#rollback.startBatch(batch);
    const waiting = await runner.runToGate(hosts);
    this.#haltIfNeeded(step);
    const wasCutShort = hosts.some(({ hostState }) => hostState.backend.hasSimulatedResults);
    if (waiting.length === 0 && batches.length > 1 && this.#haltReason === undefined && !wasCutShort)
      this.context.bus.note(
        'warning',
        `${step.name} is gated, but no host reached h.gate(), so it ran on all hosts at once. Call h.gate() where the batches begin, or leave gated out.`,
      );
    return waiting;
  }

  async #runBatch(
    step: ScheduledStep,
    runner: StepRunner,
    hosts: HostRun[],
    number: BatchNumber,
  ): Promise<void> {
    const { bus, startedAt } = this.context;
    const batch = number.count > 1 ? number : undefined;
    const start = performance.now();
    const report = {
      task: step.name,
      ...number,
      hosts: hosts.map(({ hostState }) => hostState.name),
      startMs: Math.round(start - startedAt),
      durationMs: 0,
    };
    this.#batches.push(report);
    if (batch)
      bus.emit({ type: 'batch-start', task: step.name, batch, hosts: hosts.map((host) => host.index) });
    this.#rollback.startBatch(hosts);
    await runner.runBatch(hosts, batch);
    report.durationMs = Math.round(performance.now() - start);
    this.#haltIfNeeded(step);
  }

  async #pause(step: ScheduledStep): Promise<void> {
    const { bus, control, settings } = this.context;
    const { pauseMs } = step.policy;
    if (pauseMs === 0 || settings.dryRun || settings.plan || this.#haltReason !== undefined) return;
    bus.note('info', `Pausing for ${formatDuration(pauseMs)} before the next batch.`);
    await sleep(pauseMs, undefined, { signal: control.cancelled }).catch(() => undefined);
    this.#haltIfNeeded(step);
  }

  /**
   * Halts the run after a cancel, a run error, or too many failed hosts. The limit is checked only after a
   * new failure, so failures that an earlier task allowed do not halt a stricter task.
   */
  #haltIfNeeded({ name, policy, hosts }: ScheduledStep): void {
    const { cancelled, runError } = this.context.control;
    const failedBefore = this.#failedAtLastCheck;
    const failed = (this.#failedAtLastCheck = this.#hosts.filter(({ hasFailed }) => hasFailed).length);
    if (cancelled.aborted) this.#haltReason = CANCELLED_REASON;
    else if (runError ?? (failed > failedBefore && failed > toHostCount(policy.maxFailures, hosts.size)))
      this.#haltReason = `the run halted after a failure in ${name}`;
  }

  #describeStep({ name, hosts, policy }: ScheduledStep): string {
    const batches = splitIntoBatches([...hosts], policy.batch);
    const locks = new Set([...hosts].flatMap((host) => this.#byName.get(host)?.locks ?? []));
    const allowed = toHostCount(policy.maxFailures, hosts.size);
    const details = [
      policy.isGated && 'all at once up to the gate',
      allowed > 0 && `${plural(allowed, 'failure')} allowed`,
      policy.pauseMs > 0 && `pause ${formatDuration(policy.pauseMs)}`,
      policy.rollback && `rollback ${policy.rollback}`,
      locks.size > 0 && `lock ${formatList([...locks])}`,
    ].filter(Boolean);
    const where = batches.map((batch) => formatList(batch, 20)).join('; then ');
    return `Would run ${name} on ${where}${details.length > 0 ? ` (${details.join(', ')})` : ''}`;
  }
}
