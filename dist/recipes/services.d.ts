import type { CommandResult, HostContext } from '../types/index.js';
/** A long-running systemd service. An action that fails shows the last lines of its journal. */
export interface SystemdService {
    /** Starts it, and fails unless it is then active. */
    readonly start: () => Promise<CommandResult>;
    /** Restarts it, and fails unless it is then active. */
    readonly restart: () => Promise<CommandResult>;
    /** Reloads it, and fails unless it is then active. */
    readonly reload: () => Promise<CommandResult>;
    /** Stops it. */
    readonly stop: () => Promise<CommandResult>;
    /** Whether it is running. */
    readonly isActive: () => Promise<boolean>;
}
/**
 * A systemd service on the host. `user` is for one of the account's own; wrap the others in `h.sudo`.
 * @example await h.sudo(() => systemd(h, 'app').restart());
 */
export declare function systemd(h: HostContext, name: string, options?: {
    user?: boolean | undefined;
}): SystemdService;
/** Which Compose project. Without these, the one in the current directory. */
export interface ComposeOptions {
    /** Its file, or several that override each other. */
    file?: string | readonly string[] | undefined;
    /** Its name. Give one if the folder changes with each release. */
    project?: string | undefined;
}
/** A Docker Compose project. Each action takes the services that it is for, or else is for all. */
export interface ComposeProject {
    /** Fetches the images. */
    readonly pull: (...services: string[]) => Promise<CommandResult>;
    /** Starts what has changed and waits until it is healthy. If that fails, it shows the last log lines. */
    readonly up: (...services: string[]) => Promise<CommandResult>;
    /** Restarts the containers as they are. If that fails, it shows the last log lines. */
    readonly restart: (...services: string[]) => Promise<CommandResult>;
    /** Stops and removes the containers. Volumes stay. */
    readonly down: (...services: string[]) => Promise<CommandResult>;
    /** Runs a command in a new container of a service, which is then removed. */
    readonly run: (service: string, ...command: string[]) => Promise<CommandResult>;
}
/**
 * A Docker Compose project on the host.
 * @example await compose(h, { project: 'shop' }).up();
 */
export declare function compose(h: HostContext, options?: ComposeOptions): ComposeProject;
