import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { replacementMode, treeModeRequest } from '../../shell/files/replacement-mode.js';
import { plural } from '../../text/format.js';
import { hasSameContent } from '../../transfer/compare.js';
import {
  isRestrictedDirectory,
  parentPath,
  TEMPORARY_PREFIX,
  type LocalEntry,
  type TreeEntry,
} from '../../transfer/entry.js';
import { conflictError, TransferError, WRITE_ADVICE } from '../../transfer/transfer-error.js';
import type { RemoteEntry, TreeChange } from '../../transfer/transports/transport.js';
import type { NewItem } from '../backend/host-backend.js';
import { baseOf, describeMode } from './compare-file.js';
import { describeContentChange, MAX_DIFF_BYTES } from './file-diff.js';
import { isPrivateDirectory, type FoundPath, type PlannedFiles } from './planned-files.js';

const MAX_DIFFS = 20;
const MAX_ITEMS_PER_ACTION = 1000;

type Entries = ReadonlyMap<string, RemoteEntry>;

/** Adds to the plan the files that `change` would add, change and delete in the absolute path `root`. */
export async function compareTree(files: PlannedFiles, change: TreeChange, root: string): Promise<void> {
  const { plan, scope, state, context } = files;
  const [target, base] = [await files.find(root), await baseOf(files, root)];
  if (target.obstacle || (target.entry && target.entry.kind !== 'directory'))
    throw new TransferError(`${target.obstacle ?? `${root} is not a directory`}.\n${WRITE_ADVICE}`);
  const isNewRelease = base !== root;
  const compared = isNewRelease ? await files.find(base) : target;
  const wanted = [...change.send, ...change.adjust].filter(({ path }) => path !== '');
  const { entries } = await files.list(compared, wanted, isNewRelease ? { alsoWanted: () => true } : {});
  const replaced = isNewRelease
    ? new Map<string, RemoteEntry>()
    : await checkTree(files, change, target, entries);

  const nameOf = ({ path, kind }: TreeEntry): string =>
    posix.join(root, path, kind === 'directory' ? '/' : '');
  const realPathOf = ({ path }: TreeEntry): string => posix.join(target.path, path);
  const sent = new Map(change.send.map((entry) => [entry.path, entry]));
  const parents = new Set(change.send.map(({ path }) => parentPath(path)));
  const isInPrivateDirectory = (path: string): boolean => {
    if (path === '') return target.isInPrivateDirectory || compared.isInPrivateDirectory;
    const parent = parentPath(path);
    const versions = [entries.get(parent), sent.get(parent)];
    return versions.some((entry) => entry && isPrivateDirectory(entry)) || isInPrivateDirectory(parent);
  };
  let diffs = 0;
  const describeContent = async (entry: LocalEntry, old: RemoteEntry): Promise<Partial<NewItem>> => {
    if (old.kind !== entry.kind) return { note: `a ${entry.kind} in place of a ${old.kind}` };
    if (entry.kind === 'symlink') return { note: `links to ${entry.link ?? ''}` };
    if (++diffs > MAX_DIFFS) return {};
    const [oldPath, realPath] = [posix.join(compared.path, entry.path), realPathOf(entry)];
    const before = { ...old, content: await files.read(oldPath, old.size) };
    const after = { ...entry, content: entry.size > MAX_DIFF_BYTES ? undefined : readFileSync(entry.source) };
    const place = {
      paths: [nameOf(entry), realPath, oldPath],
      isInPrivateDirectory: isInPrivateDirectory(entry.path),
    };
    return { ...(await describeContentChange(place, before, after, plan.run.diffs)), realPath };
  };

  const items: NewItem[] = [];
  if (!compared.entry && !parents.has('')) items.push({ action: 'add', subject: posix.join(root, '/') });
  if (!target.entry) state.set(target.path, { kind: 'directory' });
  for (const entry of change.remove.toReversed()) {
    state.set(realPathOf(entry), { kind: 'deleted' });
    if (!sent.has(entry.path)) items.push({ action: 'delete', subject: nameOf(entry) });
  }
  for (const entry of change.send) {
    scope.cancel.throwIfAborted();
    const { path, kind, link, size, source } = entry;
    const [old, oldMode] = [entries.get(path), replaced.get(path)?.mode];
    const isSame = old !== undefined && (await hasSameContent(context, entry, old));
    const mode =
      oldMode === undefined ? entry.mode : replacementMode(oldMode, treeModeRequest(change, entry.mode));
    const modeNote = describeMode(oldMode ?? mode, mode);
    if (isSame && !modeNote && !isNewRelease) continue;
    const details = old && !isSame ? await describeContent(entry, old) : {};
    const content = {
      size,
      sha256: () => context.shared.hashes.sha256.of(entry),
      read: () => readFileSync(source),
    };
    if (kind !== 'other')
      state.set(realPathOf(entry), { kind, mode, link, ...(kind === 'file' && { content }) });
    const note = [modeNote, details.note].filter(Boolean).join('; ');
    if (!old && !parents.has(path)) items.push({ action: 'add', subject: nameOf(entry) });
    if (old && (!isSame || modeNote))
      items.push({ ...details, action: 'change', subject: nameOf(entry), note });
  }
  for (const entry of change.adjust) {
    const old = entries.get(entry.path);
    const note = old?.kind === entry.kind ? describeMode(old.mode, entry.mode) : undefined;
    if (note) items.push({ action: 'change', subject: nameOf(entry), note });
    if (note || !old) state.setMode(realPathOf(entry), entry.kind, entry.mode);
  }
  for (const entry of isNewRelease ? onlyInOldRelease(files, change, entries, root, target) : [])
    items.push({ action: 'delete', subject: nameOf(entry), note: 'unless another step makes it' });
  for (const item of limited(items, root)) plan.recordChange(scope, item);
}

