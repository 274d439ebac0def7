import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { Semaphore } from '../../async/semaphore.js';
import { TransferError } from '../transfer-error.js';

const GZIP_LEVEL = 4;
const ZSTD_LEVEL = 3;
const ZSTD_WINDOW_LOG = 23;

/** A compression format. Frames are compressed one by one, and the host's program reads them as one stream. */
export interface Codec {
  /** The program that decompresses on the host, when it is given `-dc`. */
  program: 'gzip' | 'zstd';
  /** The size that frames grow to. A larger frame would compress little better. */
  frameBytes: number;
  /** All streams take turns to read and compress a frame, which limits the memory for any number of hosts. */
  turns: Semaphore;
  compress: (frame: Buffer) => Promise<Buffer>;
}

export const GZIP: Codec = {
  program: 'gzip',
  frameBytes: 256 * 1024,
  turns: new Semaphore(8),
  compress: (frame) => promisify(zlib.gzip)(frame, { level: GZIP_LEVEL, chunkSize: 128 * 1024 }),
};

/** The part of node:zlib that came with Node 22.15. */
interface NativeZstd {
  zstdCompress?: (
    bytes: Buffer,
    options: object,
    done: (error: Error | null, result: Buffer) => void,
  ) => void;
  constants: { ZSTD_c_compressionLevel: number; ZSTD_c_windowLog: number };
}

/** Returns zstd if Node has it built in, or else if this machine has the program. */
export async function findLocalZstd(): Promise<Codec | undefined> {
  const { zstdCompress, constants } = zlib as unknown as NativeZstd;
  const format = { program: 'zstd', frameBytes: 2 ** ZSTD_WINDOW_LOG, turns: new Semaphore(2) } as const;
  if (zstdCompress) {
    const compress: Codec['compress'] = (frame) =>
      promisify(zstdCompress)(frame, {
        chunkSize: 1024 * 1024,
        params: {
          [constants.ZSTD_c_compressionLevel]: ZSTD_LEVEL,
          [constants.ZSTD_c_windowLog]: ZSTD_WINDOW_LOG,
        },
      });
    return { ...format, compress };
  }
  // Windows would look for the program in the working directory first.
  if (process.platform === 'win32') return undefined;
  return compressWithProgram(Buffer.alloc(1)).then(
    () => ({ ...format, compress: compressWithProgram }),
    () => undefined,
  );
}

async function compressWithProgram(frame: Buffer): Promise<Buffer> {
  const running = promisify(execFile)(
    'zstd',
    ['-cq', `-${ZSTD_LEVEL}`, '--single-thread', `--zstd=wlog=${ZSTD_WINDOW_LOG}`],
    { encoding: 'buffer', maxBuffer: Infinity, env: { PATH: process.env.PATH } },
  );
  // If the program ends early, its exit status reports that.
  running.child.stdin?.on('error', () => undefined).end(frame);
  try {
    return (await running).stdout;
  } catch (error) {
    throw new TransferError(
      `zstd failed on this machine: ${(error as Error).message.trim()}\nCheck that it has enough memory, or take zstd off its PATH.`,
    );
  }
}
