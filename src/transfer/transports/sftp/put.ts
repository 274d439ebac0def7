import { posix } from 'node:path';
import type { InputAttributes, Stats } from 'ssh2';
import { inParallel } from '../../../async/in-parallel.js';
import { logFileWarning, type FileWarningKind } from '../../../shell/files/file-warnings.js';
import { mayDropExecuteBits } from '../../../shell/files/replacement-mode.js';
import type { TransferContext } from '../../context.js';
import {
  isRestrictedDirectory,
  MAX_SYMLINK_DEPTH,
  OWNER_RWX,
  parentPath,
  type TreeEntry,
} from '../../entry.js';
import { conflictError, TransferError } from '../../transfer-error.js';
import type { TreeChange, UploadFile } from '../transport.js';
import { forEachByDepth, forEachFile, MAX_CONCURRENT_REQUESTS } from './concurrency.js';
import { putEntry } from './put-entry.js';
import { ignoreUnsupported } from './remote-file.js';
import type { SftpSession } from './sftp-session.js';
import { writeSftpFile } from './write-file.js';

const SETGID = 0o2000;

export async function putFileViaSftp(
  session: SftpSession,
  context: TransferContext,
  file: UploadFile,
  destination: string,
): Promise<void> {
  let { path, stats } = await resolveRemoteSymlinks(session, destination);
  if (file.name !== undefined && (destination.endsWith('/') || stats?.isDirectory()))
    ({ path, stats } = await resolveRemoteSymlinks(session, `${path}/${file.name}`));
  if (stats && !stats.isFile()) throw new TransferError(`${path} is not a regular file\n${session.advice}`);
  if (!stats) await makeDirectories(session, posix.dirname(path));
  await writeSftpFile(session, path, {
    ...file,
    read: () => file.read(0, file.size),
    progress: context.progress.startFile(file.label, file.size),
    old: Promise.resolve(stats),
    warn: (kind) => {
      logFileWarning(kind, [path], context.host.log);
    },
  });
  if (!stats || !mayDropExecuteBits(file, stats.mode)) return;
  // A file that was written in place keeps its mode if this user does not own it.
  const now = await session.statIfExists(path, 'stat');
  if (now && (stats.mode & 0o111 & ~now.mode) !== 0) logFileWarning('execute', [path], context.host.log);
}

