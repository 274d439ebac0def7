import { CancelledError, unlessAborted } from '../errors/cancellation.js';
import { LockError } from '../errors/lock-error.js';
import type { BatchNumber } from '../events/events.js';
import { failureOf } from '../events/failure.js';
import type { CheckReport, Failure, HostReport, Status, TaskReport } from '../events/report.js';
import type { Team, UndoStep } from '../host/activity.js';
import { perform } from '../host/perform.js';
import { LoopCutOff, Preview } from '../host/preview.js';
import type { HostTarget } from '../host/target.js';
import type { Step } from '../inventory/steps.js';
import { NoShellError } from '../ssh/start-shell.js';
import { firstLine } from '../text/clip.js';
import { Undoing } from './undo.js';

export interface Turn {
  step: Step;
  batch: BatchNumber | undefined;
  team: Omit<Team, 'addCheck'>;
}

/** One host's way through the steps of a run. It ends with exactly one status. */
export class HostRun {
  /** The steps that would undo its work, oldest first. */
  readonly undoSteps: UndoStep[] = [];
  /** Set when the rollout wants its connection even after its last step. */
  isNeededLater = false;
  readonly #done: TaskReport[] = [];
  readonly #undoing: Undoing;
  #current: { startedAt: number; batch: number | undefined; checks: CheckReport[] } | undefined;
  #failure: Failure | undefined;
  #reaching: Promise<void> | undefined;
  #announced: Status | undefined;

  constructor(
    readonly index: number,
    readonly target: HostTarget,
    private readonly steps: readonly Step[],
    readonly locks: readonly string[],
    private readonly cancel: AbortSignal,
  ) {
    this.#undoing = new Undoing(target);
  }

