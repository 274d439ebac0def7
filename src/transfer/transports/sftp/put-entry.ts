import type { Stats } from 'ssh2';
import type { FileWarningKind } from '../../../shell/files/file-warnings.js';
import { treeModeRequest } from '../../../shell/files/replacement-mode.js';
import type { TransferContext } from '../../context.js';
import type { LocalEntry } from '../../entry.js';
import { readFileChunks } from '../../local/read-file.js';
import type { TreeChange } from '../transport.js';
import { ignoreRefusal } from './remote-file.js';
import { hasSftpStatus, SFTP_STATUS, type SftpSession } from './sftp-session.js';
import { writeSftpSymlink } from './symlink.js';
import { writeSftpFile } from './write-file.js';

export interface EntryDestination {
  path: string;
  /** False in a directory that this upload has made, where there is nothing to look up. */
  mayExist: boolean;
  warn: (kind: FileWarningKind) => void;
}

/** Writes one file or symlink of a tree. */
export async function putEntry(
  session: SftpSession,
  context: TransferContext,
  change: TreeChange,
  entry: LocalEntry,
  { path, mayExist, warn }: EntryDestination,
): Promise<void> {
  if (entry.link !== undefined) {
    return writeSftpSymlink(session, path, entry.link).catch((error: unknown) => {
      if (!hasSftpStatus(error, SFTP_STATUS.unsupported)) throw error;
      context.host.log('warning', `left out the symlink ${entry.path}: this SFTP server makes none.`);
    });
  }
  let isLink = false;
  // Both can be refused: to an account that may only write, or for a symlink to a path that it may not read.
  const stat = (method: 'stat' | 'lstat'): Promise<Stats | undefined> =>
    session.statIfExists(path, method).catch(ignoreRefusal);
  const findOld = async (): Promise<Stats | undefined> => {
    const found = mayExist ? await stat('lstat') : undefined;
    isLink = found?.isSymbolicLink() ?? false;
    const stats = isLink ? await stat('stat') : found;
    return stats?.isFile() ? stats : undefined;
  };
  await writeSftpFile(session, path, {
    size: entry.size,
    read: () => readFileChunks(entry, context.chunkSize),
    progress: context.progress.startFile(entry.path, entry.size),
    ...treeModeRequest(change, entry.mode),
    times: change.preserve ? entry : undefined,
    inPlace: change.inPlace,
    old: findOld(),
    isLink: () => isLink,
    warn,
  });
  if (isLink as boolean) warn('link');
}
