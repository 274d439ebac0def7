import type { CommandMethods, CommandValue, Duration } from './commands.js';
import type { FileMethods } from './files.js';
import type { ReportingMethods } from './reporting.js';
import type { ScopeMethods } from './scopes.js';
import type { TaskReference } from './task-reference.js';
import type { TransferMethods } from './transfers.js';
import type { Truthy, UntilOptions } from './until.js';
/**
 * The types of the variables in `h.vars`. Add your own with module augmentation. A variable that is not
 * listed has the type `CommandValue`.
 * @example declare module 'salticid-ci' { interface Vars { port: number } }
 */
export interface Vars {
}
/** The members of `h` that need no connection. A task's `lock` function receives only these. */
export interface HostInfo {
    /** The host's name, as written in the recipe, the inventory or the `hosts` setting. */
    readonly name: string;
    /**
     * This host's variables, from `set()`, the `vars` options and the `var` setting. A value that a task
     * assigns here lasts for the rest of the run, and only this host sees it.
     */
    readonly vars: Vars & Record<string, CommandValue>;
    /** The name of this host's environment in this run, or `undefined` if the host is in none. */
    readonly environment: string | undefined;
    /**
     * Returns whether this host has a role. Pass a declared role or its name.
     * @example if (h.hasRole('db')) await h.$`bin/migrate`;
     */
    readonly hasRole: (role: string | {
        readonly kind: 'role';
        readonly name: string;
    }) => boolean;
    /**
     * Returns whether this host is in a group, directly or through a nested group. Pass a declared group or its
     * name.
     * @example const workers = h.inGroup('production') ? 8 : 2;
     */
    readonly inGroup: (group: string | {
        readonly kind: 'group';
        readonly name: string;
    }) => boolean;
    /**
     * Returns the names of the hosts that are declared for a role or group, in the order of their declaration.
     * It leaves out those whose environment is not this host's. Unlike `h.hosts`, it does not depend on which
     * hosts the run works on. It takes what a task's `on` option takes.
     * @example if (h.hostsOf('web')[0] === h.name) await h.$`crontab jobs.cron`;
     */
    readonly hostsOf: (hosts: HostsReference | readonly HostsReference[]) => string[];
}
/** A declared host, group or role, its name, or a `*` pattern. */
type HostsReference = string | {
    readonly kind: 'host' | 'group' | 'role';
    readonly name: string;
};
/**
 * The object that a task receives as its first argument, usually named `h`. It runs commands and transfers
 * files on one host. Its methods are bound, so you can destructure it.
 * @example task('uptime', async ({ $ }) => $`uptime`);
 */
export interface HostContext extends HostInfo, CommandMethods, ScopeMethods, FileMethods, TransferMethods, FlowMethods, RolloutMethods, ReportingMethods {
    /** The user that commands run as: the login user, or inside `h.sudo` the user of that block. */
    readonly user: string;
    /**
     * The names of all hosts, in all batches, of the task that the run started. A task that is called by
     * another task sees its caller's list.
     */
    readonly hosts: readonly string[];
    /** A random ID for this run. It is the same for all hosts and tasks. */
    readonly runId: string;
    /**
     * Whether this is a dry run or a plan, in which `h` changes nothing. The recipe's own code still runs,
     * so check this before any side effect that does not go through `h`, such as a `fetch`.
     */
    readonly dryRun: boolean;
    /** Whether this is a plan, in which questions and `readOnly` commands really run. `dryRun` is then true too. */
    readonly plan: boolean;
    /**
     * Runs `block` with an `h` for another host, and resolves to its result. `host` is a declared host, its
     * name, or an address. The block starts in that login's directory, and waits for commands that it did not
     * await. Its log and its failure belong to the calling host. An undo step that it registers runs on the
     * other host when the caller is rolled back.
     * @example await h.on('lb', (lb) => lb.$`bin/disable ${h.name}`);
     */
    readonly on: <T>(host: string | {
        readonly kind: 'host';
        readonly name: string;
    }, block: (h: HostContext) => T) => Promise<Awaited<T>>;
    /**
     * Returns the value that is kept under `key`. The first call makes it with `create`. By default each host
     * has its own value until the run ends, also when it is reached through `h.on`.
     * @example h.store(Symbol.for('restarted'), () => new Set<string>()).add('nginx');
     */
    readonly store: <T>(key: symbol, create: () => T, options?: StoreOptions) => T;
    /**
     * Writes a message to this host's log. Values are formatted as by `console.log`.
     * @example h.log('Deployed', commit);
     */
    readonly log: (...values: unknown[]) => void;
    /**
     * Writes a warning to this host's log. Unlike `h.log`, it is shown even with the `quiet` setting.
     * @example h.warn('The disk is almost full');
     */
    readonly warn: (...values: unknown[]) => void;
}
/**
 * Code that runs before or after a task. It is another task, the name of one, or a function. A function
 * receives `h` and the arguments of the task that it is attached to.
 */
