import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TransferContext } from './context.js';
import { baseName, parentPath, TEMPORARY_PREFIX, type LocalEntry, type TreeEntry } from './entry.js';
import type { ExcludeMatcher } from './exclude.js';
import { isQuickToHash, type HashAlgorithm } from './local/hashes.js';
import { quoteUntrusted, TransferError } from './transfer-error.js';
import type { RemoteEntry, RemoteListing, TreeChange } from './transports/transport.js';

const FILES_PER_YIELD = 100;

/** Asks for the host's listing, and uses the waiting time to hash small local files. */
export async function listWhileHashing(
  { shared }: TransferContext,
  entries: readonly LocalEntry[],
  list: (onAlgorithm: (algorithm: HashAlgorithm) => void) => Promise<RemoteListing>,
): Promise<RemoteListing> {
  let isWaiting = true;
  const hashAll = async (algorithm: HashAlgorithm): Promise<void> => {
    for (const [index, file] of entries.filter(isQuickToHash).entries()) {
      if (index % FILES_PER_YIELD === 0) await nextTurn();
      if (!isWaiting) return;
      void shared.hashes[algorithm].of(file);
    }
  };
  try {
    // An error comes again if that file's hash is needed.
    return await list((algorithm) => void hashAll(algorithm).catch(() => undefined));
  } finally {
    isWaiting = false;
  }
}

/** Reduces `fullTree` to the changes that the host needs. Returns undefined if the host is up to date. */
export async function diffTree(
  context: TransferContext,
  fullTree: TreeChange,
  listing: RemoteListing,
  remove: TreeEntry[],
): Promise<TreeChange | undefined> {
  const { preserve } = fullTree;
  const present = new Set(listing.entries.has('') ? [''] : []);
  const needed = new Set<string>();
  const outdated = new Set<string>();
  const metadataChanged: TreeEntry[] = [];
  const hasMetadataChanged = ({ path, mode, mtime }: TreeEntry): boolean => {
    const remote = listing.entries.get(path);
    return remote?.mode !== mode || (preserve && remote.mtime !== mtime);
  };
  for (const [index, entry] of fullTree.send.entries()) {
    if (index % FILES_PER_YIELD === 0) await nextTurn();
    context.host.cancelSignal.throwIfAborted();
    // If the parent is no directory on the host, it may be a symlink, and the listed entry is from elsewhere.
    const remote = present.has(parentPath(entry.path)) ? listing.entries.get(entry.path) : undefined;
    if (remote !== undefined && (await hasSameContent(context, entry, remote))) {
      present.add(entry.path);
      if (entry.kind === 'file' && hasMetadataChanged(entry)) metadataChanged.push(entry);
    } else {
      if (remote?.kind === 'file') outdated.add(entry.path);
      for (let path = entry.path; path !== '' && !needed.has(path); path = parentPath(path)) needed.add(path);
    }
  }
  const isUpToDate =
    present.has('') &&
    needed.size + remove.length + metadataChanged.length === 0 &&
    !fullTree.adjust.some(hasMetadataChanged);
  if (isUpToDate) return undefined;
  const send = fullTree.send.filter(({ path }) => needed.has(path));
  return {
    ...fullTree,
    send,
    outdated,
    remove,
    adjust: [...metadataChanged, ...fullTree.adjust],
    setsModes: true,
  };
}

/**
 * Returns the entries that exist only on the host, or that are a directory on only one side. Contents come
 * before their directory. Excluded entries are kept on the host, and so are their parent directories.
 */
export function findExtraneous(
  fullTree: TreeChange,
  listing: RemoteListing,
  isExcluded: ExcludeMatcher,
): TreeEntry[] {
  const local = new Map(fullTree.send.map(({ path, kind }) => [path, kind]));
  const visitedDirectories = new Set(['']);
  const toDelete = new Map<string, TreeEntry>();
  for (const entry of [...listing.entries.values()].sort((a, b) => (a.path < b.path ? -1 : 1))) {
    const { path, kind } = entry;
    if (path === '' || !visitedDirectories.has(parentPath(path))) continue;
    // Keep temporary files too: another transfer may be running in the same directory.
    if (isExcluded(entry) || baseName(path).startsWith(TEMPORARY_PREFIX)) {
      for (let ancestor = parentPath(path); ancestor !== ''; ancestor = parentPath(ancestor))
        toDelete.delete(ancestor);
      continue;
    }
    if (kind === 'directory') visitedDirectories.add(path);
    if (local.has(path) && (local.get(path) === 'directory') === (kind === 'directory')) continue;
    if (path.includes('\ufffd'))
      throw new TransferError(
        `the name ${quoteUntrusted(path)} on the host is not UTF-8.\nRemove it there, or exclude it.`,
      );
    toDelete.set(path, entry);
  }
  return [...toDelete.values()].reverse();
}

export async function hasSameContent(
  { shared }: TransferContext,
  local: LocalEntry,
  { kind, link, size, hash: theirs }: RemoteEntry,
): Promise<boolean> {
  if (local.kind !== kind) return false;
  if (kind !== 'file') return local.link === link;
  if (local.size !== size || !theirs) return false;
  return theirs.hex.startsWith(await shared.hashes[theirs.algorithm].of(local));
}
