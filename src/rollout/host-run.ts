import { raceWithAbort } from '../async/abort.js';
import { LockError } from '../errors/lock-error.js';
import type { BatchNumber } from '../events/events.js';
import { plainFailure, toFailure } from '../events/failure.js';
import type { CheckReport, Failure, HostReport, Status, TaskReport } from '../events/report.js';
import { DryRunLoopError } from '../host/backend/loop-guard.js';
import { GateClosedError, type DeferredStep, type RolloutCoordinator } from '../host/rollout-coordinator.js';
import { runTask } from '../host/run-task.js';
import type { HostState } from '../host/host-state.js';
import type { ScheduledStep } from '../inventory/steps.js';
import { NoShellError } from '../shell-protocol/wait-for-shell.js';
import { firstLine } from '../text/truncate.js';
import { UndoRunner } from './undo-runner.js';

// A connection that has been idle for longer is checked before the next task uses it.
const MAX_UNCHECKED_IDLE_MS = 1000;

export interface StepContext {
  step: ScheduledStep;
  batch: BatchNumber | undefined;
  coordinator: Omit<RolloutCoordinator, 'addCheck' | 'addFinalize'>;
}

type StepOutcome = Pick<TaskReport, 'value' | 'reason'> & { failure?: Failure | undefined };

/** Runs the steps of a run on one host, and records their results. The host ends with exactly one status. */
export class HostRun {
  /** The undo steps that have not run yet, oldest first. */
  readonly undoSteps: DeferredStep[] = [];
  /** The steps of `h.aroundRollback` that have not run yet, oldest first. */
  readonly stepsAroundRollback: DeferredStep[] = [];
  /** The finalize steps that have not run yet, oldest first. */
  readonly finalizeSteps: DeferredStep[] = [];
  /** Keeps the connection open after the host's last step, because the rollout may still need it. */
  keepConnected = false;
  /** Whether the run halted while the host waited at a gate, so that its task was left half done. */
  wasStoppedAtGate = false;
  readonly #taskReports: TaskReport[] = [];
  readonly #undoRunner: UndoRunner;
  #current: { startedAt: number; batch: number | undefined; checks: CheckReport[] } | undefined;
  #failure: Failure | undefined;
  #lastUsedAt = Infinity;
  #emittedStatus: Status | undefined;

  constructor(
    readonly index: number,
    readonly hostState: HostState,
    private readonly steps: readonly ScheduledStep[],
    readonly locks: readonly string[],
    private readonly cancel: AbortSignal,
  ) {
    this.#undoRunner = new UndoRunner(hostState);
  }

