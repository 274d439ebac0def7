import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { TransferContext } from '../context.js';
import { isRestrictedDirectory, OWNER_RWX, TEMPORARY_PREFIX, type TreeEntry } from '../entry.js';
import { readFileChunks } from '../local/read-file.js';
import { TransferError, withLocalFileErrors } from '../transfer-error.js';
import type { DownloadContent, DownloadRequest, DownloadSink } from './download-validator.js';
import { claimLocalPath, prepareLocalDestination } from './local-destination.js';

/**
 * Saves a download to disk. Each file is first written to a temporary file next to its target. No file is
 * replaced until `commit`, which is called after the host has reported success.
 */
export class DiskSink implements DownloadSink {
  readonly #staged = new Map<string, { temporary: string; target: string; entry: TreeEntry }>();
  readonly #directories: { target: string; entry: TreeEntry }[] = [];
  readonly #prefix = `${TEMPORARY_PREFIX}${randomBytes(6).toString('hex')}-`;
  #count = 0;
  #root = '';

  constructor(
    private readonly destination: string,
    private readonly request: DownloadRequest & { mode: number | undefined },
    private readonly context: TransferContext,
  ) {}

  directory(entry: TreeEntry): void {
    const target = this.#targetPath(entry);
    withLocalFileErrors('write', target, () => {
      const existing = fs.lstatSync(target, { throwIfNoEntry: false });
      if (existing && !existing.isDirectory())
        throw localConflictError(
          target,
          existing.isSymbolicLink() ? 'a symlink, which a download does not write through' : 'a file',
        );
      if (!existing) fs.mkdirSync(target, OWNER_RWX);
      const shouldSetMode =
        this.request.preserve || (entry.path !== '' && (!existing || isRestrictedDirectory(entry)));
      if (!shouldSetMode) return;
      fs.chmodSync(target, entry.mode | OWNER_RWX);
      this.#directories.push({ target, entry });
    });
  }

  async file(entry: TreeEntry, content: DownloadContent): Promise<void> {
    const { temporary, target, existing } = this.#stage(entry);
    const { mode, preserve } = this.request;
    const replaced = entry.path === '' && existing?.isFile() ? existing : undefined;
    const file = withLocalFileErrors('write', target, () => fs.openSync(temporary, 'wx', 0o600));
    try {
      for await (const chunk of content) {
        withLocalFileErrors('write', target, () => {
          fs.writeFileSync(file, chunk);
        });
      }
      withLocalFileErrors('write', target, () => {
        if (replaced) tryPreserveOwner(file, replaced);
        fs.fchmodSync(file, mode ?? (replaced && !preserve ? replaced.mode & 0o777 : entry.mode));
        if (preserve) fs.futimesSync(file, entry.atime, entry.mtime);
      });
    } finally {
      fs.closeSync(file);
    }
  }

  symlink(entry: TreeEntry): void {
    const { temporary, target } = this.#stage(entry);
    try {
      withLocalFileErrors('write', target, () => {
        fs.symlinkSync(entry.link ?? '', temporary);
      });
    } catch (error) {
      if (process.platform !== 'win32') throw error;
      this.#staged.delete(entry.path);
      this.context.host.log('warning', `left out the symlink ${entry.path}: Windows did not allow it.`);
    }
  }

  reread(path: string): { size: number; content: DownloadContent } | undefined {
    const staged = this.#staged.get(path);
    if (staged?.entry.kind !== 'file') return undefined;
    const { size } = staged.entry;
    return { size, content: readFileChunks({ source: staged.temporary, size }, this.context.chunkSize) };
  }

  commit(): void {
    for (const [path, { temporary, target, entry }] of this.#staged) {
      withLocalFileErrors('write', target, () => {
        fs.renameSync(temporary, target);
      });
      this.#staged.delete(path);
      this.context.shared.downloadedLinks[entry.kind === 'symlink' ? 'add' : 'delete'](target);
    }
    for (const { target, entry } of this.#directories.toReversed()) {
      withLocalFileErrors('write', target, () => {
        fs.chmodSync(target, entry.mode);
        if (this.request.preserve) fs.utimesSync(target, entry.atime, entry.mtime);
      });
    }
  }

  /** Removes the temporary files that were not committed. */
  discard(): void {
    for (const { temporary } of this.#staged.values()) fs.rmSync(temporary, { force: true });
  }

  #stage(entry: TreeEntry): { temporary: string; target: string; existing: fs.Stats | undefined } {
    const target = this.#targetPath(entry);
    const existing = withLocalFileErrors('write', target, () =>
      fs.lstatSync(target, { throwIfNoEntry: false }),
    );
    if (existing && !existing.isFile() && !existing.isSymbolicLink())
      throw localConflictError(target, existing.isDirectory() ? 'a directory' : 'not a regular file');
    const temporary = join(dirname(target), `${this.#prefix}${this.#count++}`);
    this.#staged.set(entry.path, { temporary, target, entry });
    return { temporary, target, existing };
  }

  #targetPath({ path, kind }: TreeEntry): string {
    const { shared, host } = this.context;
    if (path === '')
      this.#root = prepareLocalDestination(
        this.destination,
        kind === 'file' ? this.request.name : undefined,
        shared,
      );
    const target = join(this.#root, path);
    if (path === '' || kind !== 'directory') claimLocalPath(target, host.name, shared);
    return target;
  }
}

function localConflictError(target: string, what: string): TransferError {
  return new TransferError(`${target} on this machine is ${what}.\nRemove it, or download to another path.`);
}

function tryPreserveOwner(file: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(file, uid, gid);
  } catch {
    // Only root may change a file's owner.
  }
}
