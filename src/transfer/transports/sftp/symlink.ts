import type { SftpSession } from './sftp-session.js';
import { removeQuietly, renameOver, temporarySibling, withTemporary } from './temporary-file.js';

const isSwappedBySession = new WeakMap<SftpSession, Promise<boolean>>();

/** Makes `path` a symlink to `target`, replacing a file or symlink that is there. */
export async function writeSftpSymlink(session: SftpSession, path: string, target: string): Promise<void> {
  const probe = isSwappedBySession.get(session) ?? areArgumentsSwapped(session, path);
  isSwappedBySession.set(session, probe);
  const isSwapped = await probe;
  await withTemporary(session, path, async (temporary) => {
    await session.request('symlink', isSwapped ? [temporary, target] : [target, temporary], path);
    await renameOver(session, temporary, path);
  });
}

/**
 * Servers disagree on the order of the two paths in a symlink request, and ssh2 guesses it from the server's
 * name. This makes a link from two free names beside `path`, which is harmless in either order, and looks which
 * of them now exists.
 */
async function areArgumentsSwapped(session: SftpSession, path: string): Promise<boolean> {
  const [target, link] = [temporarySibling(path), temporarySibling(path)];
  try {
    await session.request('symlink', [target, link], path);
    return (await session.statIfExists(target, 'lstat')) !== undefined;
  } finally {
    await Promise.all([removeQuietly(session, target), removeQuietly(session, link)]);
  }
}
