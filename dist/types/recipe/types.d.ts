import type { Duration } from '../host/types/commands.js';
import type { Hook, HostContext, HostInfo, Vars } from '../host/types/context.js';
import type { TaskIdentity } from '../host/types/task-reference.js';
/** A single value, or an array of values. */
export type OneOrMany<T> = T | readonly T[];
/** Variables, by name, that tasks read from `h.vars`. */
export type VarValues = Readonly<Partial<Vars> & Record<string, unknown>>;
/**
 * How to connect and log in to a gateway (a jump host). Options that are omitted come from the run's
 * settings.
 */
export interface GatewayOptions {
    /** The address to connect to, as `host` or `user@host:port`. The default is the declared name. */
    address?: string | undefined;
    /** The user to log in as. */
    user?: string | undefined;
    /** The SSH port. */
    port?: number | undefined;
    /**
     * A private key: either its content or the path of its file. It is tried before the key in the run's
     * settings.
     */
    key?: string | undefined;
    /** The passphrase that decrypts `key`. It is masked in logs and reports. */
    passphrase?: string | undefined;
    /**
     * An OpenSSH user certificate: either its content or the path of its file. Its private key may come from
     * `key`, the run's settings, ssh_config or the SSH agent.
     */
    certificate?: string | undefined;
    /** The SSH login password. It is masked in logs and reports. */
    password?: string | undefined;
    /**
     * One or more `SHA256:…` fingerprints. The connection is refused unless the server's host key matches one.
     */
    fingerprint?: string | readonly string[] | undefined;
    /** The jump host to connect through: a declared gateway, its name, or an address. */
    gateway?: Gateway | string | undefined;
}
/**
 * How to connect to a host and run commands on it. Options that are omitted come from the host's groups, and
 * then from the run's settings.
 */
export interface HostOptions extends GatewayOptions {
    /** Environment variables for every command on the host. The `env` and `secrets` settings override them. */
    env?: Readonly<Record<string, string>> | undefined;
    /** The password to send when sudo asks for one. It is masked in logs and reports. */
    sudoPassword?: string | undefined;
    /**
     * The shell that runs commands. `'auto'` uses bash, or `sh` if bash is missing. A name or path selects that
     * shell. `'none'` sends each command as a plain SSH command, for forced commands, Windows and appliances.
     */
    shell?: string | undefined;
    /** The roles that the host has: declared roles or their names. */
    roles?: OneOrMany<Role | string> | undefined;
    /** Variables that tasks on the host read from `h.vars`. */
    vars?: VarValues | undefined;
}
/**
 * The members of a group, and default host options for them. A nested group overrides these defaults, and a
 * host overrides its groups.
 */
export interface GroupOptions extends Omit<HostOptions, 'address'> {
    /**
     * The hosts in the group: declared hosts and groups, their names, `*` patterns that match declared hosts,
     * addresses, or ranges such as `web[1-4].example.com`.
     */
    hosts?: OneOrMany<Host | Group | string> | undefined;
    /** Groups to nest inside this one. Their hosts become members of this group too. */
    groups?: OneOrMany<Group | string> | undefined;
    /** Refuses a run that would reach this group's hosts, unless the `hosts` or `group` setting is given. */
    protected?: boolean | undefined;
}
/** Options for `role()`. */
export interface RoleOptions {
    /** Hosts and groups that have this role, in addition to those that list it in their own `roles` option. */
    hosts?: OneOrMany<Host | Group | string> | undefined;
    /** Variables that tasks read from `h.vars` on hosts with this role. */
    vars?: VarValues | undefined;
}
/**
 * The type of `task()`, and of `.task()` on a host, group or role. Declaring the same name again merges the
 * options and replaces the body.
 */
