import type { Stats } from 'ssh2';
import { replacementMode } from '../../../shell/files/replacement-mode.js';
import type { FileTimes } from '../../entry.js';
import { hasLostAccess, keepOwner, mayHaveAcl, narrowMode } from './access.js';
import { canOverwriteSafely, openToOverwrite, overwrite } from './overwrite.js';
import { ignoreUnsupported, RemoteFile, succeeds } from './remote-file.js';
import { hasSftpStatus, SFTP_STATUS, SftpError, type SftpSession } from './sftp-session.js';
import { renameOver, withTemporary } from './temporary-file.js';
import type { SftpWriteOptions } from './write-options.js';

/**
 * Writes a temporary file next to `path`, and then renames it to `path`. With `inPlace`, or if the old file
 * may have an ACL, the content is copied into the old file instead.
 */
export async function writeSftpFile(
  session: SftpSession,
  path: string,
  options: SftpWriteOptions,
): Promise<void> {
  const write = (beside: string): Promise<void> =>
    withTemporary(session, beside, async (staged) => {
      const isPrivate = (options.mode ?? options.sourceMode ?? (await options.old)) !== undefined;
      const [file, old] = await Promise.all([
        RemoteFile.open(session, staged, 'create', { shownPath: path, mode: isPrivate ? 0o600 : 0o666 }),
        options.old,
      ]);
      const target = old && !options.isLink?.() ? await openIfKept(session, path, old, options) : undefined;
      if (old && target) {
        await file.use(() => fillStandIn(file, old, options));
        return overwrite(session, target, { path, staged, old }, options);
      }
      await file.use(() => (old ? fillReplacement(file, old, options) : fillNew(file, options)));
      return renameOver(session, staged, path);
    });
  try {
    await write(path);
  } catch (error) {
    // A file that is written in place needs no writable directory.
    const mayUseTmp = options.inPlace && hasSftpStatus(error, SFTP_STATUS.permissionDenied);
    if (!mayUseTmp || !(await options.old) || options.isLink?.() || !(await succeeds(write('/tmp/file'))))
      throw error;
  }
}

/**
 * Opens the old file if its inode must be kept. Without `inPlace`, a file that we may not write is replaced.
 */
async function openIfKept(
  session: SftpSession,
  path: string,
  old: Stats,
  options: SftpWriteOptions,
): Promise<RemoteFile | undefined> {
  const { inPlace, mode, sourceMode, times } = options;
  if (!inPlace && !(mayHaveAcl(old, sourceMode) && canOverwriteSafely(session))) return undefined;
  try {
    // Setting the same mode again shows whether this user may change the mode and the times.
    const wanted = mode ?? (inPlace ? undefined : replacementMode(old.mode, options));
    if (times || (wanted !== undefined && wanted !== (old.mode & 0o7777)))
      await session.request('setstat', [path, { mode: old.mode & 0o7777 }]);
    return await openToOverwrite(session, path, old);
  } catch (error) {
    if (inPlace || !(error instanceof SftpError)) throw error;
    return undefined;
  }
}

async function fillNew(file: RemoteFile, options: SftpWriteOptions): Promise<void> {
  const mode = options.mode ?? options.sourceMode;
  const writing = file.write(options.read(), options.progress.advance);
  // A later write would change the time, or clear the setuid bit. Other modes can be set during the writes.
  if (options.times || (mode ?? 0) > 0o777) await writing;
  await Promise.all([writing, setModeAndTimes(file, mode, options.times)]);
}

async function fillReplacement(file: RemoteFile, old: Stats, options: SftpWriteOptions): Promise<void> {
  const [kept] = await Promise.all([
    keepOwner(file, old),
    file.write(options.read(), options.progress.advance),
  ]);
  if (hasLostAccess(old, kept)) options.warn('owner');
  else if (mayHaveAcl(old, options.sourceMode) && !options.isLink?.()) options.warn('acl');
  await setModeAndTimes(
    file,
    options.mode ?? narrowMode(replacementMode(old.mode, options), kept),
    options.times,
  );
}

/**
 * Fills the staged copy for `overwrite`. It may be at the old file's path for a moment, so its mode is
 * narrowed.
 */
async function fillStandIn(file: RemoteFile, old: Stats, options: SftpWriteOptions): Promise<void> {
  await file.write(options.read(), options.progress.advance);
  if (options.inPlace) return;
  const mode = narrowMode(replacementMode(old.mode, options), { user: false, group: false });
  await setModeAndTimes(file, mode | 0o400, undefined);
}

async function setModeAndTimes(
  file: RemoteFile,
  mode: number | undefined,
  times: FileTimes | undefined,
): Promise<void> {
  if (mode === undefined) return;
  await file
    .setAttributes({ mode, ...(times && { atime: times.atime, mtime: times.mtime }) })
    .catch(ignoreUnsupported);
}
