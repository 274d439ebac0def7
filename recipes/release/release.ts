import type { HostContext } from 'salticid-ci';
import { deployRelease } from './deploy.js';
import { checkReleaseOptions } from './options.js';
import { jobBranch } from './source/ci.js';
import { gitSource } from './source/git.js';
import { defaultRevision } from './source/revision.js';
import type { Source } from './source/source.js';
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
export async function release(h: HostContext, options: ReleaseOptions): Promise<Release> {
  checkReleaseOptions(options);
  const { git } = options;
  // The checkout is read while the host is.
  const revision = options.revision?.trim() ?? (git ? undefined : defaultRevision(h));
  const findSource = async (): Promise<Source> =>
    git
      ? gitSource(h, git, await revision)
      : { description: '', branch: jobBranch(), revision: await revision, commands: [] };
  return deployRelease(h, { ...options, action: 'deploy', findSource });
}
