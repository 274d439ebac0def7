import type { HostContext } from 'salticid-ci';
import { runToCompletion } from './callbacks.js';
import { createRelease, type NewRelease } from './create.js';
import { logLive, recordLive, switchTitle, UNKNOWN, versionOf } from './facts.js';
import { checkReleaseOptions } from './options.js';
import { cleanRevision, readLayout, type DeployLayout } from './layout.js';
import { acceptAndPrune } from './cleanup/prune.js';
import { logDeployScript, writeRevisionScript } from './source/revision.js';
import { runStep } from './run-step.js';
import { parseSharedPaths, usedFoldersProbe } from './shared-paths.js';
import { failedBeforeSwitch, REMOVE_ROLLBACK_MARKER, switchBack, switchCurrent } from './switch.js';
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
  const shared = parseSharedPaths('release', options.shared ?? []);
  // `h.undo` throws outside a rollout, such as after `connect()`. Find that out before changing anything.
  h.undo(() => undefined);
  const layout = await h.step('read the releases', () =>
    readLayout(h, options.path, usedFoldersProbe(h, shared)),
  );
  const previous = layout.live && versionOf(layout, layout.live.id);
  recordLive(h, layout.root, previous);

  const created = await createRelease(h, layout, options, shared);
  const prepare = () =>
    h.withExclude(created.links, () => runToCompletion(h, () => options.prepare?.(created.release)));
  await h.within(created.release.folder, () =>
    layout.live ? h.withReuse(`${layout.root}/current`, prepare) : prepare(),
  );
  const live = await goLive(h, layout, created, options);
  await runToCompletion(h, options.restart);
  h.finalize(async () => {
    if (await acceptAndPrune(h, layout, live.id, options.keep ?? 5)) logLive(h, live, previous);
  });
  return live;
}

/** Switches `current` to the new release, and registers the undo step that switches it back. */
async function goLive(
  h: HostContext,
  layout: DeployLayout,
  { release: created, finishCommands }: NewRelease,
  { git, restart }: ReleaseOptions,
): Promise<Release> {
  const { root, live: previous } = layout;
  const { id, folder } = created;
  let live: Release | undefined = created;
  // Register the undo step first. If the connection is lost during the switch, its outcome is unknown.
  h.undo(() => live && undoSwitch(h, layout, live, restart));
  const from = previous && versionOf(layout, previous.id);
  const revision = (h.plan && (await plannedRevision(h, folder))) || created.revision;
  const output = await switchCurrent(h, {
    title: switchTitle(h, 'switch', { id, revision }, from),
    root,
    from,
    link: folder,
    before: [
      ...finishCommands,
      writeRevisionScript(h, id, created.revision),
      `printf '%s\\n' "$revision"`,
      REMOVE_ROLLBACK_MARKER,
    ],
    log: logDeployScript(h, id, git?.ref),
  }).catch((error: unknown) => {
    if (failedBeforeSwitch(error)) live = undefined;
    throw error;
  });
  const written = cleanRevision(output);
  live = { ...created, revision: written || revision };
  recordLive(h, root, live);
  if (written === '' && created.revision !== undefined && !h.dryRun)
    h.warn(`${folder}/REVISION is empty or could not be written, so later runs will not know the revision.`);
  return live;
}

/** Returns the revision in a `REVISION` file that `prepare` would upload. It is empty if there is none. */
function plannedRevision(h: HostContext, folder: string): Promise<string> {
  const file = `${folder}/REVISION`;
  return h.step('find the revision', async () =>
    (await h.isFile(file)) ? cleanRevision((await h.read(file)).replace(/\n.*/s, '')) : '',
  );
}

async function undoSwitch(
  h: HostContext,
  layout: DeployLayout,
  undone: Release,
  restart: ReleaseOptions['restart'],
): Promise<void> {
  const { root, live: previous } = layout;
  if (previous === undefined) {
    recordLive(h, root, UNKNOWN);
    await runStep(h, `take down the first release, ${undone.id}`, root, ['rm -f current']);
    recordLive(h, root, undefined);
    return;
  }
  await switchBack(h, layout, undone, previous);
  await runToCompletion(h, restart);
  await runStep(h, 'finish the rollback', root, [REMOVE_ROLLBACK_MARKER]);
  logLive(h, versionOf(layout, previous.id), undone);
}
