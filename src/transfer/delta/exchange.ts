// An exchange is the series of questions and answers that reuse needs. It all happens in the one script that
// receives the upload. So that script's trap removes whatever was prepared, and one channel is enough.
import { createHash } from 'node:crypto';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { gunzipSync } from 'node:zlib';
import type { CommandResult } from '../../errors/command-error.js';
import { EXIT_ON_SIGNAL } from '../../shell/files/file-scripts.js';
import { ByteReader } from '../byte-reader.js';
import type { TransferCommandRunner, TransferLogger } from '../context.js';
import type { HashAlgorithm } from '../local/hashes.js';
import type { CompressibleInput } from '../tar/compress.js';
import type { ExtraFile } from '../tar/pack.js';
import { TransferError } from '../transfer-error.js';
import { algorithmOfHasher, CHOOSE_HASHER } from '../transports/shell/choose-hasher.js';
import { END_MARKER } from '../transports/shell/tree-script.js';

/** The script's directory for its own files, inside the private directory that it runs in. */
export const WORK_DIRECTORY = 'reuse';

/** The last archive has this script, which completes the upload. */
export const FINISH_SCRIPT = `${WORK_DIRECTORY}/finish`;

/** The script's exit code if it gave up before it changed anything. */
const EXIT_GAVE_UP = 95;
const MAX_LINE_BYTES = 200;
const MAX_ANSWER_BYTES = 64 * 1024 * 1024;

// `answer` prints the length of its compressed input, and then that input. A newline follows, so that the
// client does not hold back the last byte as the possible start of a note.
const START = `mkdir -m 700 ${WORK_DIRECTORY} || exit
export LC_ALL=C; unset TAR_OPTIONS GZIP
${CHOOSE_HASHER}
[ -n "$hasher" ] && command -v gzip >/dev/null || exit
if command -v zstd >/dev/null; then echo "has zstd $hasher"; else echo "has gzip $hasher"; fi
answer() { gzip -1 >${WORK_DIRECTORY}/answer && wc -c <${WORK_DIRECTORY}/answer && cat ${WORK_DIRECTORY}/answer && echo; }`;

/** What the host has said about its programs. */
export interface HostPrograms {
  /** Node's name for the hash that the host computes. */
  algorithm: HashAlgorithm;
  hasZstd: boolean;
}

/** Wraps `steps` in the code that every exchange needs. It must run in the private directory `$stage`. */
export function exchangeScript(steps: readonly string[]): string {
  // A directory that was copied by mistake may have a mode that would stop the clean-up.
  const giveUp = `chmod -R u+rwx "$stage" 2>/dev/null || :; exit ${EXIT_GAVE_UP}`;
  return `(trap '[ $? -eq 0 ] || { ${giveUp}; }' EXIT; ${EXIT_ON_SIGNAL}\n${[START, ...steps].join('\n')}\n)`;
}

/** The step that unpacks the last archive, and checks that its end has arrived. */
export function receiveArchiveStep(untar: string): string {
  return `read -r decompress && $decompress | ${untar} && [ -f ${END_MARKER} ] || exit`;
}

/** The client's side of a running exchange. */
export class Exchange {
  readonly #input = new PassThrough().on('error', () => undefined);
  readonly #output = new ByteReader();
  #programs: Promise<HostPrograms> | undefined;

  /**
   * Runs `text`, which holds an `exchangeScript`. `talk` asks its questions, and returns the last
   * archive, or undefined to give up. Resolves to undefined if either side gave up. Nothing has then changed on
   * the host, and the caller sends everything.
   */
  static async run(
    run: TransferCommandRunner,
    { log }: TransferLogger,
    text: string,
    talk: (exchange: Exchange) => Promise<CompressibleInput | undefined>,
  ): Promise<CommandResult | undefined> {
    const exchange = new Exchange();
    const [input, output] = [exchange.#input, exchange.#output];
    const running = run({ text, stdin: input, onBytes: output.push }).finally(() => {
      output.end();
    });
    running.catch(() => undefined);
    let rest: CompressibleInput | undefined;
    try {
      rest = await talk(exchange);
    } catch (error) {
      // If the error is about a local file, the full upload that follows will report it.
      if (error instanceof TransferError) log('debug', `cannot reuse files: ${error.message}`);
      else input.destroy(error as Error);
    }
    // An error of the input stops the script, and rejects `running`.
    if (rest) {
      exchange.send(`${rest.codec ? `${rest.codec.program} -dc` : 'cat'}\n`);
      void pipeline(rest.open(rest.codec), input).catch(() => undefined);
    } else input.end();
    output.end();
    const result = await running;
    if (result.exitCode !== EXIT_GAVE_UP) return result;
    if (result.stderr !== '') log('debug', `cannot reuse files: ${result.stderr}`);
    return undefined;
  }

  send(bytes: string | Buffer): void {
    this.#input.write(bytes);
  }

  programs(): Promise<HostPrograms> {
    return (this.#programs ??= this.#readLine(/^has (?:zstd|gzip) /).then((line) => ({
      algorithm: algorithmOfHasher(line.slice('has zstd '.length)),
      hasZstd: line.startsWith('has zstd'),
    })));
  }

  /** Reads the lines that the script has passed to `answer`. */
  async readAnswer(): Promise<string[]> {
    await this.programs();
    const length = Number(await this.#readLine(/^ *\d{1,8}$/));
    const compressed = (await this.#output.readBytes(length + 1)).subarray(0, length);
    try {
      return gunzipSync(compressed, { maxOutputLength: MAX_ANSWER_BYTES })
        .toString()
        .split('\n')
        .slice(0, -1);
    } catch {
      throw unreadableAnswerError();
    }
  }

  async #readLine(expected: RegExp): Promise<string> {
    const line = await this.#output.readLine(MAX_LINE_BYTES);
    if (!expected.test(line)) throw unreadableAnswerError();
    return line;
  }
}

export function unreadableAnswerError(): TransferError {
  return new TransferError("the host's answer cannot be read.");
}

/** Whether a path can be passed as a line, to every `tar`, `read` and hash program alike. */
export function isPlainPath(path: string): boolean {
  return !/[\p{Cc}\\]|\s$/u.test(path);
}

export function extraFile(path: string, content: string | Buffer): ExtraFile {
  const bytes = Buffer.from(content);
  const cacheKey = createHash('sha256').update(bytes).digest('hex');
  return { path, size: bytes.length, read: (start, end) => [bytes.subarray(start, end)], cacheKey };
}
