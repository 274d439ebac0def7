import { lstatSync, readdirSync, readlinkSync, type Stats } from 'node:fs';
import { join, sep } from 'node:path';
import { childPath, entryKindFromMode, type LocalEntry } from '../entry.js';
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
  const names = withLocalFileErrors('read', directory.source, () => readdirSync(directory.source));
  for (const name of names.sort()) {
    const entry = readEntry(join(directory.source, name), childPath(directory.path, name));
    if (!shouldVisit(entry)) continue;
    yield entry;
    if (entry.kind === 'directory') yield* walkLocalTree(entry, shouldVisit);
  }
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
