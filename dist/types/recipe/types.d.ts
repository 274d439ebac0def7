import type { HostContext } from '../host/context.js';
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
/** How to reach and log in to a host. What is left out comes from the settings. */
export interface HostOptions extends GatewayOptions {
    /** Variables for every command on this host. The `env` and `secrets` settings override them. */
    env?: Readonly<Record<string, string>> | undefined;
}
/** A declared host. */
export interface Host {
    readonly kind: 'host';
    readonly name: string;
}
/** A declared gateway. */
export interface Gateway {
    readonly kind: 'gateway';
    readonly name: string;
}
/** Options of a task. */
export interface TaskOptions {
    /** What the task does. It is shown when a run names no task, or an unknown one. */
    description?: string | undefined;
    /** The task's own hosts: declared hosts, their names, `*` patterns over them, or addresses. */
    on?: Host | string | readonly (Host | string)[] | undefined;
}
/** What a task does on each host. What it returns goes into the JSON report. */
export type TaskBody<Args extends unknown[], Value> = (h: HostContext, ...args: Args) => Value;
/** A declared task. Another task calls it as `await restart(h, ...args)`, and it runs on the caller's host. */
export type Task<Args extends unknown[] = [], Value = unknown> = (h: HostContext, ...args: Args) => Promise<Awaited<Value>>;
