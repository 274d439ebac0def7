import { type HostContext } from '../../types/index.js';
import type { Release, ReleaseOptions } from './types.js';
/** Options for `rollbackRelease`. */
export interface RollbackOptions extends Pick<ReleaseOptions, 'path' | 'restart'> {
    /**
     * The ID of the release to switch to. The default is the newest good release that all the task's hosts hold
     * and that is older than the newest live one.
     */
    to?: string | undefined;
    /** Why the rollback is made, for the history. */
    reason?: string | undefined;
}
/**
 * Switches the `current` symlink back to an earlier release that `release` created, and calls `restart`. All
 * the task's hosts go to the same release, and a host that is already on it is left alone. If an earlier
 * rollback did not pass, this finishes it instead of going further back.
 *
 * Resolves to the release that is now live. Throws if there is no release to go back to.
 * @example task('rollback', (h) => rollbackRelease(h, { path: '/srv/app', restart: () => restart(h) }));
 */
export declare function rollbackRelease(h: HostContext, options: RollbackOptions): Promise<Release>;
/** Runs `block` after `rollbackRelease`, as a part of it: the history gets its failure as the rollback's. */
export declare function continueRollback<T>(h: HostContext, root: string, block: () => Promise<T>): Promise<T>;
