import type { InputAttributes, Stats } from 'ssh2';
import { hasSftpStatus, SFTP_STATUS, SftpError, type SftpSession } from './sftp-session.js';

// ssh2 splits a longer write into pieces, and waits for the reply to each one.
const MAX_WRITE_BYTES = 31 * 1024;
// Together, these writes are slightly larger than the SSH channel's window.
const MAX_CONCURRENT_WRITES = 96;

const OPEN_FLAGS = { read: 0x01, write: 0x02, create: 0x02 | 0x08 | 0x10 | 0x20 };

/**
 * A file that is open on the host. A server may handle requests in any order, so wait for one before sending
 * another that depends on it.
 */
export class RemoteFile {
  /** Opens `path`. Errors name `shownPath`. `mode` is for a file that is created. */
  static async open(
    session: SftpSession,
    path: string,
    purpose: keyof typeof OPEN_FLAGS,
    { shownPath = path, mode }: { shownPath?: string; mode?: number } = {},
  ): Promise<RemoteFile> {
    const attributes = mode === undefined ? {} : { mode };
    const handle = await session.request('open', [path, OPEN_FLAGS[purpose], attributes], shownPath);
    return new RemoteFile(session, shownPath, handle);
  }

  private constructor(
    private readonly session: SftpSession,
    private readonly path: string,
    private readonly handle: Buffer,
  ) {}

  /** Calls `work`, and then closes the file. */
  async use<T>(work: (file: RemoteFile) => Promise<T>): Promise<T> {
    const result = await work(this).catch(async (error: unknown) => {
      await this.session.requestCleanup('close', [this.handle]);
      throw error;
    });
    await this.session.request('close', [this.handle], this.path);
    return result;
  }

  /** Writes from the start of the file, with many requests in flight. Resolves when all are confirmed. */
  async write(content: Iterable<Buffer>, advance?: (bytes: number) => void): Promise<void> {
    const pending: Promise<unknown>[] = [];
    let position = 0;
    for (const chunk of content) {
      for (let offset = 0; offset < chunk.length; offset += MAX_WRITE_BYTES) {
        if (pending.length >= MAX_CONCURRENT_WRITES) await pending.shift();
        const length = Math.min(MAX_WRITE_BYTES, chunk.length - offset);
        const request = this.session.request(
          'write',
          [this.handle, chunk, offset, length, position + offset],
          this.path,
        );
        request.catch(() => undefined);
        pending.push(request);
      }
      position += chunk.length;
      advance?.(chunk.length);
    }
    await Promise.all(pending);
  }

  /** Has the server copy `source` into this file, from `offset` to its end. It needs the copy-data extension. */
  copyFrom(source: RemoteFile, offset: number): Promise<unknown> {
    return this.session.request('ext_copy_data', [source.handle, offset, 0, this.handle, offset], this.path);
  }

  stat(): Promise<Stats> {
    return this.session.request('fstat', [this.handle], this.path);
  }

  setAttributes(attributes: InputAttributes): Promise<unknown> {
    return this.session.request('fsetstat', [this.handle, attributes], this.path);
  }
}

/** Ignores the server's refusal of a request. Rethrows any other failure, such as a lost connection. */
export function ignoreRefusal(error: unknown): undefined {
  if (!(error instanceof SftpError)) throw error;
}

/** Resolves to false if the server refuses the request. */
export async function succeeds(request: Promise<unknown>): Promise<boolean> {
  return (await request.then(() => true, ignoreRefusal)) ?? false;
}

/** Rethrows any error but "unsupported". Servers backed by object stores cannot set modes or times. */
export function ignoreUnsupported(error: unknown): void {
  if (!hasSftpStatus(error, SFTP_STATUS.unsupported)) throw error;
}
