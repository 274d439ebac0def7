import { fileVariableScript } from '../../../shell/files/file-scripts.js';
import type { TransferCommandRunner } from '../../context.js';
import {
  invalidResponseError,
  READ_ADVICE,
  TransferError,
  UnexpectedEndError,
} from '../../transfer-error.js';
import { runStreamingCommand } from '../commands.js';

const MEBIBYTE = 1024 * 1024;
const PART_BYTES = 6 * MEBIBYTE;
const MAX_CONCURRENT_PARTS = 4;

/** From this size on, parallel channels save more time than the extra round trip to start them costs. */
export const MIN_MULTIPART_BYTES = 2 * PART_BYTES;

/**
 * Downloads a large file in parts over several channels, because one channel carries only 2 MB per round
 * trip.
 */
export async function* downloadInParts(
  run: TransferCommandRunner,
  path: string,
  size: number,
  inode: string,
): AsyncGenerator<Buffer> {
  const pending: Promise<Buffer[]>[] = [];
  try {
    for (let start = 0; start < size || pending.length > 0;) {
      for (; start < size && pending.length < MAX_CONCURRENT_PARTS; start += PART_BYTES) {
        const part = readPart(run, path, inode, start, Math.min(PART_BYTES, size - start));
        part.catch(() => undefined);
        pending.push(part);
      }
      yield* (await pending.shift()) ?? [];
    }
  } finally {
    await Promise.allSettled(pending);
  }
}

async function readPart(
  run: TransferCommandRunner,
  path: string,
  inode: string,
  start: number,
  length: number,
): Promise<Buffer[]> {
  // If the file was replaced in the meantime, its inode differs and the script prints nothing.
  const text = `${fileVariableScript(path)}
exec <"$file"
listing=$(ls -diL "$file"); set -f; set -- $listing
[ "$1" = ${inode} ] || exit 0
{ report=$(dd bs=${MEBIBYTE} skip=${start / MEBIBYTE} count=${PART_BYTES / MEBIBYTE} 2>&1 >&3); } 3>&1 || { echo "$report" >&2; exit 1; }`;
  const chunks: Buffer[] = [];
  try {
    await runStreamingCommand(run, {
      text,
      advice: READ_ADVICE,
      read: async (reader) => {
        for await (const chunk of reader.stream(length)) chunks.push(chunk);
        // If the file has grown, drop the extra bytes.
        let total = length;
        for await (const chunk of reader.stream(Infinity)) {
          if ((total += chunk.length) > PART_BYTES) throw invalidResponseError('more than was asked for');
        }
      },
    });
  } catch (error) {
    if (!(error instanceof UnexpectedEndError)) throw error;
    throw new TransferError(`${path} changed while it was being read.\nDownload it again, or a copy of it.`);
  }
  return chunks;
}
