import type { HostContext } from '../../types/index.js';
import type { Release, ReleaseOptions } from './types.js';
/**
 * Deploys a new release in Capistrano's directory layout. It creates a directory in `releases/`, calls
 * `prepare` in it, atomically points the `current` symlink at it, and calls `restart`. When the run has passed
 * on this host, the release is marked as good and old releases are removed.
 *
 * If the host is rolled back, `current` is switched back and `restart` is called again. Rolling back a first
 * release only removes `current`. The facts `release` and `revision` say what is live when the run ends.
 * @example
 * await release(h, {
 *   path: '/srv/app',
 *   prepare: () => h.upload('dist', '.'),
 *   restart: () => h.$`systemctl --user restart app`,
 * });
 */
export declare function release(h: HostContext, options: ReleaseOptions): Promise<Release>;
