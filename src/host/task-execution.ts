import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { UsageError } from '../errors/usage-error.js';
import { LineBuffer } from '../events/line-buffer.js';
import { UnreadCalls } from './mistakes/unread-calls.js';
import { PendingWork, watchPromise } from './pending-work.js';
import type { HostState } from './host-state.js';
import type { Call } from './waiting/call.js';

/** The tasks that are running now, in all runs of this process. */
export const runningExecutions = new Set<TaskExecution>();

/**
 * The state of a requested task or an undo step while it runs on one host.
 *
 * It tracks the work that the task starts, awaited or not: `commands` are operations on the host, and
 * `blocks` are recipe callbacks, such as that of `h.within`. The first failure or a cancel interrupts the
 * task. From then on it can start no new work, but `runTask` still waits for the commands that are already
 * running.
 */
export class TaskExecution {
  readonly commands = new PendingWork();
  readonly blocks = new PendingWork();
  /** Receives what the recipe writes to process.stdout and process.stderr. */
  readonly console: LineBuffer;
  /** Once this is set, console output and uncaught errors are no longer attributed to this task. */
  ended = false;
  failedChecks = 0;
  /** How many of each have started and not yet ended. */
  readonly open = { blocks: 0, 'visits inside visits': 0 };
  /** The calls of `h` that have not ended, and the latest call. They say what the task is waiting for. */
  readonly pendingCalls = new Set<Call>();
  lastCall: Call | undefined;
  readonly runningCommands = new Set<{ label: string; isInteractive: boolean }>();
  readonly unreadCalls = new UnreadCalls();
  /** The names that the task has passed to `h.once`. */
  readonly onceNames = new Set<string>();
  /** What interrupted the task. It is not the signal's reason, because a recipe can throw `undefined`. */
  error: unknown;
  /** Set by `failAtEnd`. */
  lateFailure: Error | undefined;
  /** The running operations, each with the signal that stops it. */
  readonly #operations = new Map<Promise<unknown>, AbortSignal>();
  #pendingCheck: Promise<void> | undefined;
  readonly #interrupt = new AbortController();
  /** Aborts at the first failure. */
  readonly interrupted: AbortSignal = this.#interrupt.signal;

  constructor(
    readonly hostState: HostState,
    readonly isOpenEnded: boolean,
  ) {
    setMaxListeners(0, this.interrupted);
    this.console = new LineBuffer(hostState.log.masker, hostState.log.write.bind(hostState.log, 'info'));
  }

  /** Interrupts the task. Commands that it has already started keep running. */
  fail(error: unknown): void {
    if (!this.interrupted.aborted) this.error = error;
    this.#interrupt.abort();
  }

  /** Lets the task continue, and fails it when it ends. As after a failed check, no after hook runs. */
  failAtEnd(error: Error): void {
    this.lateFailure ??= error;
    this.failedChecks++;
  }

  /** Holds back new work until the next turn of the event loop, and then calls `check`, which may fail the task. */
  checkBeforeMoreWork(check: () => void): void {
    this.#pendingCheck = nextTurn().then(() => {
      this.#pendingCheck = undefined;
      check();
    });
  }

  /** Starts `work` and tracks it, so that the task waits for it. `cancel` is the signal that stops it. */
  start<T>(kind: 'commands' | 'blocks', cancel: AbortSignal, work: () => Promise<T>): Promise<T> {
    if (this.isOpenEnded && (this.ended || this.interrupted.aborted))
      return Promise.reject(
        new UsageError(`The connection to ${this.hostState.name} is closed. Connect again.`),
      );
    // Never settle: nothing waits for an interrupted task, and an error could keep its retry loop running.
    if (this.interrupted.aborted) return new Promise(() => undefined);
    this.checkNotEnded();
    const afterCheck = this.#pendingCheck?.then(() => {
      if (this.interrupted.aborted) throw this.error;
      return work();
    });
    const running = afterCheck ?? work();
    if (kind === 'commands') {
      this.#operations.set(running, cancel);
      watchPromise(running, () => this.#operations.delete(running));
    }
    return this[kind].track(running);
  }

  /** Waits until the operations that were told to stop have ended. */
  async stoppedOperations(): Promise<void> {
    await Promise.allSettled(
      [...this.#operations].flatMap(([running, { aborted }]) => (aborted ? [running] : [])),
    );
  }

  checkNotEnded(): void {
    if (!this.ended || this.interrupted.aborted) return;
    throw new UsageError(
      `This ran after its task had ended on ${this.hostState.name}. Add the missing await.`,
    );
  }
}
