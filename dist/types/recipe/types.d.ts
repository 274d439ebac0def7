import type { Duration } from '../host/types/commands.js';
import type { HostContext, Vars } from '../host/types/context.js';
import type { Hook, TaskIdentity } from '../host/types/flow.js';
/** One of these, or an array of them. */
export type OneOrMany<T> = T | readonly T[];
/** Values for `h.vars`. */
export type VarValues = Readonly<Partial<Vars> & Record<string, unknown>>;
/** How to reach and log in to a gateway. What is left out comes from the settings. */
export interface GatewayOptions {
    /** Where it is, as `host` or `user@host:port`. Without this, its name is its address. */
    address?: string | undefined;
    /** The account to log in as. */
    user?: string | undefined;
    /** The SSH port. */
    port?: number | undefined;
    /** A private key, as its text or a path. It is tried before the one in the settings. */
    key?: string | undefined;
    /** The passphrase of `key`. */
    passphrase?: string | undefined;
    /** The login password. */
    password?: string | undefined;
    /** `SHA256:…` fingerprints, one of which its host key must have. */
    fingerprint?: string | readonly string[] | undefined;
    /** The gateway in front of it: a declared one, its name, or an address. */
    gateway?: Gateway | string | undefined;
}
/** How to reach and work on a host. What is left out comes from its groups, and then from the settings. */
export interface HostOptions extends GatewayOptions {
    /** Variables for every command on this host. The `env` and `secrets` settings override them. */
    env?: Readonly<Record<string, string>> | undefined;
    /** The password that sudo asks for. */
    sudoPassword?: string | undefined;
    /** `'auto'`, a shell's name, or `'none'` for a plain SSH exec. */
    shell?: string | undefined;
    /** Its roles. */
    roles?: OneOrMany<Role | string> | undefined;
    /** Values for `h.vars`. */
    vars?: VarValues | undefined;
}
/** A group's members, and the options that they have unless they or an inner group say otherwise. */
export interface GroupOptions extends Omit<HostOptions, 'address'> {
    /** Declared hosts, their names, `*` patterns over them, addresses or ranges. */
    hosts?: OneOrMany<Host | string> | undefined;
    /** Groups inside this one. */
    groups?: OneOrMany<Group | string> | undefined;
}
/** Options of a role. */
export interface RoleOptions {
    /** Hosts and groups that have the role, besides those that name it in their `roles`. */
    hosts?: OneOrMany<Host | Group | string> | undefined;
    /** Values for `h.vars` on its hosts. */
    vars?: VarValues | undefined;
}
/** Declares a task. Declaring a name again adds to its options and replaces its body. */
export interface DeclareTask {
    /** Declares a task, which a run names and which runs once on each host. */
    <Args extends unknown[], Value>(name: string, body: TaskBody<Args, Value>): Task<Args, Value>;
    /** Declares a task with options. */
    <Args extends unknown[], Value>(name: string, options: TaskOptions, body: TaskBody<Args, Value>): Task<Args, Value>;
}
/** What hosts, groups and roles have in common. */
export interface TaskOwner<Kind> {
    /** Which of them it is. */
    readonly kind: Kind;
    /** Its name, as declared. */
    readonly name: string;
    /** Declares the task `owner.name`, which runs on this one's hosts. A host's also overrides the global `name`. */
    readonly task: DeclareTask;
}
/** A declared host. */
export type Host = TaskOwner<'host'>;
/** A declared group: a set of hosts, such as an environment. */
export type Group = TaskOwner<'group'>;
/** A declared role: what some hosts are for. */
export type Role = TaskOwner<'role'>;
/** A declared gateway. */
export interface Gateway {
    /** What it is. */
    readonly kind: 'gateway';
    /** Its name, as declared. */
    readonly name: string;
}
/** A declared sequence of tasks. */
export interface Sequence {
    /** What it is. */
    readonly kind: 'sequence';
    /** Its name, as declared. */
    readonly name: string;
}
/** A number of hosts, or a percentage of them such as `'25%'`. */
export type HostCount = number | string;
/** Options of a task. The settings of the same names override those for rollouts. */
export interface TaskOptions {
    /** What the task does, for `--list`. */
    description?: string | undefined;
    /** The task's own hosts: hosts, groups, roles, their names, `*` patterns or addresses. */
    on?: OneOrMany<Host | Group | Role | string> | undefined;
    /** What runs before each call of the task. */
    before?: OneOrMany<Hook> | undefined;
    /** What runs after each call that succeeds. */
    after?: OneOrMany<Hook> | undefined;
    /** Values for `h.vars`, while the task runs. */
    vars?: VarValues | undefined;
    /** The hosts in each batch. The last of a list repeats: `[1, '25%', '100%']`. */
    batch?: OneOrMany<HostCount> | undefined;
    /** How many hosts may fail before the run halts. */
    maxFailures?: HostCount | undefined;
    /** A wait between batches. */
    pause?: Duration | undefined;
    /** Where undo steps run: on failed hosts, on all once the run halts, or nowhere. */
    rollback?: 'failed' | 'all' | 'none' | undefined;
    /** A lock to take on its hosts before any task starts. */
    lock?: string | undefined;
}
/** What a task does on each host. What it returns goes into the JSON report. */
export type TaskBody<Args extends unknown[], Value> = (h: HostContext, ...args: Args) => Value;
/** A declared task. Another task calls it as `await restart(h, ...args)`, and it runs on the caller's host. */
export type Task<Args extends unknown[] = [], Value = unknown> = TaskIdentity & ((h: HostContext, ...args: Args) => Promise<Awaited<Value>>);
