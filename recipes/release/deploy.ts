// The steps of making a release and putting it live, whatever it is filled from.
import type { HostContext } from 'salticid-ci';
import { checkClaimScript, claimFolder } from './claim.js';
import { acceptAndPrune } from './cleanup/prune.js';
import { chooseId, createRelease, type NewRelease } from './create.js';
import { logLive, recordLive, switchTitle, versionOf } from './facts.js';
import { Attempt } from './history/attempt.js';
import { logDeployScript } from './history/revisions-log.js';
import { DEFAULT_KEEP, cleanRevision, readReleases, REJECTED_DIR, type DeployLayout } from './layout.js';
import { runLiveChecks } from './live-checks.js';
import { hostState } from './run-state.js';
import { parseSharedPaths, usedFoldersProbe } from './shared-paths.js';
import { writeRevisionScript } from './source/revision.js';
import type { Source } from './source/source.js';
import { failedBeforeSwitch, REMOVE_ROLLBACK_MARKER, switchCurrent } from './switch.js';
import type { Release, ReleaseOptions } from './types.js';
import { undoSwitch } from './undo.js';

export interface DeployOptions extends Omit<ReleaseOptions, 'git' | 'revision'> {
  /** What the history calls it. */
  action: string;
  findSource: (layout: DeployLayout) => Source | Promise<Source>;
}

export async function deployRelease(h: HostContext, options: DeployOptions): Promise<Release> {
  const shared = parseSharedPaths('release', options.shared ?? []);
  let recordUndo = (): unknown => undefined;
  // `h.undo` throws outside a rollout, such as after `connect()`. Find that out before changing anything.
  h.undo(() => recordUndo());
  const layout = await readReleases(h, options.path, usedFoldersProbe(h, shared));
  const previous = layout.live && versionOf(layout, layout.live.id);
  recordLive(h, layout.root, previous);

  const id = chooseId(h, layout);
  const attempt = new Attempt(h, layout.root, {
    action: options.action,
    release: id,
    previous: previous?.id,
  });
  const giveUp = [`rm -rf ${claimFolder(h, id)}`];
  recordUndo = () => attempt.recordFailure(giveUp);
  try {
    const source = await options.findSource(layout);
    attempt.entry.revision = source.revision;
    const created = await createRelease(h, layout, {
      id,
      source,
      shared,
      record: attempt.script('unfinished'),
    });
    // If other runs have removed the release meanwhile, `prepare` may have made its folder again.
    giveUp.push(`[ ! -e releases/${id} ] || touch ${REJECTED_DIR}/${id}`);
    await prepareRelease(h, layout, created, options.prepare);
    await h.gate();
    const live = await goLive(h, layout, created, attempt, options.restart);
    await h.complete(() => options.restart?.());
    await runLiveChecks(h, layout.root);
    const acceptance = {
      id,
      keep: options.keep ?? DEFAULT_KEEP,
      attempt,
      log: logDeployScript(h, live, source.branch),
    };
    h.finalize(async () => {
      if (await acceptAndPrune(h, layout, acceptance)) logLive(h, live, previous);
    });
    return live;
  } catch (error) {
    await attempt.fail(error, giveUp);
    throw error;
  }
}

async function prepareRelease(
  h: HostContext,
  { root, live }: DeployLayout,
  { release, links }: NewRelease,
  prepare: ReleaseOptions['prepare'],
): Promise<void> {
  const { preparing } = hostState(h);
  const run = () => h.withExclude(links, () => h.complete(() => prepare?.(release)));
  preparing.set(root, release);
  try {
    await h.within(release.folder, () => (live ? h.withReuse(`${root}/current`, run) : run()));
  } finally {
    preparing.delete(root);
  }
}

/** Switches `current` to the new release, and registers the undo step that switches it back. */
async function goLive(
  h: HostContext,
  layout: DeployLayout,
  { release: created, finishCommands }: NewRelease,
  attempt: Attempt,
  restart: ReleaseOptions['restart'],
): Promise<Release> {
  const { root, live: previous } = layout;
  const { id, folder } = created;
  let live: Release | undefined = created;
  // Register the undo step first. If the connection is lost during the switch, its outcome is unknown.
  h.undo(() => live && undoSwitch(h, layout, live, attempt, restart));
  const from = previous && versionOf(layout, previous.id);
  const revision = (h.plan && (await plannedRevision(h, folder))) || created.revision;
  const output = await switchCurrent(h, {
    title: switchTitle(h, 'switch', { id, revision }, from),
    root,
    from,
    link: folder,
    claim: claimFolder(h, id),
    before: [
      checkClaimScript(h, root, id),
      ...finishCommands,
      writeRevisionScript(h, id, created.revision),
      REMOVE_ROLLBACK_MARKER,
    ],
  }).catch((error: unknown) => {
    if (failedBeforeSwitch(error)) live = undefined;
    throw error;
  });
  const written = output && cleanRevision(output);
  live = { ...created, revision: written || revision };
  attempt.entry.revision = live.revision;
  recordLive(h, root, live);
  if (written === '' && created.revision !== undefined)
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
