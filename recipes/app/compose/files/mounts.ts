// Decides what each relative mount gets, and uploads what the checkout has there.
//
// - With no files in the checkout, the path is the host's data, and stays as it is.
// - Files that containers only read are pinned: the mount leads to a stored copy that never changes.
// - Where a container may write, or the host has files of its own, the mount stays on the host's path, and the
//   checkout's files are copied there. copy.ts says which of the host's files they may replace.
import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { QUIET } from '../../../probe.js';
import { changeStep } from '../../../scripts.js';
import { digest, hostPathsOf, isInside, type Model } from '../model.js';
import { compareWithHost, type Comparison } from './host-files.js';
import { listLocalFiles, type LocalFiles } from './local-files.js';

export const STORE = '.salticid-files';

/** The checkout's files for one mount. */
export interface MountedFiles {
  /** The path on the host, as Compose resolves it. */
  path: string;
  mode: 'pinned' | 'copied';
  /** The path that the container gets. */
  source: string;
  /** Names the content, and its folder in the store. */
  digest: string;
  isFolder: boolean;
  hashes: LocalFiles['hashes'];
  untracked: string[];
  /** The files that do not arrive, because the host's count as data. Once one does, its services are replaced. */
  blocked?: string[] | undefined;
}

export interface MountRequest {
  model: Model;
  root: string;
  /** Returns the local path for one that the checkout stands for. */
  toLocal: (path: string) => string | undefined;
  hostEnvFiles: string[];
  /** The mounts of the live release. */
  live: MountedFiles[];
}

export async function provideMounts(h: HostContext, request: MountRequest): Promise<MountedFiles[]> {
  const { model, root, live } = request;
  const all = Object.values(model.services).flatMap((service) => hostPathsOf(model, service));
  const mounts: MountedFiles[] = [];
  for (const path of new Set(all.map((mount) => mount.path))) {
    const local = request.toLocal(path);
    if (local === undefined || request.hostEnvFiles.includes(path)) continue;
    const isWritable = all.some(
      (other) =>
        other.isWritable &&
        request.toLocal(other.path) &&
        (isInside(other.path, path) || isInside(path, other.path)),
    );
    const files = await listLocalFiles(local, { skipIgnored: isWritable });
    if (!files) continue;
    if (Object.keys(files.hashes).length === 0) {
      await provideDataFolder(h, path, files);
      continue;
    }
    const former = live.find((mount) => mount.path === path);
    const onHost =
      isWritable || former?.mode === 'pinned' ? undefined : await compareWithHost(h, { path, ...files });
    const mode = isWritable ? 'copied' : onHost ? chooseMode(files, onHost) : 'pinned';
    if (onHost === 'differs' || (onHost === 'has more' && !mode)) h.warn(describeDifference(path, mode));
    if (!mode) continue;

    const { isFolder, hashes, executables, untracked } = files;
    const content = digest([hashes, executables]);
    const stored = storedFolder(root, content);
    const source = mode === 'copied' ? path : isFolder ? stored : posix.join(stored, posix.basename(path));
    const mount: MountedFiles = { path, mode, source, digest: content, isFolder, hashes, untracked };
    if (former?.digest !== content) await store(h, root, mount, { local, skipped: files.skipped, former });
    mounts.push(mount);
  }
  return mounts;
}

export function storedFolder(root: string, content: string): string {
  return posix.join(root, STORE, content);
}

/** For a read-only mount that is not pinned yet. `undefined` leaves the host's own files in use. */
export function chooseMode(
  { isIgnored }: Pick<LocalFiles, 'isIgnored'>,
  onHost: Comparison,
): MountedFiles['mode'] | undefined {
  if (onHost === 'missing' || onHost === 'same') return 'pinned';
  // What git ignores may be a developer's own key or settings.
  if (isIgnored) return undefined;
  return onHost === 'has more' ? 'copied' : 'pinned';
}

function describeDifference(path: string, mode: MountedFiles['mode'] | undefined): string {
  return mode
    ? `${path} differs from the checkout's copy, which the containers get from now on. The host's copy is left as it is.`
    : `${path} differs from the checkout's copy, which git ignores. The host's is used. To use the other, remove the host's.`;
}

/** Docker would create a missing folder for root, and a clone would have had it for the deploy account. */
async function provideDataFolder(
  h: HostContext,
  path: string,
  { isFolder, isIgnored }: LocalFiles,
): Promise<void> {
  if (await h.exists(path)) return;
  if (isIgnored)
    h.warn(
      `${path} is not uploaded, because git ignores it and a container may write there. If it is not data, mount it with :ro.`,
    );
  if (isFolder) await changeStep(h, `create ${path}`, () => h.$(QUIET)`mkdir -p ${path}`);
}

/** A folder gets its name only when it is whole. */
async function store(
  h: HostContext,
  root: string,
  mount: MountedFiles,
  { local, skipped, former }: { local: string; skipped: string[]; former: MountedFiles | undefined },
): Promise<void> {
  const folder = storedFolder(root, mount.digest);
  const partial = `${folder}.part`;
  const exclude = skipped.map((path) => `/${path.replace(/[^\w/. -]/g, '\\$&')}`);
  const upload = () => h.upload(local, './', { exclude, preserve: true });
  await changeStep(h, `upload the files for ${mount.path}`, async () => {
    if (await h.isDir(folder)) return;
    await h.$(QUIET)`rm -rf ${partial}; mkdir -p ${partial}; chmod 700 ${posix.dirname(folder)}`;
    await h.within(partial, () =>
      former ? h.withReuse(storedFolder(root, former.digest), upload) : upload(),
    );
    await h.$(QUIET)`mv ${partial} ${folder}`;
  });
}
