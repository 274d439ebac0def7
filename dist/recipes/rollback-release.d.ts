import type { HostContext } from '../types/index.js';
import type { Release, ReleaseOptions } from './release.js';
/** How to go back. */
export interface RollbackOptions extends Pick<ReleaseOptions, 'path' | 'restart'> {
    /** The id to go to. Without it, the last one before the live one that was not itself taken back. */
    to?: string | undefined;
}
/**
 * Switches `current` back to an earlier release, and restarts.
 * @example task('rollback', (h) => rollbackRelease(h, { path: '/srv/app', restart: () => restart(h) }));
 */
export declare function rollbackRelease(h: HostContext, options: RollbackOptions): Promise<Release>;
