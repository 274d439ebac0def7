import { randomBytes } from 'node:crypto';
import { posix } from 'node:path';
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
  return session.requestCleanup((sftp, done) => {
    sftp.unlink(path, done);
  });
}

export async function renameOver(session: SftpSession, temporary: string, path: string): Promise<void> {
  const rename = (
    from: string,
    to: string,
    method: 'rename' | 'ext_openssh_rename' = 'rename',
  ): Promise<void> =>
    session.request(path, (sftp, done) => {
      sftp[method](from, to, done);
    });
  const canReplace = session.supportsExtension('posix-rename@openssh.com');
  try {
    await rename(temporary, path, canReplace ? 'ext_openssh_rename' : 'rename');
  } catch (error) {
    const existing = error instanceof SftpError ? await session.statIfExists(path, 'lstat') : undefined;
    if (existing?.isDirectory()) throw conflictError(path, 'directory', 'file');
    if (canReplace || !existing) throw error;
    // A standard SFTP rename cannot overwrite. Keep the old file as a backup until the new one is in place.
    const backup = temporarySibling(path);
    await rename(path, backup);
    await rename(temporary, path).catch(async (failure: unknown) => {
      await session.requestCleanup((sftp, done) => {
        sftp.rename(backup, path, done);
      });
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
  const disk = await session
    .request<{ f_bavail: number }>(path, (sftp, done) => {
      sftp.ext_openssh_statvfs(posix.dirname(path), done);
    })
    .catch(() => undefined);
  return disk?.f_bavail === 0
    ? new SftpError(path, 'No space left on device', error.status, session.advice)
    : error;
}

export function temporarySibling(path: string): string {
  return `${posix.dirname(path)}/${TEMPORARY_PREFIX}${randomBytes(8).toString('hex')}`;
}
