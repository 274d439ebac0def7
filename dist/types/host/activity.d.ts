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
export declare class Activity {
    #private;
    private readonly target;
    readonly assignment: Assignment;
    readonly commands: PendingWork;
    readonly blocks: PendingWork;
    /** Takes what the recipe writes to the process's own streams. */
    readonly console: LineBuffer;
    /** An activity that has ended takes neither output nor blame. */
    ended: boolean;
    failedChecks: number;
    constructor(target: HostTarget, assignment: Assignment);
    /** Aborted at the first failure. The reason is `{ error }`, as the error may be `undefined`. */
    get interrupted(): AbortSignal;
    /** Ends the body early, though not the commands that it has started. */
    fail(error: unknown): void;
    /** Starts work that the activity then waits for. */
    start<T>(kind: 'commands' | 'blocks', work: () => Promise<T>): Promise<T>;
    checkNotEnded(): void;
}
