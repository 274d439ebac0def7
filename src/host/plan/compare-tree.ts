import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { plural } from '../../text/format.js';
import { parentPath, TEMPORARY_PREFIX, type LocalEntry, type TreeEntry } from '../../transfer/entry.js';
import type { RemoteEntry, RemoteListing, TreeChange } from '../../transfer/transports/transport.js';
import { baseOf, describeMode, type Comparison } from './compare-file.js';
import { describeContentChange, MAX_DIFF_BYTES } from './file-diff.js';
import type { NewItem } from './host-plan.js';

const MAX_DIFFS = 20;
const MAX_ITEMS_PER_ACTION = 1000;

/** Adds to the plan the files that `change` would add, change and delete in the absolute path `root`. */
export async function compareTree(
  comparison: Comparison & {
    hasSameContent: (local: LocalEntry, remote: RemoteEntry) => boolean | Promise<boolean>;
  },
  change: TreeChange,
  root: string,
): Promise<void> {
  const { plan, scope, reader, hasSameContent } = comparison;
  const base = await baseOf(comparison, root);
  const wanted = [...change.send, ...change.adjust].filter(({ path }) => path !== '');
  const listing = await reader.list(base, wanted, base === root ? {} : { alsoWanted: () => true });
  const nameOf = ({ path, kind }: TreeEntry): string =>
    posix.join(root, path, kind === 'directory' ? '/' : '');
  const parents = new Set(change.send.map(({ path }) => parentPath(path)));
  const items: NewItem[] = [];
  let diffs = 0;

  const describeContent = async (entry: LocalEntry, old: RemoteEntry): Promise<Partial<NewItem>> => {
    if (old.kind !== entry.kind) return { note: `a ${entry.kind} in place of a ${old.kind}` };
    if (entry.kind === 'symlink') return { note: `links to ${entry.link ?? ''}` };
    if (++diffs > MAX_DIFFS) return {};
    const before = { ...old, content: await reader.read(posix.join(base, entry.path), old.size) };
    const content = entry.size > MAX_DIFF_BYTES ? undefined : readFileSync(entry.source);
    const after = { ...entry, content, folderMode: listing.entries.get(parentPath(entry.path))?.mode };
    return describeContentChange(nameOf(entry), before, after, scope.log.masker);
  };
  const state = plan.run.stateOf(scope.hostState.name);
  for (const entry of change.send) {
    scope.cancel.throwIfAborted();
    const { path, kind, source } = entry;
    const old = listing.entries.get(path);
    const isSame = old !== undefined && (await hasSameContent(entry, old));
    const mode = old && kind === 'file' && base === root ? modeAfter(change, entry, old) : entry.mode;
    const modeNote = kind === 'file' && base === root ? describeMode(old?.mode ?? mode, mode) : undefined;
    const read = kind === 'file' ? () => readFileSync(source) : undefined;
    if (kind !== 'other' && (!isSame || modeNote || base !== root))
      state.set(posix.join(root, path), { kind, mode, read });
    if (!old && !parents.has(path)) items.push({ action: 'add', subject: nameOf(entry) });
    if (!old || (isSame && !modeNote)) continue;
    const { note, diff } = isSame ? {} : await describeContent(entry, old);
    items.push({
      action: 'change',
      subject: nameOf(entry),
      note: [modeNote, note].filter(Boolean).join('; '),
      diff,
    });
  }
  for (const entry of change.adjust) {
    const old = listing.entries.get(entry.path);
    const note = old && describeMode(old.mode, entry.mode);
    if (note) items.push({ action: 'change', subject: nameOf(entry), note });
  }
  for (const entry of change.remove.toReversed()) {
    const path = posix.join(root, entry.path);
    if (!change.send.some((sent) => sent.path === entry.path)) state.set(path, { kind: 'deleted' });
    items.push({ action: 'delete', subject: nameOf(entry) });
  }
  for (const entry of base === root ? [] : onlyInOldRelease(comparison, change, listing, root))
    items.push({ action: 'delete', subject: nameOf(entry), note: 'unless another step makes it' });
  for (const item of limited(items, root)) plan.add(scope, item);
}

/** Unless the change sets modes, a replaced file takes only the source's execute bits. */
function modeAfter({ setsModes }: TreeChange, source: TreeEntry, old: TreeEntry): number {
  if (setsModes || old.kind !== 'file') return source.mode;
  if ((source.mode & 0o111) === 0) return old.mode & ~0o111;
  return old.mode | ((old.mode >> 2) & source.mode & 0o111);
}

/** Returns the topmost paths that the new release would lack. `release` itself writes `REVISION`. */
function onlyInOldRelease(
  { plan, scope }: Comparison,
  { send }: TreeChange,
  { entries }: RemoteListing,
  root: string,
): TreeEntry[] {
  const state = plan.run.stateOf(scope.hostState.name);
  const sent = new Set(['', ...send.map(({ path }) => path)]);
  const isMade = (path: string): boolean =>
    state.get(path) !== undefined || (scope.excluded ?? []).some((link) => `${link}/`.startsWith(`${path}/`));
  return [...entries.values()]
    .filter(({ path }) => !sent.has(path) && sent.has(parentPath(path)) && !isMade(posix.join(root, path)))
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
