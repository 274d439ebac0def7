import { randomBytes } from 'node:crypto';
import { posix } from 'node:path';
import type { InputAttributes } from 'ssh2';
import { TEMPORARY_PREFIX, type Times } from '../entry.js';
import type { FileProgress } from '../progress.js';
import { CLASH_ADVICE, TransferError } from '../transfer-error.js';
import { hasStatus, SftpError, STATUS, type Session } from './session.js';

// ssh2 sends a longer write in pieces, and waits for the answer to each.
const LONGEST_WRITE = 31 * 1024;
// A little more than the channel's window.
const WRITES_AT_ONCE = 96;

export interface Writing {
  content: Iterable<Buffer>;
  progress: FileProgress;
  /** Without one, the server's umask decides. */
  mode: number | undefined;
  times: Times | undefined;
  owner?: { uid: number; gid: number } | undefined;
}

/** Writes beside `path`, with many requests under way, and then swaps the file in. */
export function writeFile(session: Session, path: string, writing: Writing): Promise<void> {
  const { mode, times, owner } = writing;
  return replace(session, path, async (temporary) => {
    const handle = await session.ask<Buffer>(path, (sftp, done) => {
      sftp.open(temporary, 'wx', mode === undefined ? 0o666 : 0o600, done);
    });
    const set = (attributes: InputAttributes): Promise<void> =>
      session.ask(path, (sftp, done) => {
        sftp.fsetstat(handle, attributes, done);
      });
    const pending: Promise<unknown>[] = [];
    const start = (request: Promise<unknown>): void => {
      request.catch(() => undefined);
      pending.push(request);
    };
    try {
      let position = 0;
      for (const chunk of writing.content) {
        for (let offset = 0; offset < chunk.length; offset += LONGEST_WRITE) {
          if (pending.length >= WRITES_AT_ONCE) await pending.shift();
          const length = Math.min(LONGEST_WRITE, chunk.length - offset);
          start(
            session.ask(path, (sftp, done) => {
              sftp.write(handle, chunk, offset, length, position + offset, done);
            }),
          );
        }
        position += chunk.length;
        writing.progress.advance(chunk.length);
      }
      // Only root may give a file away, but its owner may change its group.
      if (owner) await set(owner).catch(() => keepGroup(session, handle, owner.gid));
      // A server takes the requests for one file in order.
      if (mode !== undefined)
        start(
          set({ mode, ...(times && { atime: times.atime, mtime: times.mtime }) }).catch(unlessUnsupported),
        );
    } finally {
      start(
        session.ask(path, (sftp, done) => {
          sftp.close(handle, done);
        }),
      );
    }
    await Promise.all(pending);
  });
}

/** Lets `make` create something under a temporary name, and renames that to `path`. */
export async function replace(
  session: Session,
  path: string,
  make: (temporary: string) => Promise<void>,
): Promise<void> {
  const temporary = besides(path);
  try {
    await make(temporary).catch(async (error: unknown) => {
      throw await explained(session, error);
    });
    await renameOver(session, temporary, path);
  } catch (error) {
    await session.attempt((sftp, done) => {
      sftp.unlink(temporary, done);
    });
    throw error;
  }
}

/** Servers in front of object stores have no modes or times to set. */
export function unlessUnsupported(error: unknown): void {
  if (!hasStatus(error, STATUS.unsupported)) throw error;
}

async function keepGroup(session: Session, handle: Buffer, gid: number): Promise<void> {
  await session.attempt((sftp, done) => {
    sftp.fstat(handle, (error, stats) => {
      if (error) done(error);
      else sftp.fsetstat(handle, { uid: stats.uid, gid }, done);
    });
  });
}

async function renameOver(session: Session, temporary: string, path: string): Promise<void> {
  const rename = (from: string, to: string, how: 'rename' | 'ext_openssh_rename' = 'rename'): Promise<void> =>
    session.ask(path, (sftp, done) => {
      sftp[how](from, to, done);
    });
  const canReplace = session.offers('posix-rename@openssh.com');
  try {
    await rename(temporary, path, canReplace ? 'ext_openssh_rename' : 'rename');
  } catch (error) {
    const old = error instanceof SftpError ? await session.look(path, 'lstat') : undefined;
    if (old?.isDirectory())
      throw new TransferError(`${path} is a directory on the host, and a file here.\n${CLASH_ADVICE}`);
    if (canReplace || !old) throw error;
    // Plain SFTP renames onto nothing. The old file is kept until the new one has its place.
    const aside = besides(path);
    await rename(path, aside);
    await rename(temporary, path).catch(async (failure: unknown) => {
      await session.attempt((sftp, done) => {
        sftp.rename(aside, path, done);
      });
      throw failure;
    });
    await session.attempt((sftp, done) => {
      sftp.unlink(aside, done);
    });
  }
}

/** SFTP has no status for a full disk. */
async function explained(session: Session, error: unknown): Promise<unknown> {
  if (!hasStatus(error, STATUS.failure)) return error;
  const { path } = error;
  const disk = await session
    .ask<{ f_bavail: number }>(path, (sftp, done) => {
      sftp.ext_openssh_statvfs(posix.dirname(path), done);
    })
    .catch(() => undefined);
  return disk?.f_bavail === 0
    ? new SftpError(path, 'No space left on device', error.status, session.advice)
    : error;
}

function besides(path: string): string {
  return `${posix.dirname(path)}/${TEMPORARY_PREFIX}${randomBytes(8).toString('hex')}`;
}
