import { setMaxListeners } from 'node:events';
import { UsageError } from '../errors/usage-error.js';
import type { LineBuffer } from '../events/line-buffer.js';
import type { CheckReport } from '../events/report.js';
import { PendingWork } from './pending-work.js';
import type { Scope } from './scope.js';
import type { HostTarget } from './target.js';
import type { HostContext } from './types/context.js';

export interface UndoStep {
  run: (h: HostContext) => unknown;
  scope: Scope;
}

/** The rollout, as a task at work on one host takes part in it. */
export interface Team {
  hosts: readonly string[];
  isSharded: boolean;
  once: (name: string, block: () => Promise<unknown>) => Promise<unknown>;
  barrier: (name: string) => Promise<void>;
  addUndo: (step: UndoStep) => void;
  addCheck: (check: CheckReport) => void;
}

export interface Assignment {
  team: Team;
  /** Stops the commands that are running. */
  cancel: AbortSignal;
  /** Set where the body is a program that goes on after a cancel, and must be told of it. */
  isOpenEnded?: boolean;
  /** Set for an undo step, which goes on where it was registered. */
  undoing?: Scope | undefined;
}

/** A requested task or an undo step at work on a host, with all that it has started. */
export class Activity {
  readonly commands = new PendingWork();
  readonly blocks = new PendingWork();
  /** Takes what the recipe writes to the process's own streams. */
  readonly console: LineBuffer;
  /** An activity that has ended takes neither output nor blame. */
  ended = false;
  failedChecks = 0;
  readonly #interrupt = new AbortController();

  constructor(
    private readonly target: HostTarget,
    readonly assignment: Assignment,
  ) {
    setMaxListeners(0, this.interrupted);
    this.console = target.log.buffer('info');
  }

  /** Aborted at the first failure. The reason is `{ error }`, as the error may be `undefined`. */
  get interrupted(): AbortSignal {
    return this.#interrupt.signal;
  }

  /** Ends the body early, though not the commands that it has started. */
  fail(error: unknown): void {
    this.#interrupt.abort({ error });
  }

  /** Starts work that the activity then waits for. */
  start<T>(kind: 'commands' | 'blocks', work: () => Promise<T>): Promise<T> {
    if (this.assignment.isOpenEnded && (this.ended || this.interrupted.aborted))
      return Promise.reject(
        new UsageError(`The connection to ${this.target.name} is closed. Connect again.`),
      );
    // Nothing waits for an interrupted task. An error here would only feed a retry loop in it.
    if (this.interrupted.aborted) return new Promise(() => undefined);
    this.checkNotEnded();
    return this[kind].track(work());
  }

  checkNotEnded(): void {
    if (!this.ended || this.interrupted.aborted) return;
    throw new UsageError(`This ran after its task had ended on ${this.target.name}. Add the missing await.`);
  }
}
