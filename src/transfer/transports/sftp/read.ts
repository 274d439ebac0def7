import type { FileEntry } from 'ssh2';
import { inParallel } from '../../../async/in-parallel.js';
import { childPath, entryFromStats, type TreeEntry } from '../../entry.js';
import { checkEntryName, checkEntryPath } from '../../receive/path-checks.js';
import { invalidResponseError } from '../../transfer-error.js';
import { MAX_CONCURRENT_REQUESTS } from './concurrency.js';
import { hasSftpStatus, SFTP_STATUS, type SftpSession } from './sftp-session.js';

const MAX_READ_BYTES = 31 * 1024;
const MAX_CONCURRENT_READS = 96;
const MAX_ENTRIES = 2_000_000;

/**
 * Calls `visit` for each entry below `root`, breadth first. It enters a directory only if `visit` returns
 * true.
 */
export async function walkSftpTree(
  session: SftpSession,
  root: string,
  visit: (entry: TreeEntry) => Promise<boolean>,
): Promise<void> {
  let count = 0;
  for (let level = ['']; level.length > 0;) {
    const next: string[] = [];
    await inParallel(level, MAX_CONCURRENT_REQUESTS, async (parent) => {
      for await (const { filename, attrs } of readDirectory(session, `${root}/${parent}`)) {
        if (++count > MAX_ENTRIES) throw invalidResponseError(`a tree of more than ${MAX_ENTRIES} entries`);
        if (filename === '.' || filename === '..') continue;
        checkEntryName(filename);
        const entry = entryFromStats(childPath(parent, filename), attrs);
        checkEntryPath(entry.path);
        if ((await visit(entry)) && entry.kind === 'directory') next.push(entry.path);
      }
    });
    level = next;
  }
}

/**
 * Yields a remote file's content. Reads run in parallel up to the expected `size`, and then one at a time
 * until the real end of the file.
 */
export async function* readSftpFile(
  session: SftpSession,
  path: string,
  size: number,
  chunkSize: number,
): AsyncGenerator<Buffer> {
  const handle = await session.request('open', [path, 'r', {}]);
  const length = Math.min(chunkSize, MAX_READ_BYTES);
  const readAt = async (position: number): Promise<Buffer> => {
    const chunk = Buffer.allocUnsafe(length);
    // A server may return fewer bytes than requested. Only an empty read means the end of the file.
    for (let filled = 0; filled < length;) {
      const bytesRead = await session.request(
        'read',
        [handle, chunk, filled, length - filled, position + filled],
        path,
      );
      if (bytesRead === 0) return chunk.subarray(0, filled);
      filled += bytesRead;
    }
    return chunk;
  };
  const pending: Promise<Buffer>[] = [];
  try {
    for (let position = 0; ;) {
      while (pending.length === 0 || (pending.length < MAX_CONCURRENT_READS && position <= size)) {
        const reading = readAt(position);
        reading.catch(() => undefined);
        pending.push(reading);
        position += length;
      }
      const chunk = (await pending.shift()) ?? Buffer.alloc(0);
      yield chunk;
      if (chunk.length < length) return;
    }
  } finally {
    void session.requestCleanup('close', [handle]);
  }
}

async function* readDirectory(session: SftpSession, path: string): AsyncGenerator<FileEntry> {
  const handle = await session.request('opendir', [path]);
  try {
    for (;;) yield* await session.request('readdir', [handle], path);
  } catch (error) {
    if (!hasSftpStatus(error, SFTP_STATUS.endOfFile)) throw error;
  } finally {
    void session.requestCleanup('close', [handle]);
  }
}
