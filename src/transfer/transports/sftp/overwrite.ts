import type { Stats } from 'ssh2';
import { replacementMode } from '../../../shell/files/replacement-mode.js';
import { ignoreUnsupported, RemoteFile, succeeds } from './remote-file.js';
import type { SftpSession } from './sftp-session.js';
import { removeQuietly, renameOver, temporarySibling } from './temporary-file.js';
import type { SftpWriteOptions } from './write-options.js';

const OWNER_WRITE = 0o200;

/** Whether the server can rewrite a file's inode so that a lost connection never leaves half a file. */
export function canOverwriteSafely(session: SftpSession): boolean {
  return ['copy-data', 'hardlink@openssh.com'].some((name) => session.supportsExtension(name));
}

/** Opens an existing file for writing, even a read-only one if this user owns it. */
export async function openToOverwrite(session: SftpSession, path: string, old: Stats): Promise<RemoteFile> {
  const chmod = (mode: number): Promise<boolean> =>
    succeeds(session.request('setstat', [path, { mode: mode & 0o7777 }]));
  const isUnlocked = (old.mode & OWNER_WRITE) === 0 && (await chmod(old.mode | OWNER_WRITE));
  try {
    return await RemoteFile.open(session, path, 'write');
  } finally {
    if (isUnlocked) await chmod(old.mode);
  }
}

/**
 * Gives the open file `target` the content that has arrived at `staged`, and removes `staged`. The file keeps
 * its inode, and so its owner, group and ACL.
 */
export async function overwrite(
  session: SftpSession,
  target: RemoteFile,
  { path, staged, old }: { path: string; staged: string; old: Stats },
  options: SftpWriteOptions,
): Promise<void> {
  const { size, times, inPlace } = options;
  const mode = replacementMode(old.mode, options);
  const fill = (copy: () => Promise<void>): Promise<void> =>
    target.use(async () => {
      // If the new mode takes rights away, set it before the new content can be read.
      if ((old.mode & ~mode & 0o066) !== 0)
        await succeeds(target.setAttributes({ mode: old.mode & (mode | 0o700) & 0o777 }));
      await copy();
      if (size < old.size) await target.setAttributes({ size });
      // Only the owner may set these. A write clears the setuid and setgid bits.
      if (mode !== (old.mode & 0o777)) await succeeds(target.setAttributes({ mode }));
      if (times)
        await target.setAttributes({ atime: times.atime, mtime: times.mtime }).catch(ignoreUnsupported);
    });
  // Filling takes several requests. Meanwhile the staged copy is at `path`, so a lost connection leaves a
  // whole file.
  const fillSafely = async (copy: () => Promise<void>): Promise<void> => {
    if (inPlace || !(await whileStandingIn(session, path, staged, () => fill(copy)))) await fill(copy);
  };

  if (session.supportsExtension('copy-data')) {
    // Open it before it is renamed: OpenSSH does not copy between two files that were opened by one name.
    const source = await RemoteFile.open(session, staged, 'read');
    await source.use(() => fillSafely(() => copyOnServer(source, target, old, size)));
  } else {
    await fillSafely(() => target.write(options.read()));
  }
  await removeQuietly(session, staged);
}

/**
 * Puts `staged` at `path` while `work` writes to the old inode, which has a temporary name for that time.
 * Returns false, and does nothing, if the file system has no hard links.
 */
async function whileStandingIn(
  session: SftpSession,
  path: string,
  staged: string,
  work: () => Promise<void>,
): Promise<boolean> {
  const aside = temporarySibling(path);
  if (!(await succeeds(session.request('ext_openssh_hardlink', [path, aside])))) return false;
  try {
    await renameOver(session, staged, path);
    await work();
    await renameOver(session, aside, path);
  } catch (error) {
    await removeQuietly(session, aside);
    throw error;
  }
  return true;
}

/** Copies the part that makes the file longer first, so that a full disk leaves the old content whole. */
async function copyOnServer(source: RemoteFile, target: RemoteFile, old: Stats, size: number): Promise<void> {
  try {
    if (size > old.size) await target.copyFrom(source, old.size);
  } catch (error) {
    await succeeds(target.setAttributes({ size: old.size }));
    throw error;
  }
  await target.copyFrom(source, 0);
}