  get nextStep(): Step | undefined {
    return this.steps[this.#done.length];
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  get isWorking(): boolean {
    return this.#current !== undefined;
  }

  /** Whether any task has run on it. */
  get wasTouched(): boolean {
    return this.#done.some(({ status }) => status !== 'skipped' && status !== 'unreachable');
  }

  get rollback(): HostReport['rollback'] {
    return this.#undoing.outcome;
  }

  /** Connects, once. */
  reach(): Promise<void> {
    const { remote } = this.target;
    this.cancel.throwIfAborted();
    return remote instanceof Preview
      ? Promise.resolve()
      : unlessAborted((this.#reaching ??= remote.connect()), this.cancel);
  }

  /** Never throws: whatever goes wrong is this host's failure alone. */
  async run({ step, batch, team }: Turn): Promise<void> {
    const { target, cancel } = this;
    const checks: CheckReport[] = [];
    this.#current = { startedAt: performance.now(), batch: batch?.number, checks };
    target.log.emit({ type: 'task-start', task: step.name, batch });
    if (target.remote instanceof Preview) target.remote.startTask();
    let reached = false;
    try {
      // Even for a task that sends no command, so that a host never passes unreached.
      await this.reach();
      reached = true;
      const addCheck = (check: CheckReport): void => void checks.push(check);
      const value = await perform(target, { team: { ...team, addCheck }, cancel }, step.run);
      const failure = failedChecks(checks);
      this.#endStep(step, failure ? 'failed' : 'passed', { value }, failure);
    } catch (error) {
      const failure = failureOf(error, reached ? 'recipe' : 'internal');
      if (failure.kind === 'cancelled' && cancel.aborted) this.#endStep(step, 'cancelled', {}, failure);
      else if (target.remote instanceof Preview && target.remote.hasPretended)
        this.#endPreview(step, error, failure);
      else
        this.#endStep(
          step,
          reached && !(error instanceof NoShellError) ? 'failed' : 'unreachable',
          {},
          failure,
        );
    }
  }

  /** For a host that could not be reached or locked. */
  failBeforeStart(error: unknown): void {
    const step = this.nextStep;
    if (!step || this.hasFailed) return;
    this.#endStep(
      step,
      error instanceof LockError ? 'failed' : 'unreachable',
      {},
      failureOf(error, 'internal'),
    );
    this.settle();
  }

  /** Runs these undo steps, or else its own, which then count as done. */
  async rollBack(steps = this.undoSteps.splice(0)): Promise<void> {
    if (steps.length === 0 || this.target.remote instanceof Preview) return;
    this.#announced = undefined;
    await this.#undoing.run(steps);
  }

  /** After a step, and its rollback if it failed: says so if the host has nothing more to do. */
  settle(): void {
    const failed = this.#done.find(({ status }) => status !== 'passed');
    if (failed) this.#skipRest(`${failed.name} did not pass on this host`);
    if (this.nextStep || this.#announced === this.#status()) return;
    const isNeeded = this.isNeededLater || this.locks.length > 0 || this.undoSteps.length > 0;
    if (!isNeeded && !(this.target.remote instanceof Preview)) this.target.remote.close();
    this.target.log.emit({ type: 'host-end', status: (this.#announced = this.#status()) });
  }

  /** Gives every step that is left a status, and a step or a rollback that is still running too. */
  finish(whySkipped: string, isRollbackDue: boolean): void {
    const step = this.nextStep;
    if (step && this.#current) {
      const message =
        'the run ended before this task did, so its outcome is unknown.\nCheck the host before you retry.';
      this.#endStep(step, 'cancelled', {}, failureOf(new CancelledError(message), 'internal'));
    }
    this.#undoing.abandon(isRollbackDue ? this.undoSteps.splice(0).length : 0);
    if (!this.hasFailed) this.#skipRest(whySkipped);
    this.settle();
  }

  /** `whyRolledBack` is the reason for tasks that passed and were undone. */
  report(whyRolledBack: string): HostReport {
    const { failures } = this.#undoing;
    const error = this.#failure ?? failures[0];
    const { slowest } = this.target.log;
    const undone = (task: TaskReport): TaskReport => {
      if (task.status !== 'passed' || this.rollback === 'none' || this.hasFailed) return task;
      return { ...task, status: 'rolled-back', reason: `rolled back, as ${whyRolledBack}` };
    };
    return {
      name: this.target.name,
      status: this.#status(),
      rollback: this.rollback,
      durationMs: this.#done.reduce((sum, { durationMs }) => sum + durationMs, 0),
      ...(error && { error }),
      ...(failures.length > 0 && { rollbackErrors: failures }),
      ...(slowest.length > 0 && { slowest }),
      tasks: this.#done.map(undone),
    };
  }

  #endPreview(step: Step, error: unknown, { message, file, line }: Failure): void {
    const cause = error instanceof LoopCutOff ? message : `it needs real results (${firstLine(message)})`;
    const reason = `not previewable past ${file === undefined ? 'this point' : `${file}:${line ?? 1}`}: ${cause}`;
    this.target.log.write('warning', `${step.name} is ${reason}`);
    this.#endStep(step, 'passed', { reason }, undefined);
  }

  #endStep(
    step: Step,
    status: Status,
    { value, reason }: Partial<TaskReport>,
    failure: Failure | undefined,
  ): void {
    // An abandoned step may still end after `finish` has spoken for it.
    if (step !== this.nextStep) return;
    const { startedAt = performance.now(), batch, checks = [] } = this.#current ?? {};
    const durationMs = Math.round(performance.now() - startedAt);
    [this.#current, this.#failure] = [undefined, failure];
    this.#done.push({
      name: step.name,
      status,
      durationMs,
      ...(value !== undefined && { value }),
      ...(reason !== undefined && { reason }),
      ...(batch !== undefined && { batch }),
      ...(checks.length > 0 && { checks }),
    });
    this.target.log.emit({ type: 'task-end', task: step.name, status, durationMs, failure });
  }

  #skipRest(reason: string): void {
    for (const { name } of this.steps.slice(this.#done.length)) {
      this.#done.push({ name, status: 'skipped', durationMs: 0, reason });
      this.target.log.write('info', `${name} skipped: ${reason}`);
      this.#announced = undefined;
    }
  }

  #status(): Status {
    if (!this.hasFailed && this.rollback !== 'none')
      return this.rollback === 'done' ? 'rolled-back' : 'failed';
    return this.#done.find(({ status }) => status !== 'passed')?.status ?? 'passed';
  }
}

function failedChecks(checks: CheckReport[]): Failure | undefined {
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
