import { randomBytes } from 'node:crypto';
import { inParallel } from '../../../async/in-parallel.js';
import type { CommandResult } from '../../../errors/command-error.js';
import { logScriptWarnings } from '../../../shell/files/file-warnings.js';
import { EXIT_ON_SIGNAL, replaceFileScript, targetFileScript } from '../../../shell/files/file-scripts.js';
import type { TransferCommandRunner, TransferContext } from '../../context.js';
import { MIN_PATCH_BYTES } from '../../delta/patch.js';
import { putFileWithReuse } from '../../delta/reuse-file.js';
import { TEMPORARY_PREFIX } from '../../entry.js';
import { chooseCodec, takeSample } from '../../tar/choose-codec.js';
import { blocksToStream, toBlocks, type CompressibleInput } from '../../tar/compress.js';
import { WRITE_ADVICE } from '../../transfer-error.js';
import { checkTransferResult } from '../commands.js';
import type { UploadFile } from '../transport.js';
import { DECOMPRESS, runWithInput } from './compressed-input.js';

const MEBIBYTE = 1024 * 1024;
const MIN_STRIPE_BYTES = 4 * MEBIBYTE;
// A large file is split into stripes that upload in parallel, because one channel carries only 2 MB per round
// trip. The channel limit is for all hosts together: many hosts already use all the bandwidth.
const MAX_STRIPES = 4;
const MAX_TOTAL_CHANNELS = 8;

export async function putFileViaShell(
  run: TransferCommandRunner,
  context: TransferContext,
  file: UploadFile,
  destination: string,
): Promise<void> {
  const { size } = file;
  const { isSudo, hostCount } = context.host;
  const check = (result: CommandResult): void => {
    logScriptWarnings(checkTransferResult(result, WRITE_ADVICE).stderr, context.host.log);
  };
  const older = size >= MIN_PATCH_BYTES ? context.host.reusablePath(destination) : undefined;
  const reused = older !== undefined && (await putFileWithReuse(run, context, file, destination, older));
  if (reused) {
    check(reused);
    return;
  }
  const sample = (): Buffer => takeSample([file], size, (_, start, end) => file.read(start, end));
  const codec = await chooseCodec(context, { size, padding: 0, sample });
  const { advance } = context.progress.startFile(file.label, size);
  const part = (from: number, to: number): CompressibleInput => ({
    codec,
    open: (used) => blocksToStream(toBlocks(file.read(from, to), used), advance),
  });
  const replace = async (receive: string, input?: CompressibleInput): Promise<void> => {
    const text = replaceFileScript(destination, { ...file, receive });
    check(await (input ? runWithInput(run, { text }, input) : run({ text })));
  };
  // No stripes under sudo: each one reopens the file by name, which is unsafe for root in another user's
  // directory. Nor with `inPlace`, where the directory need not be writable.
  const stripes =
    isSudo || file.inPlace
      ? 1
      : Math.floor(Math.min(size / MIN_STRIPE_BYTES, MAX_STRIPES, MAX_TOTAL_CHANNELS / hostCount));
  if (stripes <= 1) return replace(`${codec ? DECOMPRESS : 'cat'} >"$new"`, part(0, size));

  const locate = targetFileScript(destination, file.name);
  const temporaryFile = `"\${file%/*}/${TEMPORARY_PREFIX}${randomBytes(8).toString('hex')}"`;
  const length = Math.ceil(size / stripes / MEBIBYTE) * MEBIBYTE;
  const offsets = Array.from({ length: Math.ceil(size / length) }, (_, index) => index * length);
  try {
    await inParallel(offsets, stripes, async (from, signal) => {
      const to = Math.min(size, from + length);
      // A lost connection looks like the end of the input, so the script checks the byte count that dd
      // reports.
      const text = `${locate}
trap 'rm -f ${temporaryFile}' EXIT; ${EXIT_ON_SIGNAL}; umask 077
report=$(${codec ? `${DECOMPRESS} | ` : ''}LC_ALL=C dd of=${temporaryFile} bs=${MEBIBYTE} seek=${from / MEBIBYTE} conv=notrunc 2>&1) || { echo "$report" | head -n 1 >&2; exit 1; }
case $report in *'${to - from} bytes'*) ;; *' bytes'*) echo 'only a part of the content arrived' >&2; exit 1;; esac
trap - EXIT`;
      checkTransferResult(await runWithInput(run, { text, signal }, part(from, to)), WRITE_ADVICE);
    });
  } catch (error) {
    await run({ text: `${locate}\nrm -f ${temporaryFile}` }).catch(() => undefined);
    throw error;
  }
  await replace(`mv -f ${temporaryFile} "$new"`);
}
