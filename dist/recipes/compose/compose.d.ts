import type { CommandResult, HostContext } from '../../types/index.js';
/** Options for `compose`. By default, it uses the Compose project in the current directory. */
export interface ComposeOptions {
    /** The Compose file (`-f`). In a list, later files override earlier ones. */
    file?: string | readonly string[] | undefined;
    /**
     * The project name (`-p`). Set it if the directory changes with each release, because Compose otherwise
     * names the project after the directory.
     */
    project?: string | undefined;
}
/** Controls a Docker Compose project on the host. */
export interface ComposeProject {
    /**
     * Pulls the images of the given services, or of all services.
     * @example await compose(h).pull();
     */
    readonly pull: (...services: string[]) => Promise<CommandResult>;
    /**
     * Builds and starts the given services, or all services, and waits until they are healthy. Containers whose
     * image, settings or mounted files changed are replaced or restarted. An error names the service that failed,
     * and shows its log.
     * @example await compose(h).up('web', 'worker');
     */
    readonly up: (...services: string[]) => Promise<CommandResult>;
    /**
     * Restarts the containers of the given services, or of all services, without recreating them, and waits as
     * `up` does.
     * @example await compose(h).restart('web');
     */
    readonly restart: (...services: string[]) => Promise<CommandResult>;
    /**
     * Stops and removes the containers of the given services, or of all services. Volumes are kept.
     * @example await compose(h).down();
     */
    readonly down: (...services: string[]) => Promise<CommandResult>;
    /**
     * Runs a command in a new container of a service, and then removes the container. It starts the services that
     * this one depends on, but replaces none that is running. A cancel stops the container.
     * @example await compose(h).run('web', 'bin/rails', 'db:migrate');
     */
    readonly run: (service: string, ...command: string[]) => Promise<CommandResult>;
}
/**
 * Returns an object that controls a Docker Compose project on the host. It does not use sudo by itself.
 * @example await compose(h, { project: 'shop' }).up();
 */
export declare function compose(h: HostContext, options?: ComposeOptions): ComposeProject;
