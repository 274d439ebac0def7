import type { HostContext } from 'salticid-ci';
import { goodReleases, REJECTED_DIR, type DeployLayout } from '../layout.js';
import { finishRemoval, removalCommands } from './remove.js';
import { runStep } from '../run-step.js';

/**
 * Marks the new release as good and removes old ones. `layout` is the state before the release. Returns
 * `false`, and changes nothing, if a later task of the run has switched to another release.
 */
export async function acceptAndPrune(
  h: HostContext,
  layout: DeployLayout,
  id: string,
  keep: number,
): Promise<boolean> {
  const { root } = layout;
  const old = releasesToRemove(layout, keep);
  const script = [
    `[ "$(readlink current)" = ${h.quote(`${root}/releases/${id}`)} ] || { echo replaced; exit 0; }`,
    `rm -f ${REJECTED_DIR}/${id}`,
    ...removalCommands(old),
  ];
  const title = `mark release ${id} as good${old.length > 0 ? `, and remove ${old.length} older` : ''}`;
  const { stdout } = await runStep(h, title, root, script);
  await finishRemoval(h, root, stdout);
  return stdout !== 'replaced';
}

/** Keeps the release that was live and the newest good ones: `keep` with the new one, and at least one. */
function releasesToRemove(layout: DeployLayout, keep: number): string[] {
  const { live, releases, rejected } = layout;
  const good = goodReleases(layout).reverse();
  const liveFirst = [...good.filter((id) => id === live?.id), ...good.filter((id) => id !== live?.id)];
  const kept = [live?.id, ...liveFirst.slice(0, Math.max(1, keep - 1))];
  return [...new Set([...releases, ...rejected])].filter((id) => !kept.includes(id));
}
