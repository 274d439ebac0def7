import type { Activity } from './activity.js';
import type { PendingWork } from './pending-work.js';
import type { HostTarget } from './target.js';
import type { Hook } from './types/flow.js';
export interface HookEntry {
    when: 'before' | 'after';
    task: string;
    hook: Hook;
}
/** One call of a task. */
export interface Frame {
    /** The full name of the task whose body runs. */
    task: string;
    caller: Frame | undefined;
    vars: Readonly<Record<string, unknown>>;
    /** Those that `h.before` and `h.after` have added. */
    hooks: HookEntry[];
    runningHook?: HookEntry;
}
/** Where, as whom and for what a block runs its commands. It follows the block through every `await`. */
export interface Scope {
    readonly target: HostTarget;
    readonly activity: Activity;
    readonly frame: Frame;
    /** Set by `cd`. It is absolute wherever the host has told us its login's directory. */
    directory?: string | undefined;
    /** Set by `sudo`. */
    readonly user?: string | undefined;
    readonly env: Readonly<Record<string, string>>;
    /** Set by `withExclude`: absolute paths that uploads of trees leave alone. */
    readonly excluded?: readonly string[] | undefined;
    /** The name of the `once` block that this is inside. */
    readonly once?: string | undefined;
    /** What the `once`, check or hook around this block has started. */
    readonly started?: PendingWork | undefined;
}
export declare function currentScope(isWanted: (scope: Scope) => boolean): Scope | undefined;
export declare function inScope<T>(scope: Scope, block: () => T): T;