export type Hook<Args extends unknown[] = never[]> = TaskReference | ((h: HostContext, ...args: Args) => unknown);
/** Options for `h.store`. */
export interface StoreOptions {
    /**
     * Who shares the value. `'host'`, the default, is this host in this run. `'task'` is this host in the task
     * that the run started, with the tasks that it calls and their undo and finalize steps. `'run'` is all hosts.
     */
    scope?: 'host' | 'task' | 'run' | undefined;
}
/** Options for `h.retry`. */
export interface RetryOptions {
    /** The maximum number of attempts. The default is 3, or no limit if `timeout` is set. */
    attempts?: number | undefined;
    /** How long to wait between attempts. The default is 1 second. */
    delay?: Duration | undefined;
    /** How long to keep retrying. No attempt starts after this time, but a running one is not stopped. */
    timeout?: Duration | undefined;
}
/** The methods of `h` that call other tasks, add hooks, wait and retry. */
export interface FlowMethods {
    /**
     * Runs another task on this host, with its hooks, and resolves to its result. `task` is a declared task or
     * its name, and `args` are passed on to it.
     * @example await h.call('web.restart', 'nginx');
     */
    readonly call: (task: TaskReference, ...args: unknown[]) => Promise<unknown>;
    /**
     * Adds a hook that runs before each call of `task`, including calls made by nested tasks. The hook is
     * removed when the current task ends.
     * @example h.before('restart', () => h.$`bin/maintenance on`);
     */
    readonly before: (task: TaskReference, hook: Hook) => void;
    /**
     * Adds a hook that runs after each successful call of `task`, including calls made by nested tasks. The
     * hook is removed when the current task ends.
     * @example h.after('restart', () => h.$`bin/maintenance off`);
     */
    readonly after: (task: TaskReference, hook: Hook) => void;
    /**
     * Runs `block`, and resolves to its result once the commands that it did not await have ended too. If one
     * of those fails, so does the call.
     * @example await h.complete(() => { for (const name of ['a', 'b']) void h.$`bin/warm ${name}`; });
     */
    readonly complete: <T>(block: () => T) => Promise<Awaited<T>>;
    /**
     * Waits for a duration such as `'500ms'` or `'30s'`. A number means seconds. Cancelling the run interrupts
     * the wait, and a dry run skips it.
     * @example await h.sleep('5s');
     */
    readonly sleep: (duration: Duration) => Promise<void>;
    /**
     * Runs `block` until it succeeds, and resolves to its result. By default it makes 3 attempts, 1 second
     * apart, and then throws the last error. Each attempt runs the block's commands again, so they must be safe
     * to repeat. Only an error causes another attempt. To wait for a condition, use `h.until`.
     * @example await h.retry(() => h.$`pg_isready`, { timeout: '1m' });
     */
    readonly retry: {
        /**
         * Runs `block` until it succeeds, and resolves to its result. By default it makes 3 attempts, 1 second
         * apart, and then throws the last error. Each attempt runs the block's commands again, so they must be
         * safe to repeat. `block` receives the attempt number, starting at 1.
         * @example await h.retry(() => h.$`pg_isready`, { timeout: '1m' });
         */
        <T>(block: (attempt: number) => T, options?: RetryOptions): Promise<Awaited<T>>;
        /**
         * Runs `block` until it succeeds, and resolves to its result. By default it makes 3 attempts, 1 second
         * apart, and then throws the last error. Each attempt runs the block's commands again, so they must be
         * safe to repeat. `block` receives the attempt number, starting at 1.
         * @example await h.retry({ attempts: 5, delay: '2s' }, () => h.$`pg_isready`);
         */
        <T>(options: RetryOptions, block: (attempt: number) => T): Promise<Awaited<T>>;
    };
    /**
     * Calls `block` until it returns a truthy value, and resolves to that value. An error, or a result that is
     * not `ok`, counts as "not yet". By default it tries every second, and after 60 seconds it throws with the
     * last reason. A dry run calls `block` once and continues with whatever it returned.
     * @example await h.until(() => h.test`curl -fsS localhost:3000/health`, { timeout: '2m' });
     */
    readonly until: <T>(block: () => T, options?: UntilOptions) => Promise<Truthy<Awaited<T>>>;
}
/** The methods of `h` that coordinate the hosts of a rollout, and record checks and undo steps. */
export interface RolloutMethods {
    /**
     * Runs `block` on only one host: the first that reaches this call with this `name`. The other hosts,
     * including those in later batches, wait for it and get the same result or error.
     *
     * In a sharded run, every shard would run the block. That is an error unless you pass `perShard: true`.
     * @example await h.once('migrate', () => h.$`bin/migrate`);
     */
    readonly once: <T>(name: string, block: () => T, options?: {
        perShard?: boolean | undefined;
    }) => Promise<Awaited<T>>;
    /**
     * Waits until every other host in the current batch has reached the barrier with this `name`, or has
     * finished or failed.
     * @example await h.barrier('uploaded');
     */
    readonly barrier: (name: string) => Promise<void>;
    /**
     * In a task with `gated: true`, waits until every host has reached this call, and then until this host's
     * batch begins. If the run halts first, the task ends here. In any other task, and once the host has passed
     * the gate, it returns at once.
     * @example await h.gate();
     */
    readonly gate: () => Promise<void>;
    /**
     * Registers a step to run if this host is rolled back, which by default happens when it fails or is
     * cancelled. Steps run in reverse order, with the directory, user and environment variables that were
     * active when `undo()` was called. Register a step before the change that it reverts.
     * @example h.undo(() => h.$`git checkout ${previousCommit}`);
     */
    readonly undo: (step: (h: HostContext) => unknown) => void;
    /**
     * Registers steps to run around this host's rollback. `before` runs ahead of all its undo steps. `after` runs
     * behind them, and only if nothing in the rollback failed. If the host has no undo steps, neither runs.
     * @example h.aroundRollback({ before: () => h.$`bin/maintenance on`, after: () => h.$`bin/maintenance off` });
     */
    readonly aroundRollback: (steps: {
        before?: ((h: HostContext) => unknown) | undefined;
        after?: ((h: HostContext) => unknown) | undefined;
    }) => void;
    /**
     * Registers a step to run at the end of the run, if this host passed and was not rolled back. Steps run in
     * order, while the run still holds its locks, with the directory, user and environment variables that were
     * active when `finalize()` was called. A step that fails is a warning, and the host still passes.
     * @example h.finalize(() => h.$`rm -rf ${backup}`);
     */
    readonly finalize: (step: (h: HostContext) => unknown) => void;
    /**
     * Runs `block` as a named check, which reports list as a separate test case, and resolves to whether it
     * passed. The check fails if the block throws, or returns `false`, `null`, an `Error` or a result that is
     * not `ok`. After a failed check the task continues, but the host fails when the task ends.
     * @example await h.check('health', () => h.test`curl -fsS localhost:3000/health`);
     */
    readonly check: (name: string, block: () => unknown) => Promise<boolean>;
}
export {};
