import { CancelledError, unlessAborted } from '../errors/cancellation.js';
import type { EventBus } from '../events/bus.js';
import { failureOf } from '../events/failure.js';
import type { Failure, HostReport, Status, TaskReport } from '../events/report.js';
import { Capture } from '../host/capture.js';
import type { CommandTarget } from '../host/command.js';
import { perform } from '../host/perform.js';
import type { Step } from '../inventory/plan.js';

// Twice what the Action's outputs can hold in all.
const EXEC_CAPTURE_BYTES = 1024 * 1024;

export interface ExecOutput {
  text: string;
  complete: boolean;
}

/** One host's way through the steps of a run. It ends with exactly one status. */
export class HostRun {
  readonly #done: TaskReport[] = [];
  #startedAt: number | undefined;
  #failure: Failure | undefined;
  #execStdout: Capture | undefined;

  constructor(
    private readonly index: number,
    private readonly steps: readonly Step[],
    private readonly target: CommandTarget,
    private readonly bus: EventBus,
  ) {}

  get nextStep(): Step | undefined {
    return this.steps[this.#done.length];
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  get execOutput(): ExecOutput | undefined {
    return this.#execStdout && { text: this.#execStdout.text(), complete: !this.#execStdout.overflowed };
  }

  /** Never throws: whatever goes wrong is this host's failure alone. */
  async run(step: Step): Promise<void> {
    this.#startedAt = performance.now();
    this.bus.emit({ type: 'task-start', host: this.index, task: step.name });
    // Even for a task that sends no command, so that a host never passes unreached.
    let reached = this.#done.length > 0;
    try {
      if (!reached) await unlessAborted(this.target.remote.connect(), this.target.cancel);
      reached = true;
      this.#endStep(step, 'passed', await this.#perform(step));
    } catch (error) {
      const failure = failureOf(error, reached ? 'recipe' : 'internal');
      const cancelled = failure.kind === 'cancelled' && this.target.cancel.aborted;
      this.#failStep(step, cancelled ? 'cancelled' : reached ? 'failed' : 'unreachable', failure);
    }
  }

  /** Gives every step that is left a status, and a step that is still running too. */
  finish(whySkipped: string): void {
    const step = this.nextStep;
    if (!step) return;
    if (this.#startedAt === undefined) {
      this.#skipRest(whySkipped);
    } else {
      const message =
        'the run ended before this task did, so its outcome is unknown.\nCheck the host before you retry.';
      this.#failStep(step, 'cancelled', failureOf(new CancelledError(message), 'internal'));
    }
  }

  report(): HostReport {
    return {
      name: this.target.name,
      status: this.#status(),
      rollback: 'none',
      durationMs: this.#done.reduce((sum, { durationMs }) => sum + durationMs, 0),
      ...(this.#failure && { error: this.#failure }),
      tasks: this.#done,
    };
  }

  async #perform({ work }: Step): Promise<unknown> {
    if ('task' in work) return perform(this.target, work.task.body);
    const stdout = (this.#execStdout = new Capture(EXEC_CAPTURE_BYTES));
    const onStdout = (chunk: Buffer): void => {
      stdout.write(chunk);
    };
    await perform({ ...this.target, onStdout }, (h) => h.exec(work.script, { capture: false }));
    return undefined;
  }

  #failStep(step: Step, status: Status, failure: Failure): void {
    if (step !== this.nextStep) return;
    this.#failure = failure;
    this.#endStep(step, status, undefined);
    if (this.#done.length < this.steps.length) this.#skipRest(`${step.name} did not pass on this host`);
  }

  #endStep(step: Step, status: Status, value: unknown): void {
    // An abandoned step may still end after `finish` has spoken for it.
    if (step !== this.nextStep) return;
    const durationMs = Math.round(performance.now() - (this.#startedAt ?? 0));
    this.#startedAt = undefined;
    this.#done.push({ name: step.name, status, durationMs, ...(value !== undefined && { value }) });
    this.bus.emit({
      type: 'task-end',
      host: this.index,
      task: step.name,
      status,
      durationMs,
      failure: this.#failure,
    });
    if (this.#done.length === this.steps.length) this.#end();
  }

  #skipRest(reason: string): void {
    for (const { name } of this.steps.slice(this.#done.length)) {
      this.#done.push({ name, status: 'skipped', durationMs: 0, reason });
      this.bus.emit({ type: 'lines', host: this.index, kind: 'info', text: `${name} skipped: ${reason}` });
    }
    this.#end();
  }

  #end(): void {
    this.target.remote.close();
    this.bus.emit({ type: 'host-end', host: this.index, status: this.#status() });
  }

  #status(): Status {
    return this.#done.find(({ status }) => status !== 'passed')?.status ?? 'passed';
  }
}
