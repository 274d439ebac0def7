import { posix } from 'node:path';
import type { TransferContext } from '../../transfer/context.js';
import { downloadToMemory } from '../../transfer/download.js';
import type { TreeEntry } from '../../transfer/entry.js';
import { TransferError } from '../../transfer/transfer-error.js';
import { withTransport, type TransportChoice } from '../../transfer/transports/choose-transport.js';
import type { FileTransport, RemoteEntry, RemoteListing } from '../../transfer/transports/transport.js';
import { MAX_DIFF_BYTES } from './file-diff.js';

const MAX_LINKS = 40;

interface RemotePath {
  entry: RemoteEntry | undefined;
  folderMode?: number | undefined;
}

/** Reads a host's files for a plan, with the transport that the run would use. Paths are absolute. */
export class RemoteFileReader {
  constructor(
    private readonly context: TransferContext,
    private readonly via: TransportChoice,
  ) {}

  /** A host that can run nothing but `scp` cannot list its files. */
  get canList(): boolean {
    return this.via !== 'scp' || this.context.host.runScript !== undefined;
  }

  list(...args: Parameters<FileTransport['list']>): Promise<RemoteListing> {
    return withTransport(this.context, this.via, (transport) => transport.list(...args));
  }

  get(...args: Parameters<FileTransport['get']>): Promise<void> {
    return withTransport(this.context, this.via, (transport) => transport.get(...args));
  }

  /** Returns what is at a path, after following symlinks. SFTP hashes a file only if it has this `size`. */
  async stat(path: string, size: number, links = 0): Promise<RemotePath> {
    const [folder, name] = [posix.dirname(path), posix.basename(path)];
    const wanted: TreeEntry = { path: name, kind: 'file', size, mode: 0, mtime: 0, atime: 0 };
    if (['', '~'].includes(name)) return { entry: { ...wanted, kind: 'directory' } };
    const { entries, realPath = folder } = await this.list(folder, [wanted]);
    const entry = entries.get(name);
    const found = { entry, folderMode: entries.get('')?.mode };
    if (entry?.kind !== 'symlink' || links > MAX_LINKS) return found;
    const link = entry.link ?? (await this.list(folder, [entry])).entries.get(name)?.link;
    return link === undefined ? found : this.stat(posix.resolve(realPath, link), size, links + 1);
  }

  /** Returns `undefined` for a file that is too large for a diff, or that cannot be read. */
  async read(path: string, size: number, maxBytes = MAX_DIFF_BYTES): Promise<Buffer | undefined> {
    if (size > maxBytes) return undefined;
    return downloadToMemory(this.context, path, this.via, maxBytes).catch((error: unknown) => {
      if (error instanceof TransferError) return undefined;
      throw error;
    });
  }
}
