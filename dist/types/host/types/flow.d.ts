import type { Duration } from './commands.js';
import type { HostContext } from './context.js';
/** What every declared task has. */
export interface TaskIdentity {
    /** What it is. */
    readonly kind: 'task';
    /** Its full name, such as `web.deploy`. */
    readonly name: string;
}
/** A declared task, or its name. */
export type TaskName = string | TaskIdentity;
/** What runs before or after a task: another task, or a function that gets `h` and the task's arguments. */
export type Hook<Args extends unknown[] = never[]> = TaskName | ((h: HostContext, ...args: Args) => unknown);
/** How `h.retry` goes about it. */
export interface RetryOptions {
    /** The most tries. It is 3, or unlimited if `timeout` is given. */
    attempts?: number | undefined;
    /** The pause between tries. It is 1 s if not given. */
    delay?: Duration | undefined;
    /** No try starts after this long. */
    timeout?: Duration | undefined;
}
/** The members of `h` that call tasks, wait and try again. */
export interface Flow {
    /** Calls a task by its name, on this host, and resolves to its value. */
    readonly call: (task: TaskName, ...args: unknown[]) => Promise<unknown>;
    /** Runs a hook before each call of a task, at any depth, until the current task ends. */
    readonly before: (task: TaskName, hook: Hook) => void;
    /** The same, after each call that succeeds. */
    readonly after: (task: TaskName, hook: Hook) => void;
    /** Waits. A number is seconds. A cancel ends the wait, and a dry run skips it. */
    readonly sleep: (duration: Duration) => Promise<void>;
    /**
     * Runs a block again while it throws, and resolves to its value. Its commands run again too.
     * @example await h.retry(() => h.$`pg_isready`, { timeout: '1m' });
     */
    readonly retry: {
        <T>(block: (attempt: number) => T, options?: RetryOptions): Promise<Awaited<T>>;
        <T>(options: RetryOptions, block: (attempt: number) => T): Promise<Awaited<T>>;
    };
}
/** The members of `h` through which a host takes part in a rollout. */
export interface Teamwork {
    /**
     * The first host to arrive runs the block. All others, in later batches too, get its value or its failure.
     * A sharded run needs `perShard`, since each shard then runs it.
     */
    readonly once: <T>(name: string, block: () => T, options?: {
        perShard?: boolean | undefined;
    }) => Promise<Awaited<T>>;
    /** Waits until every other host of the batch has come here too, or has ended. */
    readonly barrier: (name: string) => Promise<void>;
    /** Adds a step to this host's rollback. Steps run last first, in the directory and as the user of now. */
    readonly undo: (step: (h: HostContext) => unknown) => void;
    /**
     * A test case of its own, which fails if the block throws or gives `false`. The task goes on, and the host
     * fails at its end. Resolves to whether it passed.
     */
    readonly check: (name: string, block: () => unknown) => Promise<boolean>;
}