/**
 * Throws if the run would refuse the change. Returns, by path, the files whose modes pass to the files that
 * replace them. For a symlink, that is the file to which it leads.
 */
async function checkTree(
  files: PlannedFiles,
  change: TreeChange,
  target: FoundPath,
  entries: Entries,
): Promise<Entries> {
  const removed = new Set(change.remove.map(({ path }) => path));
  // The run makes these writable for as long as it needs to.
  const opened = new Set(change.adjust.filter(isRestrictedDirectory).map(({ path }) => path));
  const written = new Set(target.entry ? [] : [target.directory]);
  const replaced = new Map<string, RemoteEntry>();
  for (const { path, kind } of change.send) {
    const [realPath, parent] = [posix.join(target.path, path), parentPath(path)];
    const old = removed.has(path) ? undefined : entries.get(path);
    if (old?.kind === 'directory') {
      if (kind === 'directory') continue;
      throw conflictError(realPath, 'directory', 'file');
    }
    const linked = old?.kind === 'symlink' && kind !== 'symlink' ? (await files.find(realPath)).entry : old;
    if (kind === 'directory' && linked?.kind === 'directory')
      throw conflictError(realPath, 'symlink', 'directory');
    if (kind === 'file' && linked?.kind === 'file') replaced.set(path, linked);
    if (change.inPlace && kind === 'file' && old?.kind === 'file') written.add(realPath);
    else if (entries.get(parent)?.kind === 'directory' && !opened.has(parent))
      written.add(posix.dirname(realPath));
  }
  await files.assertWritable(written);
  return replaced;
}

/** Returns the topmost paths that the new release would lack. `release` itself writes `REVISION`. */
function onlyInOldRelease(
  { state, scope }: PlannedFiles,
  { send }: TreeChange,
  entries: Entries,
  root: string,
  target: FoundPath,
): TreeEntry[] {
  const sent = new Set(['', ...send.map(({ path }) => path)]);
  const isMade = (path: string): boolean =>
    state.get(posix.join(target.path, path)) !== undefined ||
    (scope.excluded ?? []).some((link) => `${link}/`.startsWith(posix.join(root, path, '/')));
  return [...entries.values()]
    .filter(({ path }) => !sent.has(path) && sent.has(parentPath(path)) && !isMade(path))
    .filter(({ path }) => path !== 'REVISION' && !path.startsWith(TEMPORARY_PREFIX))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

function limited(items: NewItem[], root: string): NewItem[] {
  return (['change', 'add', 'delete'] as const).flatMap((action) => {
    const all = items.filter((item) => item.action === action);
    const rest = all.length - MAX_ITEMS_PER_ACTION;
    const others = { action, subject: posix.join(root, '/'), note: `${plural(rest, 'more file')} in it` };
    return rest > 0 ? [...all.slice(0, MAX_ITEMS_PER_ACTION), others] : all;
  });
}
