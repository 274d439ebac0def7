import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { TransferContext } from '../../context.js';
import { entryFromStats, type TreeEntry } from '../../entry.js';
import type { ContentHash } from '../../local/hashes.js';
import type { DownloadValidator } from '../../receive/download-validator.js';
import { READ_ADVICE, TransferError, WRITE_ADVICE } from '../../transfer-error.js';
import type { FileTransport, ListOptions, RemoteListing } from '../transport.js';
import { forEachFile } from './concurrency.js';
import { putFileViaSftp, putTreeViaSftp } from './put.js';
import { readSftpFile, walkSftpTree } from './read.js';
import { ignoreRefusal } from './remote-file.js';
import { SftpSession } from './sftp-session.js';

/** The SFTP transport, for SFTP-only accounts and for hosts without a POSIX shell. */
export function sftpTransport(context: TransferContext): FileTransport {
  const withSftp = async <T>(
    remotePath: string,
    advice: string,
    work: (session: SftpSession, path: string) => Promise<T>,
  ): Promise<T> => {
    const path = await context.host.resolvePath(remotePath);
    const directory = context.host.hasChangedDirectory ? await context.host.resolvePath('.') : undefined;
    return context.host.withSession((sshSession, signal) =>
      SftpSession.use(sshSession, signal, advice, async (session) => {
        // A missing working directory is an error, as it is for a command. Do not create it as a parent.
        if (directory !== undefined && !(await session.statIfExists(directory, 'stat'))?.isDirectory())
          throw new TransferError(
            `there is no directory ${directory}.\nCheck the path given to h.cd or h.within.`,
          );
        return work(session, path);
      }),
    );
  };
  return {
    putFile: (file, destination) =>
      withSftp(destination, WRITE_ADVICE, (session, path) => putFileViaSftp(session, context, file, path)),
    putTree: (change, destination) =>
      withSftp(destination, WRITE_ADVICE, (session, path) => putTreeViaSftp(session, context, change, path)),
    get: (source, validator) =>
      withSftp(source, READ_ADVICE, (session, path) => getViaSftp(session, context, path, validator)),
    list: (destination, entries, options) =>
      withSftp(destination, READ_ADVICE, (session, path) =>
        listViaSftp(session, context, path, entries, options),
      ),
  };
}

async function getViaSftp(
  session: SftpSession,
  { chunkSize }: TransferContext,
  root: string,
  validator: DownloadValidator,
): Promise<void> {
  const rootEntry = entryFromStats('', await session.request('stat', [root]));
  await validator.receive(rootEntry, readSftpFile(session, root, rootEntry.size, chunkSize));
  if (rootEntry.kind !== 'directory') return;
  const leaves: TreeEntry[] = [];
  await walkSftpTree(session, root, async (entry) => {
    if (!validator.validate(entry)) return false;
    if (entry.kind === 'directory') await validator.store(entry);
    else leaves.push(entry);
    return true;
  });
  await forEachFile(leaves, async (entry) => {
    const path = `${root}/${entry.path}`;
    if (entry.kind === 'symlink')
      await validator.store({ ...entry, link: await session.request('readlink', [path]) });
    else await validator.store(entry, readSftpFile(session, path, entry.size, chunkSize));
  });
}

/**
 * Lists the destination. SFTP cannot hash, so each file with the same size as the local one is downloaded and
 * hashed here.
 */
async function listViaSftp(
  session: SftpSession,
  { chunkSize }: TransferContext,
  root: string,
  local: readonly TreeEntry[],
  { alsoWanted, namedOnly, onAlgorithm }: ListOptions = {},
): Promise<RemoteListing> {
  onAlgorithm?.('sha256');
  const resolve = (path: string): Promise<string> => session.request('realpath', [path]);
  const entries: RemoteListing['entries'] = new Map();
  const stats = await session.statIfExists(root, 'stat');
  if (!stats?.isDirectory()) return { entries, realPath: undefined, homes: [] };
  const [realPath, home] = await Promise.all([resolve(root), resolve('.')]);
  const localByPath = new Map(local.map((entry) => [entry.path, entry]));
  entries.set('', entryFromStats('', stats));
  if (namedOnly) {
    await forEachFile(local, async ({ path }) => {
      const found = await session.statIfExists(posix.join(root, path), 'lstat').catch(ignoreRefusal);
      if (found) entries.set(path, entryFromStats(path, found));
    });
  } else {
    await walkSftpTree(session, root, (entry) => {
      entries.set(entry.path, entry);
      return Promise.resolve(alsoWanted?.(entry) ?? localByPath.has(entry.path));
    });
  }
  const candidates = [...entries.values()].filter(({ path, kind, size }) =>
    kind === 'file' ? localByPath.get(path)?.size === size : kind === 'symlink' && localByPath.has(path),
  );
  await forEachFile(candidates, async (entry) => {
    const path = posix.join(root, entry.path);
    try {
      if (entry.kind === 'symlink') entry.link = await session.request('readlink', [path]);
      else entry.hash = await hashStream(readSftpFile(session, path, entry.size, chunkSize));
    } catch (error) {
      // An unreadable entry counts as different.
      ignoreRefusal(error);
    }
  });
  return { entries, realPath, homes: [home] };
}

async function hashStream(content: AsyncIterable<Buffer>): Promise<ContentHash> {
  const hash = createHash('sha256');
  for await (const chunk of content) hash.update(chunk);
  return { algorithm: 'sha256', hex: hash.digest('hex') };
}
