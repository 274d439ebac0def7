import type { HostContext } from 'salticid-ci';
import { deployRelease } from './deploy.js';
import { ORIGIN_FILE, type DeployLayout } from './layout.js';
import type { Source } from './source/source.js';
import type { Release, ReleaseOptions } from './types.js';

/**
 * Deploys a copy of the live release, with the same revision, for `prepare` to give new settings. It is switched,
 * undone and rolled back like any release. The history calls it `configure`.
 */
export function reconfigureRelease(
  h: HostContext,
  options: Omit<ReleaseOptions, 'git' | 'revision'>,
): Promise<Release> {
  return deployRelease(h, { ...options, action: 'configure', findSource: (layout) => liveCopy(h, layout) });
}

/**
 * A build may have written its own path into the files, as a virtual environment does. So the copy names the
 * release that was built, which is then kept for as long as the copy is.
 */
function liveCopy(h: HostContext, { root, live, revisions, origins, wasRead }: DeployLayout): Source {
  if (live === undefined && wasRead)
    throw new Error(`${root} has no live release to copy. Deploy one first.`);
  const id = live?.id ?? '';
  return {
    description: ` as a copy of ${id || 'the live one'}`,
    branch: undefined,
    revision: revisions.get(id),
    commands: [
      'cp -a current/. "$folder"',
      `rm -f "$folder/${ORIGIN_FILE}"; echo ${h.quote(origins.get(id) ?? id)} >"$folder/${ORIGIN_FILE}"`,
    ],
  };
}
