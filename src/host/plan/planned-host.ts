import { posix } from 'node:path';
import type { TreeEntry } from '../../transfer/entry.js';

/** A path as the run would have left it. */
export interface PlannedPath {
  kind: TreeEntry['kind'] | 'deleted';
  mode?: number | undefined;
  link?: string | undefined;
  /** A file's new content. Without it, the file is as on the host. */
  content?: { size: number; sha256: () => string | Promise<string>; read: (() => Buffer) | undefined };
}

/** What the steps of a plan so far would have changed on one host. Paths are absolute, with no symlink in them. */
export class PlannedHost {
  /** Whether a command was not run. It could have changed anything. */
  hasSkippedCommand = false;
  /** Whether each directory exists on the real host, by user and path. */
  readonly realDirectories = new Map<string, Promise<boolean>>();
  readonly #paths = new Map<string, PlannedPath>();

  get hasChanges(): boolean {
    return this.hasSkippedCommand || this.hasPlannedPaths;
  }

  get hasPlannedPaths(): boolean {
    return this.#paths.size > 0;
  }

  get(path: string): PlannedPath | undefined {
    return this.#paths.get(path);
  }

  /** Returns the planned paths inside a directory, relative to it. */
  below(directory: string): string[] {
    const start = posix.join(directory, '/');
    return [...this.#paths.keys()].flatMap((path) =>
      path.startsWith(start) ? path.slice(start.length) : [],
    );
  }

  setMode(path: string, kind: TreeEntry['kind'], mode: number): void {
    this.set(path, { ...this.get(path), kind, mode });
  }

  /** Writing a file also creates the directories above it. */
  set(path: string, planned: PlannedPath): void {
    this.#paths.set(path, planned);
    if (planned.kind === 'deleted') return;
    for (let parent = posix.dirname(path); parent.length > 1; parent = posix.dirname(parent)) {
      if (this.#paths.get(parent)?.kind === 'directory') break;
      this.#paths.set(parent, { kind: 'directory' });
    }
  }
}
