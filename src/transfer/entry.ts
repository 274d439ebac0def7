/** In whole seconds since 1970. */
export interface Times {
  mtime: number;
  atime: number;
}

/** One thing in a tree, on either side. */
export interface Entry extends Times {
  /** From the top of the transfer, with forward slashes. The top itself has the empty path. */
  path: string;
  kind: 'file' | 'directory' | 'symlink' | 'other';
  mode: number;
  size: number;
  /** Where a symlink leads. */
  link?: string | undefined;
}

export interface LocalEntry extends Entry {
  /** The absolute path on this machine. */
  source: string;
  /** Differs whenever the content may. */
  stamp: string;
}

/** Starts the name of everything that is written beside a file and then swapped in. */
export const TEMPORARY_PREFIX = '.salticid-';

/** What a directory's owner needs in order to fill it. */
export const OWNER_ACCESS = 0o700;

const KINDS: Record<number, Entry['kind']> = { 0o10: 'file', 0o04: 'directory', 0o12: 'symlink' };

/** Reads the type bits of a `stat` mode. */
export function kindOf(mode: number): Entry['kind'] {
  return KINDS[mode >> 12] ?? 'other';
}

export function childPath(parent: string, name: string): string {
  return parent === '' ? name : `${parent}/${name}`;
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function isLocked({ kind, mode }: Entry): boolean {
  return kind === 'directory' && (mode & OWNER_ACCESS) !== OWNER_ACCESS;
}

export function totalSize(entries: readonly Entry[]): number {
  return entries.reduce((sum, { size }) => sum + size, 0);
}
