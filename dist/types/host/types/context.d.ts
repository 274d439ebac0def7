import type { Commands, CommandValue } from './commands.js';
import type { Files } from './files.js';
import type { Flow, Teamwork } from './flow.js';
import type { Scopes } from './scopes.js';
import type { Transfers } from './transfers.js';
/**
 * The types of `h.vars`. A variable that is not named here counts as a value for a command.
 * @example declare module 'salticid-ci' { interface Vars { port: number } }
 */
export interface Vars {
}
/** A task's handle on its host, usually named `h`. Its members are bound, so it can be destructured. */
export interface HostContext extends Commands, Scopes, Files, Transfers, Flow, Teamwork {
    /** The host's name, as it was declared or typed. */
    readonly name: string;
    /** The account that commands run as. Inside `sudo` it is that block's user. */
    readonly user: string;
    /** This host's variables. What a task writes here stays for the rest of the run, on this host alone. */
    readonly vars: Vars & Record<string, CommandValue>;
    /** The names of all the hosts that the requested task runs on, in every batch. */
    readonly hosts: readonly string[];
    /** A random id that all the hosts and tasks of this run share. */
    readonly runId: string;
    /** Whether the run is only a preview. Check it before doing anything that does not go through `h`. */
    readonly dryRun: boolean;
    /** Whether this host has the role. */
    readonly hasRole: (role: string | {
        readonly kind: 'role';
        readonly name: string;
    }) => boolean;
    /** Whether this host is in the group, directly or through another. */
    readonly inGroup: (group: string | {
        readonly kind: 'group';
        readonly name: string;
    }) => boolean;
    /** Writes to this host's log, like `console.log`. */
    readonly log: (...values: unknown[]) => void;
    /** Writes a warning to this host's log. It shows under `quiet` too. */
    readonly warn: (...values: unknown[]) => void;
}
