import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { locateFile, ON_SIGNAL_EXIT, replaceFileScript } from '../../shell/file-scripts.js';
import { TEMPORARY_PREFIX } from '../entry.js';
import { checked, needs } from '../exchange.js';
import { inParallel } from '../in-parallel.js';
import { blocksOf, compressionPays } from '../tar/compress.js';
import type { Block } from '../tar/spool.js';
import { WRITE_ADVICE } from '../transfer-error.js';
import type { Job, OutgoingFile, RunCommand } from '../transport.js';

const MEBIBYTE = 1024 * 1024;
const SMALLEST_STRIPE = 4 * MEBIBYTE;
// A channel carries 2 MB per round trip. Many hosts at once fill the line without help.
const MOST_STRIPES = 4;
const MOST_CHANNELS = 8;

/** `count` hears how much of the content each block stands for. */
export function streamOf(blocks: AsyncIterable<Block>, count: (bytes: number) => void): Readable {
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const { bytes, rawLength } of blocks) {
      count(rawLength);
      yield bytes;
    }
  }
  return Readable.from(counted(), { objectMode: false });
}

export async function putFile(
  run: RunCommand,
  job: Job,
  file: OutgoingFile,
  destination: string,
): Promise<void> {
  const { size } = file;
  const { isSudo, hostCount } = job.host;
  const compress = compressionPays([file], 0, job.chunkSize);
  const start = compress ? `${needs('gzip')}\n` : '';
  const { advance } = job.progress.startFile(file.label, size);
  const part = (from: number, to: number): Readable =>
    streamOf(blocksOf(file.read(from, to), compress), advance);
  const replace = async (receive: string, stdin?: Readable): Promise<void> => {
    const text = start + replaceFileScript(destination, { ...file, receive });
    checked(await run({ text, stdin }), WRITE_ADVICE);
  };
  // Stripes open their file by name again and again, which root should not do in another user's directory.
  const stripes = isSudo
    ? 1
    : Math.floor(Math.min(size / SMALLEST_STRIPE, MOST_STRIPES, MOST_CHANNELS / hostCount));
  if (stripes <= 1) return replace(`${compress ? 'gzip -dc' : 'cat'} >"$new"`, part(0, size));

  const locate = locateFile(destination, file.name);
  const whole = `"\${file%/*}/${TEMPORARY_PREFIX}${randomBytes(8).toString('hex')}"`;
  const length = Math.ceil(size / stripes / MEBIBYTE) * MEBIBYTE;
  const offsets = Array.from({ length: Math.ceil(size / length) }, (_, index) => index * length);
  try {
    await inParallel(offsets, stripes, async (from, signal) => {
      const to = Math.min(size, from + length);
      // A cut connection looks like the end of the input, and only the count that dd reports tells them apart.
      const text = `${start}${locate}
trap 'rm -f ${whole}' EXIT; ${ON_SIGNAL_EXIT}; umask 077
report=$(${compress ? 'gzip -dc | ' : ''}LC_ALL=C dd of=${whole} bs=${MEBIBYTE} seek=${from / MEBIBYTE} conv=notrunc 2>&1) || { echo "$report" | head -n 1 >&2; exit 1; }
case $report in *'${to - from} bytes'*) ;; *' bytes'*) echo 'only a part of the content arrived' >&2; exit 1;; esac
trap - EXIT`;
      checked(await run({ text, stdin: part(from, to), signal }), WRITE_ADVICE);
    });
  } catch (error) {
    await run({ text: `${locate}\nrm -f ${whole}` }).catch(() => undefined);
    throw error;
  }
  await replace(`mv -f ${whole} "$new"`);
}