export interface DeclareTask {
    /**
     * Declares a task. When you run it by name, `body` is called once for each host, and the host fails if it
     * throws. Returns a function that other tasks can call.
     *
     * On a role, group or host, the name gets a prefix: `web.task('deploy', …)` declares `web.deploy`, which by
     * default runs on the hosts of `web`.
     * @example task('uptime', (h) => h.$`uptime`);
     */
    <Args extends unknown[], Value>(name: string, body: TaskBody<Args, Value>): Task<Args, Value>;
    /**
     * Declares a task with options. When you run it by name, `body` is called once for each host, and the host
     * fails if it throws. Returns a function that other tasks can call.
     *
     * On a role, group or host, the name gets a prefix: `web.task('deploy', …)` declares `web.deploy`, which by
     * default runs on the hosts of `web`.
     * @example task('restart', { on: 'web', batch: 1 }, (h) => h.$`bin/restart`);
     */
    <Args extends unknown[], Value>(name: string, options: TaskOptions, body: TaskBody<Args, Value>): Task<Args, Value>;
}
/** A declared host, group or role. Each can have its own tasks. */
export interface TaskOwner<Kind> {
    /** The kind of declaration: `'host'`, `'group'` or `'role'`. */
    readonly kind: Kind;
    /** The name that it was declared with. */
    readonly name: string;
    /**
     * Declares a task that belongs to this host, group or role. `web.task('deploy', …)` declares `web.deploy`,
     * which by default runs on the hosts of `web`. A host's task also overrides, on that host, the global task
     * with the same short name.
     * @example web.task('restart', (h) => h.$`bin/restart`);
     */
    readonly task: DeclareTask;
}
/** Identifies the host, group or role that a task belongs to. */
export interface TaskOwnerIdentity {
    kind: 'host' | 'group' | 'role';
    name: string;
}
/** A host, as returned by `host()`. */
export type Host = TaskOwner<'host'>;
/** A group, as returned by `group()` or `environment()`: a set of hosts. */
export type Group = TaskOwner<'group'>;
/** A role, as returned by `role()`: a purpose that hosts serve, such as `web` or `db`. */
export type Role = TaskOwner<'role'>;
/** A jump host, as returned by `gateway()`. */
export interface Gateway {
    /** Always `'gateway'`. */
    readonly kind: 'gateway';
    /** The name that the gateway was declared with. */
    readonly name: string;
}
/** A named list of tasks that run in order, as returned by `sequence()`. */
export interface Sequence {
    /** Always `'sequence'`. */
    readonly kind: 'sequence';
    /** The name that the sequence was declared with. */
    readonly name: string;
}
/** A number of hosts, or a percentage of them such as `'25%'`. */
export type HostCount = number | string;
/**
 * Options for `task()`. The rollout options (`batch`, `maxFailures`, `pause`, `rollback` and `lock`) are
 * overridden by the run's settings with the same names.
 */
export interface TaskOptions {
    /** A short description of the task, which `--list` shows. */
    description?: string | undefined;
    /**
     * The hosts that the task is for: hosts, groups, roles, their names, `*` patterns or addresses. If the run
     * selects no hosts, the task runs on all of these. Otherwise it runs on the selected hosts that are among
     * these.
     */
    on?: OneOrMany<Host | Group | Role | string> | undefined;
    /** Makes this task give way, with its options, to any other that is declared under its name. */
    fallback?: boolean | undefined;
    /** Tasks or functions to run before each call of this task. */
    before?: OneOrMany<Hook> | undefined;
    /** Tasks or functions to run after each successful call of this task. */
    after?: OneOrMany<Hook> | undefined;
    /** Variables that are added to `h.vars` while this task runs. */
    vars?: VarValues | undefined;
    /**
     * How many hosts to run in each batch: a count, a percentage, or a list such as `[1, '25%']`, whose last
     * size repeats. By default, all hosts are in one batch.
     */
    batch?: OneOrMany<HostCount> | undefined;
    /**
     * Starts the task on all hosts at once, with its before hooks. Only what follows `h.gate()` runs batch by
     * batch. Like `batch`, it has no effect when another task calls this one.
     */
    gated?: boolean | undefined;
    /**
     * How many hosts may fail, as a count or a percentage. When more fail, the run halts and skips later
     * batches and tasks. The default is 0.
     */
    maxFailures?: HostCount | undefined;
    /** How long to wait between batches, such as `'30s'`. */
    pause?: Duration | undefined;
    /**
     * Which hosts run their `h.undo` steps. `'failed'`, the default: each host that fails or is cancelled.
     * `'all'`: those, and every other host if the run halts or is cancelled. `'none'`: no host.
     */
    rollback?: 'failed' | 'all' | 'none' | undefined;
    /**
     * The name of a lock that stops two runs from working on a host at the same time. It is acquired on all of
     * this task's hosts before the run starts any task. A function gives the name for each host. It is called
     * after `beforeRun`, and before any connection.
     */
    lock?: string | ((h: HostInfo) => string) | undefined;
}
/** The function that a task runs for each host. Its return value is included in the JSON report. */
export type TaskBody<Args extends unknown[], Value> = (h: HostContext, ...args: Args) => Value;
/**
 * A task, as returned by `task()`. Another task can call it as a function, and it then runs on the caller's
 * host.
 * @example await restart(h, 'nginx');
 */
export type Task<Args extends unknown[] = [], Value = unknown> = TaskIdentity & ((h: HostContext, ...args: Args) => Promise<Awaited<Value>>);