  get nextStep(): ScheduledStep | undefined {
    return this.steps[this.#taskReports.length];
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  /** Whether all its steps have passed, and none was rolled back. */
  get hasPassed(): boolean {
    return !this.nextStep && this.#status() === 'passed';
  }

  get isRunning(): boolean {
    return this.#current !== undefined;
  }

  /** Whether any task has run on it. */
  get hasRunTask(): boolean {
    return (
      this.wasStoppedAtGate ||
      this.#taskReports.some(({ status }) => status !== 'skipped' && status !== 'unreachable')
    );
  }

  get rollback(): HostReport['rollback'] {
    return this.#undoRunner.outcome;
  }

  /** Connects to the host. Later calls share the first attempt. */
  async connect(): Promise<void> {
    const { connection } = this.hostState;
    this.cancel.throwIfAborted();
    if (performance.now() - this.#lastUsedAt > MAX_UNCHECKED_IDLE_MS)
      await raceWithAbort(connection.check(), this.cancel);
    await raceWithAbort(connection.connect(), this.cancel);
    this.#lastUsedAt = performance.now();
  }

  /** Runs one step. Never throws: any error is recorded as this host's failure. */
  async run({ step, batch, coordinator }: StepContext): Promise<void> {
    const { hostState, cancel } = this;
    const checks: CheckReport[] = [];
    this.#current = { startedAt: performance.now(), batch: batch?.number, checks };
    hostState.log.emit({ type: 'task-start', task: step.name, batch });
    hostState.backend.startTask(step.name);
    let connected = false;
    try {
      // Connect even if the task sends no command, so that an unreachable host never passes.
      await this.connect();
      connected = true;
      const addCheck = (check: CheckReport): void => void checks.push(check);
      const addFinalize = (finalizeStep: DeferredStep): void => void this.finalizeSteps.push(finalizeStep);
      const options = { coordinator: { ...coordinator, addCheck, addFinalize }, cancel };
      const value = await runTask(hostState, options, step.run);
      const failure = failureOfChecks(checks);
      this.#endStep(step, failure ? 'failed' : 'passed', { value, failure });
    } catch (error) {
      if (error instanceof GateClosedError) {
        this.#endAtGate(step, error.message, failureOfChecks(checks));
        return;
      }
      const failure = toFailure(error, connected ? 'recipe' : 'internal');
      const wasReached = connected && !(error instanceof NoShellError);
      if (failure.kind === 'cancelled' && cancel.aborted) this.#endStep(step, 'cancelled', { failure });
      else if (hostState.backend.mayExplain(error)) this.#endSimulatedStep(step, error, failure);
      else this.#endStep(step, wasReached ? 'failed' : 'unreachable', { failure });
    }
  }

  /** Notes that the connection is idle from now on, so that `connect` checks it after a long wait. */
  reachGate(): void {
    this.#lastUsedAt = performance.now();
  }

  /** Records the batch in which the host passes the gate. */
  joinBatch(batch: BatchNumber | undefined): void {
    if (this.#current) this.#current.batch = batch?.number;
  }

  /** Fails the next step without running it, because the host could not be reached or locked. */
  failBeforeStart(error: unknown): void {
    const step = this.nextStep;
    if (!step || this.hasFailed) return;
    const failure = toFailure(error, 'internal');
    this.#endStep(step, error instanceof LockError ? 'failed' : 'unreachable', { failure });
    this.endIfDone();
  }

  /** Runs the given undo steps. By default it runs the host's own, and removes them from `undoSteps`. */
  async rollBack(steps = this.undoSteps.splice(0)): Promise<void> {
    if (steps.length === 0 || this.hostState.backend.isDryRun) return;
    this.#emittedStatus = undefined;
    const around = this.stepsAroundRollback.splice(0);
    const stepsThatRun = (when: DeferredStep['when']): DeferredStep[] =>
      around.filter((step) => step.when === when);
    // The list runs in reverse.
    await this.#undoRunner.run([...stepsThatRun('after'), ...steps, ...stepsThatRun('before')]);
  }

  /**
   * Call this after a step and its rollback. It skips the remaining steps after a failure. If no step is
   * left, it emits `host-end`, and closes the connection unless that is still needed.
   */
  endIfDone(): void {
    const failed = this.#taskReports.find(({ status }) => status !== 'passed');
    if (failed) this.#skipRest(`${failed.name} did not pass on this host`);
    if (this.nextStep || this.#emittedStatus === this.#status()) return;
    const hasStepsLeft = this.undoSteps.length > 0 || (this.hasPassed && this.finalizeSteps.length > 0);
    const isNeeded = this.keepConnected || this.locks.length > 0 || hasStepsLeft;
    if (!isNeeded && !this.hostState.isVisited) this.hostState.connection.close();
    this.hostState.log.emit({ type: 'host-end', status: (this.#emittedStatus = this.#status()) });
  }

  /**
   * Called when the run ends. Gives a status to every step and rollback that is running or has not started.
   */
  finish(whySkipped: string, isRollbackDue: boolean): void {
    const step = this.nextStep;
    if (step && this.#current) {
      const message =
        'the run ended before this task did, so its outcome is unknown.\nCheck the host before you retry.';
      this.#endStep(step, 'cancelled', { failure: plainFailure('cancelled', message) });
    }
    this.#undoRunner.abandon(
      isRollbackDue && !this.hostState.backend.isDryRun ? this.undoSteps.splice(0).length : 0,
    );
    if (!this.hasFailed) this.#skipRest(whySkipped);
    this.endIfDone();
  }

  /** `whyRolledBack` is the reason shown for tasks that passed and were then rolled back. */
  report(whyRolledBack: string, runStartedAt: number): HostReport {
    const { failures, period } = this.#undoRunner;
    const rollbackTime = period && {
      startMs: Math.round(period.start - runStartedAt),
      durationMs: Math.round(period.end - period.start),
    };
    const error = this.#failure ?? failures[0];
    const { facts, log, backend } = this.hostState;
    const { slowest } = log;
    const undone = (task: TaskReport): TaskReport => {
      if (task.status !== 'passed' || this.rollback === 'none' || this.hasFailed) return task;
      return { ...task, status: 'rolled-back', reason: `rolled back, as ${whyRolledBack}` };
    };
    return {
      name: this.hostState.name,
      status: this.#status(),
      rollback: this.rollback,
      durationMs: this.#taskReports.reduce((sum, { durationMs }) => sum + durationMs, 0),
      ...(error && { error }),
      ...(failures.length > 0 && { rollbackErrors: failures }),
      ...(facts.size > 0 && { facts: Object.fromEntries(facts) }),
      ...(backend.items && { plan: [...backend.items] }),
      ...(slowest.length > 0 && { slowest }),
      tasks: this.#taskReports.map(undone),
      ...(rollbackTime && { rollbackTime }),
    };
  }

  #endAtGate(step: ScheduledStep, cause: string, failure: Failure | undefined): void {
    if (failure) {
      this.#endStep(step, 'failed', { failure });
      return;
    }
    const reason = `stopped at the gate, as ${cause}`;
    this.wasStoppedAtGate = true;
    this.hostState.log.write('info', reason);
    this.#endStep(step, 'skipped', { reason });
  }

  #endSimulatedStep(step: ScheduledStep, error: unknown, { message, file, line }: Failure): void {
    const cause =
      error instanceof DryRunLoopError ? message : `it needs real results (${firstLine(message)})`;
    const place = file === undefined ? 'this point' : `${file}:${line ?? 1}`;
    const reason = `not previewable past ${place}: ${cause}`;
    const { hostState } = this;
    hostState.log.write('warning', `${step.name} is ${reason}`);
    hostState.backend.recordUnknown(
      { hostState, log: hostState.log },
      'the rest of the task, past',
      `${place}: ${cause}`,
    );
    this.#endStep(step, 'passed', { reason });
  }

  #endStep(step: ScheduledStep, status: Status, { value, reason, failure }: StepOutcome): void {
    // An abandoned step may end after `finish` has already recorded its status.
    if (step !== this.nextStep) return;
    const { startedAt = performance.now(), batch, checks = [] } = this.#current ?? {};
    const durationMs = Math.round(performance.now() - startedAt);
    [this.#current, this.#failure, this.#lastUsedAt] = [undefined, failure, performance.now()];
    this.#taskReports.push({
      name: step.name,
      status,
      durationMs,
      ...(value !== undefined && { value }),
      ...(reason !== undefined && { reason }),
      ...(batch !== undefined && { batch }),
      ...(checks.length > 0 && { checks }),
    });
    this.hostState.log.emit({ type: 'task-end', task: step.name, status, durationMs, failure });
  }

  #skipRest(reason: string): void {
    for (const { name } of this.steps.slice(this.#taskReports.length)) {
      this.#taskReports.push({ name, status: 'skipped', durationMs: 0, reason });
      this.hostState.log.write('info', `${name} skipped: ${reason}`);
      this.#emittedStatus = undefined;
    }
  }

  #status(): Status {
    if (!this.hasFailed && this.rollback !== 'none')
      return this.rollback === 'done' ? 'rolled-back' : 'failed';
    return this.#taskReports.find(({ status }) => status !== 'passed')?.status ?? 'passed';
  }
}

function failureOfChecks(checks: CheckReport[]): Failure | undefined {
  const [first, ...others] = checks.filter(({ error }) => error);
  if (!first?.error) return undefined;
  const more =
    others.length > 0 ? `\nThese checks failed too: ${others.map(({ name }) => name).join(', ')}.` : '';
  return {
    ...first.error,
    kind: 'check',
    message: `the check "${first.name}" failed: ${first.error.message}${more}`,
  };
}
