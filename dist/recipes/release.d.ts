import { type HostContext } from '../types/index.js';
/** One release on one host. */
export interface Release {
    /** Its time in UTC, as `20260131235959`. All the hosts of a run have the same. */
    readonly id: string;
    /** Its folder, as an absolute path. */
    readonly folder: string;
    /** The id of the release that was live before it. */
    readonly previous: string | undefined;
}
/** How to make a release. */
export interface ReleaseOptions {
    /** The folder that holds `releases`, `shared` and `current`. */
    path: string;
    /** Fills the new folder. It runs inside it, with the shared paths linked. */
    prepare?: ((release: Release) => unknown) | undefined;
    /** Runs after `current` is switched, and again after it is switched back. */
    restart?: (() => unknown) | undefined;
    /** Paths that all releases share. A missing one is made as a folder if it ends in `/` or has no dot in its name. */
    shared?: readonly string[] | undefined;
    /** How many releases to keep, 5 if not given. The live one and the one before it are always kept. */
    keep?: number | undefined;
}
/**
 * Makes a new release and switches `current` to it. Its undo switches back and restarts.
 * @example await release(h, { path: '/srv/app', prepare: () => h.upload('dist', '.'), restart: () => restart(h) });
 */
export declare function release(h: HostContext, options: ReleaseOptions): Promise<Release>;
