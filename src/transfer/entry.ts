/** File times, in whole seconds since 1970. */
export interface FileTimes {
  mtime: number;
  atime: number;
}

/** A file, directory or symlink in a tree, on this machine or on the host. */
export interface TreeEntry extends FileTimes {
  /** Relative to the root of the transfer, with forward slashes. The root itself has the empty path. */
  path: string;
  kind: 'file' | 'directory' | 'symlink' | 'other';
  mode: number;
  size: number;
  /** The target of a symlink. */
  link?: string | undefined;
}

export interface LocalEntry extends TreeEntry {
  /** The absolute path on this machine. */
  source: string;
  inode: number;
  /** `mtime` in milliseconds, with its fraction. */
  modifiedAt: number;
  /**
   * When the inode last changed, in milliseconds. For a very recent change it is random, so no cache matches.
   */
  changedAt: number;
}

/** Bytes of a known size, of which any range can be read. */
export interface ReadableContent {
  size: number;
  read: (start: number, end: number) => Iterable<Buffer>;
}

/** The name prefix of temporary files, which are written next to their target and then renamed. */
export const TEMPORARY_PREFIX = '.salticid-';

/** The permissions that a directory's owner needs to create files in it. */
export const OWNER_RWX = 0o700;

/** How many symlinks a path may lead through, as on Linux. */
export const MAX_SYMLINK_DEPTH = 40;

const KINDS: Record<number, TreeEntry['kind']> = { 0o10: 'file', 0o04: 'directory', 0o12: 'symlink' };

/** Reads the type bits of a `stat` mode. */
export function entryKindFromMode(mode: number): TreeEntry['kind'] {
  return KINDS[mode >> 12] ?? 'other';
}

/** Turns the result of a `stat` on the host into an entry. An SFTP server may leave out any field. */
export function entryFromStats(
  path: string,
  {
    mode = 0,
    size = 0,
    mtime = 0,
    atime = mtime,
  }: Partial<Pick<TreeEntry, 'mode' | 'size' | 'mtime' | 'atime'>>,
): TreeEntry {
  const kind = entryKindFromMode(mode);
  return { path, kind, mode: mode & 0o7777, size: kind === 'file' ? size : 0, mtime, atime };
}

/** If one of these fields differs, a local file may have changed. With its path, they are the key of our caches. */
export const VERSION_FIELDS = ['inode', 'size', 'modifiedAt', 'changedAt'] as const;

export function childPath(parent: string, name: string): string {
  return parent === '' ? name : `${parent}/${name}`;
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Whether the entry is a directory whose mode stops its owner from creating files in it. */
export function isRestrictedDirectory({ kind, mode }: TreeEntry): boolean {
  return kind === 'directory' && (mode & OWNER_RWX) !== OWNER_RWX;
}

export function totalSize(entries: Iterable<{ size: number }>): number {
  let total = 0;
  for (const { size } of entries) total += size;
  return total;
}
