import type { HostContext } from 'salticid-ci';
import { checkUnchangedScript, claimCommands } from './claim.js';
import { failedReleases } from './cleanup/choose.js';
import { freeSpaceCommands, finishRemoval } from './cleanup/remove.js';
import { REJECTED_DIR, timeOfRelease, type DeployLayout } from './layout.js';
import { runState } from './run-state.js';
import { runStep } from './run-step.js';
import {
  checkSharedCommands,
  createFolderCommands,
  linkSharedCommands,
  newFolders,
  seedFolderCommands,
  type SharedPath,
} from './shared-paths.js';
import type { Source } from './source/source.js';
import type { Release } from './types.js';

/** A release whose directory is ready for `prepare`. */
export interface NewRelease {
  release: Release;
  /** The absolute paths of its symlinks to `shared/`. */
  links: string[];
  /** Shell commands that check and link the shared paths after `prepare`. */
  finishCommands: string[];
}

interface ReleaseRequest {
  id: string;
  source: Source;
  shared: SharedPath[];
  /** Shell code that adds the deploy to the history. */
  record: string;
}

/** Removes failed releases, creates the new one's directory, fills it, and links the shared paths. */
export async function createRelease(
  h: HostContext,
  layout: DeployLayout,
  { id, source, shared, record }: ReleaseRequest,
): Promise<NewRelease> {
  const { root } = layout;
  const folder = `${root}/releases/${id}`;
  const added = newFolders(shared, layout.found);
  const linked = shared.filter((path) => !added.includes(path));
  const failed = failedReleases(layout);
  const commands = [
    ...(failed.length > 0 ? [checkUnchangedScript(h, layout), ...freeSpaceCommands(failed)] : []),
    `mkdir -p releases ${REJECTED_DIR}`,
    record,
    ...claimCommands(h, layout, id),
    `folder=releases/${id}`,
    ...source.commands,
    ...linkSharedCommands(h, root, folder, linked),
    ...createFolderCommands(h, root, folder, added),
  ];
  const removal = failed.length > 0 ? `, and remove ${failed.length} that failed` : '';
  const title = `create release ${id}${source.description}${removal}`;
  const { stdout } = await runStep(h, title, root, commands, 'create');
  await finishRemoval(h, root, stdout);
  return {
    release: {
      id,
      folder,
      previous: layout.live?.id,
      revision: source.readOutput?.(stdout) ?? source.revision,
    },
    links: linked.map(({ path }) => `${folder}/${path}`),
    // Link all paths again, because unpacking an archive may have replaced a link with the archive's files.
    finishCommands: [
      ...checkSharedCommands(h, root, shared),
      ...seedFolderCommands(h, root, folder, added),
      ...linkSharedCommands(h, root, folder, shared),
    ],
  };
}

/**
 * Returns the run's release ID. It sorts after all those on the first host, even if the newest was created in
 * this same second or by a machine whose clock is ahead.
 */
export function chooseId(h: HostContext, { root, releases }: DeployLayout): string {
  const newest = Date.parse(timeOfRelease(releases.at(-1) ?? '') ?? '') || 0;
  const time = new Date(Math.max(Date.now(), newest + 1000));
  const id = (runState(h).releaseId ??= time.toISOString().replace(/\D/g, '').slice(0, 14));
  if (releases.includes(id))
    throw new Error(
      `The release ${id} is already in ${root}. A run makes one release in each path: run it again.`,
    );
  return id;
}
