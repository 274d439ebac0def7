// Decides which releases are removed. `layout` is always the state before the new release.
import { goodReleases, type DeployLayout } from '../layout.js';

/** Returns the failed releases that nothing can still run. They are removed first, in case they fill the disk. */
export function failedReleases(layout: DeployLayout): string[] {
  const { live, releases, rejected, claimed, rollback } = layout;
  // If the live release never passed, its restart may not have happened, so the one before it may still run.
  const isSettled = live === undefined || !rejected.includes(live.id);
  const before = isSettled ? undefined : releases.findLast((id) => id < live.id && !claimed.includes(id));
  return allExcept(layout, [...goodReleases(layout), live?.id, before, rollback?.from, rollback?.to]);
}

/** Keeps the release that was live and the newest good ones: `keep` with the new one, and at least one. */
export function oldReleases(layout: DeployLayout, keep: number): string[] {
  const { live } = layout;
  const good = goodReleases(layout).reverse();
  const liveFirst = [...good.filter((id) => id === live?.id), ...good.filter((id) => id !== live?.id)];
  const failed = failedReleases(layout);
  const kept = [live?.id, ...liveFirst.slice(0, Math.max(1, keep - 1))];
  return allExcept(layout, kept).filter((id) => !failed.includes(id));
}

/** Also spares a release that another run may still be preparing, and the origin of each copy that is kept. */
function allExcept(layout: DeployLayout, kept: (string | undefined)[]): string[] {
  const { releases, rejected, claimed, origins } = layout;
  const spared = [...kept, ...claimed].flatMap((id) => [id, id && origins.get(id)]);
  return [...new Set([...releases, ...rejected])].filter((id) => !spared.includes(id));
}
