import { recordLive } from '../release/facts.js';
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
  if (release === undefined || release.id === state.current?.id) return release;
  await switchCurrent(h, {
    title: `point current at release ${release.id}, which an unfinished run left running`,
    ...{ root: app.root, from: undefined, link: release.folder, before: [] },
  });
  recordRelease(context, state, release);
  return release;
}

/** Records the facts `release` and `revision`. */
export function recordRelease({ h, app }: AppContext, state: AppState, release: ReleaseRef): void {
  recordLive(h, app.root, { id: release.id, revision: state.revisionOf(release) });
}

/** Like `liveRelease`, but throws if there is none. A dry run, which cannot look, gets a stand-in. */
export function demandLiveRelease(context: AppContext, state: AppState): ReleaseRef {
  const { app } = context;
  const release = liveRelease(context, state);
  if (release) return release;
  if (!state.wasRead) return { id: 'current', folder: `${app.root}/current` };
  throw new Error(`${app.root} has no live release. Run ${app.role}.deploy first.`);
}
