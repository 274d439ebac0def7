import { randomBytes } from 'node:crypto';
import { posix } from 'node:path';
import { isRecord } from '../../../options/check-options.js';
import { TEMPORARY_PREFIX } from '../../entry.js';
import { conflictError } from '../../transfer-error.js';
import { hasSftpStatus, SFTP_STATUS, SftpError, type SftpSession } from './sftp-session.js';

/** Calls `use` with a free name beside `path`. If `use` fails, whatever it made there is removed. */
export async function withTemporary(
  session: SftpSession,
  path: string,
  use: (temporary: string) => Promise<void>,
): Promise<void> {
  const temporary = temporarySibling(path);
  try {
    await use(temporary);
  } catch (error) {
    const reason = await detectFullDisk(session, error);
    await removeQuietly(session, temporary);
    throw reason;
  }
}

export function removeQuietly(session: SftpSession, path: string): Promise<void> {
  return session.requestCleanup('unlink', [path]);
}

export async function renameOver(session: SftpSession, temporary: string, path: string): Promise<void> {
  const canReplace = session.supportsExtension('posix-rename@openssh.com');
  try {
    await session.request(canReplace ? 'ext_openssh_rename' : 'rename', [temporary, path], path);
  } catch (error) {
    const existing = error instanceof SftpError ? await session.statIfExists(path, 'lstat') : undefined;
    if (existing?.isDirectory()) throw conflictError(path, 'directory', 'file');
    if (canReplace || !existing) throw error;
    // A standard SFTP rename cannot overwrite. Keep the old file as a backup until the new one is in place.
    const backup = temporarySibling(path);
    await session.request('rename', [path, backup]);
    await session.request('rename', [temporary, path], path).catch(async (failure: unknown) => {
      await session.requestCleanup('rename', [backup, path]);
      throw failure;
    });
    await removeQuietly(session, backup);
  }
}

/**
 * Replaces a generic failure with "No space left on device" if the disk is full. SFTP has no status for that.
 */
async function detectFullDisk(session: SftpSession, error: unknown): Promise<unknown> {
  if (!hasSftpStatus(error, SFTP_STATUS.failure)) return error;
  const { path } = error;
  const disk: unknown = await session
    .request('ext_openssh_statvfs', [posix.dirname(path)])
    .catch(() => undefined);
  return isRecord(disk) && disk.f_bavail === 0
    ? new SftpError(path, 'No space left on device', error.status, session.advice)
    : error;
}

export function temporarySibling(path: string): string {
  return `${posix.dirname(path)}/${TEMPORARY_PREFIX}${randomBytes(8).toString('hex')}`;
}
