import type { CommandOptions, CommandResult, Duration, HostContext, HostInfo, TaskOptions } from '../../types/index.js';
import type { Balancer } from '../balancer/drain.js';
import type { ReverseProxy } from '../proxy/types.js';
import type { Release, ReleaseOptions } from '../release/types.js';
import type { HttpOptions } from '../wait.js';
/** Environment variables, by name. */
export type AppEnv = Readonly<Record<string, string | number | boolean>>;
/** How `app` decides that a release works. A release keeps the path, status, body and headers that it was deployed with. */
export interface AppHealth extends Pick<HttpOptions, 'status' | 'body' | 'headers'> {
    /** The path to request. The default is `/`. */
    path?: string | undefined;
    /** For a Compose project with no `proxy`: a whole URL to request from the host, in place of `path`. */
    url?: string | undefined;
    /** How long a release may take to become healthy. The default is 60 seconds. */
    timeout?: Duration | undefined;
    /** How long a host's new release must stay healthy after its switch, before the rollout goes on. */
    watch?: Duration | undefined;
}
/** A long-running process beside the web process, such as a queue's worker. */
export interface AppWorker {
    /** The shell command. It runs in the release, and stays in the foreground. */
    start: string;
    /** How many to run on each host. The default is 1. */
    count?: number | undefined;
    /** The role or group of the hosts that run it. The default is all of the app's. */
    on?: string | undefined;
    /** How long it may take to finish its work after SIGTERM. The default is 30 seconds. */
    stopTimeout?: Duration | undefined;
}
/** A command that runs on a schedule, on one host, and never beside itself. */
export interface AppJob {
    /** The shell command. It runs in the live release. */
    run: string;
    /** A cron expression such as `'0 3 * * *'`, or a systemd calendar event, in the host's time zone. */
    at: string;
    /** The role or group whose first host runs it. The default is the app's first host. */
    on?: string | undefined;
    /** How long one run may take. By default there is no limit. */
    timeout?: Duration | undefined;
}
/** A Compose project, as the `compose` option of `app`. */
export interface AppCompose {
    /** The local Compose files. The default is those that Compose would find. */
    files?: string | readonly string[] | undefined;
    /** The project's name. The default is the files' own `name`, or else the app's. */
    project?: string | undefined;
    /** The profiles to run. */
    profiles?: readonly string[] | undefined;
    /** The service that answers requests. A `proxy` switches it, and `release.run` uses its image. */
    service?: string | undefined;
    /** The port that `service` listens on, inside its container. */
    port?: number | undefined;
    /** Where images are built. The default is `'runner'`, which builds them once for all hosts. */
    build?: 'runner' | 'host' | undefined;
}
/** One image, as the `container` option of `app`. */
export interface AppContainer {
    /** The image to run. Use this or `build`. */
    image?: string | undefined;
    /** The local directory with the Dockerfile. */
    build?: string | undefined;
    /** The port that it listens on, inside its container. */
    port?: number | undefined;
    /** Mounts, as in a Compose file: `['uploads:/app/uploads']`. */
    volumes?: readonly string[] | undefined;
}
/** The new release, as `prepare` and `migrate` get it. */
export interface AppRelease extends Release {
    /**
     * Runs a shell command in this release as the app would: with its variables, as its user, and in its image
     * if it has one.
     * @example app('shop', { path: '/srv/shop', compose: 'compose.yaml', migrate: (h, release) => release.run('bin/migrate') });
     */
    readonly run: (command: string, options?: CommandOptions) => Promise<CommandResult>;
}
/** Options for `app`. */
export interface AppOptions extends Pick<ReleaseOptions, 'git' | 'shared' | 'keep'> {
    /** The deploy directory on each host, such as `/srv/shop`. */
    path: string;
    /** The local directory or files to upload into each release, as for `h.upload`. Use this or `git`. */
    source?: string | readonly string[] | undefined;
    /** Glob patterns for paths of `source` to leave out. `.git` is always left out. */
    exclude?: string | readonly string[] | undefined;
    /** Runs the app as a Compose project: a local Compose file, or more options. */
    compose?: string | AppCompose | undefined;
    /** Runs the app as one image. `start`, `workers` and `schedule` are then commands in that image. */
    container?: AppContainer | undefined;
    /**
     * The system packages that `setup` installs. By default it installs Node and npm if `start` runs one of them,
     * the host has no Node, and `node` is not set.
     */
    packages?: readonly string[] | undefined;
    /** A version of Node, such as `'24'`. `setup` puts the official build on the host, and the app uses it. */
    node?: string | undefined;
    /**
     * The account that the processes run as, which `setup` makes. It can write only in the `shared` paths. The
     * default is the login user.
     */
    user?: string | undefined;
    /** Builds the release on each host. It runs in the release, with `env`, after the code has arrived. */
    prepare?: ((h: HostContext, release: AppRelease) => unknown) | undefined;
    /** Runs after `prepare`, in the same way, but on only one host. A rollback does not revert it. */
    migrate?: ((h: HostContext, release: AppRelease) => unknown) | undefined;
    /**
     * Prepares all hosts at once, and only then migrates and switches them batch by batch. The default is `true`
     * with `compose` or `container`.
     */
    prepareFirst?: boolean | undefined;
    /**
     * The application's environment variables. Each release keeps the values that it was deployed with. Use a
     * function for secrets, so that only a deploy needs them.
     */
    env?: AppEnv | ((h: HostContext) => AppEnv | Promise<AppEnv>) | undefined;
    /** The shell command that runs in the release, stays in the foreground, and listens on `$PORT`. */
    start?: string | undefined;
    /** The role or group of the hosts that run `start` and the proxy. The default is all of the app's. */
    webOn?: string | undefined;
    /** More processes, by name. They go live with a release, and back with it. */
    workers?: Readonly<Record<string, AppWorker>> | undefined;
    /** Scheduled jobs, by name. */
    schedule?: Readonly<Record<string, AppJob>> | undefined;
    /** Folders of fingerprinted files, such as `public/assets`. Those of the kept releases are still served. */
    assets?: string | readonly string[] | undefined;
    /**
     * The two ports that take turns, or a function that returns them for each host. `'auto'` chooses two free
     * ones, once for each host. The default is `[3000, 3001]`. Without `proxy`, only the first is used.
     */
    ports?: 'auto' | readonly [number, number] | ((h: HostContext) => readonly [number, number]) | undefined;
    /**
     * Names a separate copy of the app, such as a pull request's, or returns `undefined` for the app itself. The
     * instance `pr-7` of `shop` is the app `shop-pr-7` in `/srv/shop-pr-7`. Its ports are chosen as by `'auto'`,
     * unless `ports` is a function.
     */
    instance?: ((h: HostInfo) => string | undefined) | undefined;
    /** How many instances a host may have. The default is 10. */
    maxInstances?: number | undefined;
    /** The request that a release must answer before it gets others. By default, `/` must give a 2xx status. */
    health?: AppHealth | undefined;
    /** The proxy on each host, such as `caddy()` or `nginx()`. Without one, a deploy restarts the application. */
    proxy?: ReverseProxy | undefined;
    /** A local HTML file, which the `maintenance` task shows. There is a plain default. */
    maintenance?: string | undefined;
    /** A load balancer, such as `haproxy()`, that each host is taken out of while it changes its release. */
    balancer?: Balancer | undefined;
    /** How long the old process may take to finish its open requests after the switch. The default is 30 seconds. */
    drainTimeout?: Duration | undefined;
    /** The batches of the tasks that change the live release. The default is one host, and then half at a time. */
    batch?: TaskOptions['batch'];
}
export declare function usesContainers({ compose, container }: Pick<AppOptions, 'compose' | 'container'>): boolean;
