import { recordLive, versionOf } from '../release/facts.js';
import { readReleases } from '../release/layout.js';
import { switchCurrent } from '../release/switch.js';
import type { AppContext } from './choose-runtime.js';
import type { ReleaseRef } from './runtime.js';
import { releaseRef, type AppState } from './state.js';

/** The release that gets the requests. Without a running web process, it is the one that `current` points at. */
export function liveRelease({ app }: AppContext, { live, current }: AppState): ReleaseRef | undefined {
  return live.state === 'active' && live.release !== undefined ? releaseRef(app, live.release) : current;
}

/**
 * A killed run can leave `current` on a release that never got a request. This points it at the one that does,
 * so that this run keeps that release and would go back to it. Resolves to that release.
 */
export async function pointCurrentAtLive(
  context: AppContext,
  state: AppState,
): Promise<ReleaseRef | undefined> {
  const { h, app } = context;
  const release = liveRelease(context, state);
  // In a plan, the two also differ after a switch that an earlier task has skipped.
  if (release === undefined || release.id === state.current?.id || !state.isReal) return release;
  await switchCurrent(h, {
    title: `point current at release ${release.id}, which an unfinished run left running`,
    ...{ root: app.root, from: undefined, link: release.folder, before: [] },
  });
  await recordRelease(context, release);
  return release;
}

/** Records the facts `release` and `revision`. `REVISION` may be a link, so root's state script must not read it. */
export async function recordRelease({ h, app }: AppContext, { id }: ReleaseRef): Promise<void> {
  recordLive(h, app.root, versionOf(await readReleases(h, app.root), id));
}

/** Like `liveRelease`, but throws if there is none. A dry run, which cannot look, gets a stand-in. */
export function demandLiveRelease(context: AppContext, state: AppState): ReleaseRef {
  const { app } = context;
  const release = liveRelease(context, state);
  if (release) return release;
  if (!state.wasRead) return { id: 'current', folder: `${app.root}/current` };
  throw new Error(`${app.root} has no live release. Run ${app.role}.deploy first.`);
}
