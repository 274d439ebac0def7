import { lstatSync, readdirSync, readlinkSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { entryKindFromMode, type LocalEntry } from '../entry.js';
import { TransferError, withLocalFileErrors } from '../transfer-error.js';

// File timestamps have a limited resolution. A file that changed less than one tick ago can change again and
// keep the same timestamps, so it must never look unchanged.
const TICK_MS = 25;
const COARSE_TICK_MS = 2000;

/**
 * Yields everything below the root of a tree, each directory right before its contents. Symlinks are not followed.
 */
export function* walkLocalTree(
  directory: LocalEntry,
  shouldVisit: (entry: LocalEntry) => boolean,
): Generator<LocalEntry> {
  const rootLength = prefixOf(directory).length;
  // A slice shares the memory of its string, which counts in a large tree.
  const pathOf = (source: string): string => withForwardSlashes(source.slice(rootLength));
  // One loop is faster than nested generators, which pass each entry up through every level.
  const open = [openDirectory(directory)];
  for (let current = open.at(-1); current; current = open.at(-1)) {
    const name = current.names.pop();
    if (name === undefined) {
      open.pop();
      continue;
    }
    const source = current.prefix + name;
    const entry = readEntry(source, pathOf(source));
    if (!shouldVisit(entry)) continue;
    yield entry;
    if (entry.kind === 'directory') open.push(openDirectory(entry));
  }
}

/** `names` has the first name last. */
function openDirectory(directory: LocalEntry): { names: string[]; prefix: string } {
  const names = withLocalFileErrors('read', directory.source, () => readdirSync(directory.source));
  return { names: names.sort().reverse(), prefix: prefixOf(directory) };
}

function prefixOf({ source }: LocalEntry): string {
  return source.endsWith(sep) ? source : source + sep;
}

export function withForwardSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

function readEntry(source: string, path: string): LocalEntry {
  if (path.includes('\ufffd') && !lstatSync(source, { throwIfNoEntry: false }))
    throw new TransferError(`the name of ${source} is not UTF-8.\nRename it.`);
  return withLocalFileErrors('read', source, () => toLocalEntry(source, path, lstatSync(source)));
}

export function toLocalEntry(source: string, path: string, stats: Stats): LocalEntry {
  const kind = entryKindFromMode(stats.mode);
  const tick = stats.ctimeMs % 1000 === 0 ? COARSE_TICK_MS : TICK_MS;
  const isFresh = Math.abs(Date.now() - stats.ctimeMs) < tick;
  // Windows has no Unix permission bits, and reports everything as writable by all.
  const mode = process.platform === 'win32' ? (kind === 'directory' ? 0o755 : 0o644) : stats.mode & 0o7777;
  return {
    source,
    path,
    kind,
    mode,
    size: kind === 'file' ? stats.size : 0,
    mtime: Math.max(0, Math.floor(stats.mtimeMs / 1000)),
    atime: Math.max(0, Math.floor(stats.atimeMs / 1000)),
    link: kind === 'symlink' ? withForwardSlashes(readlinkSync(source)) : undefined,
    inode: stats.ino,
    modifiedAt: stats.mtimeMs,
    changedAt: isFresh ? Math.random() : stats.ctimeMs,
  };
}
