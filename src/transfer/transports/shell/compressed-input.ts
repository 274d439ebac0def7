import { Readable } from 'node:stream';
import type { CommandResult } from '../../../errors/command-error.js';
import { ByteReader } from '../../byte-reader.js';
import type { TransferCommand, TransferCommandRunner } from '../../context.js';
import { GZIP } from '../../tar/codecs.js';
import type { CompressibleInput } from '../../tar/compress.js';
import { requirePrograms } from '../commands.js';

/** Shell code that decompresses the input of a script that `runWithInput` runs with a codec. */
export const DECOMPRESS = '"$codec" -dc';

const MAX_LINE_BYTES = 200;
const CHOOSE_CODEC = `if zstd -V >/dev/null 2>&1; then codec=zstd; else codec=gzip; ${requirePrograms('gzip')}; fi
echo $codec`;

/**
 * Runs a script with `input` on its stdin. If the input's codec is zstd, the script first says whether the host
 * has it, and gets gzip if not. That is faster than a command of its own, which would need another shell.
 */
export function runWithInput(
  run: TransferCommandRunner,
  { text, signal }: Pick<TransferCommand, 'text' | 'signal'>,
  input: CompressibleInput,
): Promise<CommandResult> {
  const { codec } = input;
  if (codec?.program !== 'zstd') {
    const prelude = codec ? `codec=${codec.program}; ${requirePrograms(codec.program)}\n` : '';
    return run({ text: prelude + text, signal, stdin: input.open(codec) });
  }
  const output = new ByteReader();
  async function* sendOnceAnswered(): AsyncGenerator<Buffer> {
    const program = await output.readLine(MAX_LINE_BYTES).catch(() => undefined);
    output.end();
    // Without an answer, the script has failed, and its result says why.
    if (program === 'zstd' || program === 'gzip') yield* input.open(program === 'zstd' ? codec : GZIP);
  }
  const stdin = Readable.from(sendOnceAnswered(), { objectMode: false });
  return run({ text: `${CHOOSE_CODEC}\n${text}`, signal, stdin, onBytes: output.push }).finally(() => {
    output.end();
  });
}
