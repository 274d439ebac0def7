import type { HostContext } from '../../types/index.js';
import type { Release, ReleaseOptions } from './types.js';
/** The live release of one host, as returned by `releaseStatus`. */
export interface ReleaseStatus extends Omit<Release, 'previous'> {
    /** Who deployed it, or `undefined` if neither the history nor `revisions.log` says. */
    readonly deployedBy: string | undefined;
    /** When it was created, such as `2026-01-31T23:59:59Z`, or `undefined` if its ID is not a time. */
    readonly deployedAt: string | undefined;
}
/**
 * Resolves to the live release, and records the facts `release`, `revision`, `deployedBy` and `deployedAt`. It
 * changes nothing. It throws if this host has no live release, if that release's run or a rollback to it never
 * passed here, or if the task's other hosts are on another release. If that has the same revision, as after a
 * retried or sharded deploy, it only warns.
 * @example task('status', (h) => releaseStatus(h, { path: '/srv/app' }));
 */
export declare function releaseStatus(h: HostContext, options: Pick<ReleaseOptions, 'path'>): Promise<ReleaseStatus>;
