import type { ModeRequest } from '../../shell/files/replacement-mode.js';
import type { FileTimes, LocalEntry, ReadableContent, TreeEntry } from '../entry.js';
import type { ContentHash, HashAlgorithm } from '../local/hashes.js';
import type { DownloadValidator } from '../receive/download-validator.js';

/** A way to move files: shell, SFTP or SCP. Remote paths are passed as the recipe wrote them. */
export interface FileTransport {
  putFile(file: UploadFile, destination: string): Promise<void>;
  putTree(change: TreeChange, destination: string): Promise<void>;
  get(path: string, validator: DownloadValidator): Promise<void>;
  /** Lists what the host has at the paths of `entries`. */
  list(destination: string, entries: readonly TreeEntry[], options?: ListOptions): Promise<RemoteListing>;
}

export interface ListOptions {
  /** Also lists entries that are not in `entries`. A directory is entered if this returns true for it. */
  alsoWanted?: ((entry: TreeEntry) => boolean) | undefined;
  /** Looks up each given path, and a symlink's target, without reading any directory. */
  namedOnly?: boolean;
  /** Called with the algorithm of the listing's hashes, as soon as it is known. */
  onAlgorithm?: (algorithm: HashAlgorithm) => void;
}

export interface UploadFile extends ModeRequest, ReadableContent {
  /** The name to use if the destination is a directory. Undefined for bytes and streams. */
  name: string | undefined;
  /** The name shown in progress reports. */
  label: string;
  times: FileTimes | undefined;
  /** Whether a new file gets the owner of its directory. */
  inheritsDirectoryOwner: boolean;
  /** Whether an existing file keeps its inode. */
  inPlace: boolean;
}

/** The changes to make to a directory tree on a host. */
export interface TreeChange {
  /** Entries to upload. Each directory comes right before its contents. */
  send: LocalEntry[];
  /** Entries to delete. Contents come before their directory. */
  remove: TreeEntry[];
  /**
   * Entries whose mode is set at the end, and with `preserve` also their times. Contents come before their
   * directory.
   */
  adjust: TreeEntry[];
  preserve: boolean;
  /** Whether a replaced file gets the mode in `send`. Otherwise only its execute bits come from there. */
  setsModes: boolean;
  /** The paths in `send` where the host is known to have an older version of the file. */
  outdated?: ReadonlySet<string>;
  /** Whether existing files keep their inodes. */
  inPlace: boolean;
}

/** An entry on the host. A file has no hash if it could not be read, or if its size already shows a difference. */
export interface RemoteEntry extends TreeEntry {
  hash?: ContentHash | undefined;
}

/** What a host has at the destination of a sync. */
export interface RemoteListing {
  /** Empty if the destination does not exist. */
  entries: Map<string, RemoteEntry>;
  /** The destination with all symlinks resolved. Undefined if it does not exist. */
  realPath: string | undefined;
  /** The home directories of the accounts in use, with all symlinks resolved. */
  homes: string[];
}