export async function putTreeViaSftp(
  session: SftpSession,
  context: TransferContext,
  change: TreeChange,
  destination: string,
): Promise<void> {
  const { send, remove, adjust, preserve } = change;
  const warnings: Record<FileWarningKind, string[]> = { link: [], owner: [], execute: [], acl: [] };
  const { path: root, stats: rootStats } = await resolveRemoteSymlinks(session, destination);
  const targetPath = ({ path }: TreeEntry): string => (path === '' ? root : `${root}/${path}`);
  const setAttributes = (entry: TreeEntry, attributes: InputAttributes): Promise<unknown> =>
    session.request('setstat', [targetPath(entry), attributes]).catch(ignoreUnsupported);
  // A new directory inherits its parent's setgid bit. Track the bit, so that setting the mode keeps it.
  const setgidOf = new Map([['', (await makeDirectories(session, root)).mode & SETGID]]);

  await inParallel(adjust.filter(isRestrictedDirectory), MAX_CONCURRENT_REQUESTS, async (entry) => {
    const existing = await session.statIfExists(targetPath(entry), 'lstat');
    if (existing?.isDirectory()) await setAttributes(entry, { mode: entry.mode | OWNER_RWX });
  });
  // Entries that conflict with new ones are removed first, and the rest only after everything has arrived.
  // Names are compared without case: on Windows and macOS, Logo.png and logo.png are the same file, so
  // removing the old name last would remove the new file.
  const foldCase = (path: string): string => path.normalize().toLowerCase();
  const sent = new Set(send.map(({ path }) => foldCase(path)));
  const conflicts = (path: string): boolean =>
    path !== '' && (replaced.has(path) || conflicts(parentPath(path)));
  const replaced = new Set(remove.map(({ path }) => path).filter((path) => sent.has(foldCase(path))));
  const removeAll = (entries: TreeEntry[]): Promise<void> =>
    forEachByDepth(entries, 'deepest first', (entry) =>
      session.request(entry.kind === 'directory' ? 'rmdir' : 'unlink', [targetPath(entry)]),
    );
  await removeAll(remove.filter(({ path }) => conflicts(path)));

  const existingDirectories = new Set(rootStats ? [''] : []);
  await forEachByDepth(
    send.filter(({ kind }) => kind === 'directory'),
    'top first',
    async (entry) => {
      const existing = await ensureSftpDirectory(session, targetPath(entry), () =>
        warnings.link.push(entry.path),
      );
      if (existing) existingDirectories.add(entry.path);
      const setgid = existing ? existing.mode & SETGID : (setgidOf.get(parentPath(entry.path)) ?? 0);
      setgidOf.set(entry.path, setgid);
      if (!existing) await setAttributes(entry, { mode: entry.mode | OWNER_RWX | setgid });
    },
  );
  await forEachFile(
    send.filter(({ kind }) => kind !== 'directory'),
    (entry) =>
      putEntry(session, context, change, entry, {
        path: targetPath(entry),
        mayExist: existingDirectories.has(parentPath(entry.path)),
        warn: (kind) => warnings[kind].push(entry.path),
      }),
  );
  await removeAll(remove.filter(({ path }) => !conflicts(path)));
  await forEachByDepth(adjust, 'deepest first', (entry) =>
    setAttributes(entry, { mode: entry.mode, ...(preserve && { atime: entry.atime, mtime: entry.mtime }) }),
  );
  for (const kind of ['link', 'owner', 'acl'] as const)
    logFileWarning(kind, warnings[kind].sort(), context.host.log);
}

/** Creates a directory, replacing a file at that path. If the directory already exists, returns its stats. */
async function ensureSftpDirectory(
  session: SftpSession,
  path: string,
  onLink: () => void,
): Promise<Stats | undefined> {
  const existing = await session.statIfExists(path, 'lstat');
  if (existing?.isDirectory()) return existing;
  if (existing?.isSymbolicLink() && (await session.statIfExists(path, 'stat'))?.isDirectory())
    throw conflictError(path, 'symlink', 'directory');
  if (existing?.isSymbolicLink()) onLink();
  if (existing) await session.request('unlink', [path]);
  await session.request('mkdir', [path, { mode: OWNER_RWX }]);
  return undefined;
}

/**
 * Creates a directory and its parents, like `mkdir -p`. Returns the mode of the nearest existing directory.
 */
async function makeDirectories(session: SftpSession, path: string): Promise<{ mode: number }> {
  const existing = await session.statIfExists(path, 'stat');
  if (existing?.isDirectory()) return existing;
  if (existing) throw new TransferError(`${path} is not a directory\n${session.advice}`);
  const parent = posix.dirname(path);
  const nearest = parent === path ? { mode: 0 } : await makeDirectories(session, parent);
  await session.request('mkdir', [path, {}]).catch(async (error: unknown) => {
    // Another transfer may have just created it.
    if (!(await session.statIfExists(path, 'stat'))?.isDirectory()) throw error;
  });
  return nearest;
}

/** Follows symlinks in the last segment of a path. Returns the final path, and its stats if it exists. */
async function resolveRemoteSymlinks(
  session: SftpSession,
  start: string,
): Promise<{ path: string; stats: Stats | undefined }> {
  let path = start.replace(/(?<=.)\/+$/s, '');
  for (let links = 0; ; links++) {
    const stats = await session.statIfExists(path, 'lstat');
    if (!stats?.isSymbolicLink() || links === MAX_SYMLINK_DEPTH) return { path, stats };
    const link = await session.request('readlink', [path]);
    path = link.startsWith('/') ? link : `${posix.dirname(path)}/${link}`;
  }
}
