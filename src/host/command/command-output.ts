import type { CommandResult } from '../../errors/command-error.js';
import { UsageError } from '../../errors/usage-error.js';
import { LineBuffer } from '../../events/line-buffer.js';
import { Capture } from './capture.js';
import type { HostLog } from '../host-log.js';

type Stream = 'stdout' | 'stderr';

const CAPTURE_LIMIT_MIB = 64;
const TAIL_LENGTH = 16 * 1024;

/** Takes one command's output to the log, to its result, and to the last lines that a failure shows. */
export class CommandOutput {
  readonly #captures: Record<Stream, Capture> | undefined;
  readonly #lines: Record<Stream, LineBuffer>;
  readonly #tail: string[] = [];
  #tailLength = 0;

  constructor(log: HostLog, { echo, capture }: { echo: boolean; capture: boolean }) {
    const lines = (stream: Stream): LineBuffer =>
      new LineBuffer(log.masker, (text) => {
        if (echo) log.write(stream, text);
        // Output is often hidden because it is a secret, which is not yet known as one when the command fails.
        if (echo || stream === 'stderr') this.#keep(text);
      });
    this.#lines = { stdout: lines('stdout'), stderr: lines('stderr') };
    const limit = CAPTURE_LIMIT_MIB * 1024 * 1024;
    this.#captures = capture ? { stdout: new Capture(limit), stderr: new Capture(limit) } : undefined;
  }

  write(stream: Stream, chunk: Buffer): void {
    this.#captures?.[stream].write(chunk);
    this.#lines[stream].write(chunk);
  }

  /** Ends both streams, and returns their last lines. */
  end(): string {
    this.#lines.stdout.end();
    this.#lines.stderr.end();
    return this.#tail.join('\n');
  }

  resultWith(ending: Omit<CommandResult, Stream>): CommandResult {
    const result = { stdout: '', stderr: '', ...ending };
    for (const [stream, capture] of Object.entries(this.#captures ?? {}) as [Stream, Capture][]) {
      // Much output is no fault of a command, but a recipe must never take a part of it for the whole.
      if (capture.overflowed)
        Object.defineProperty(result, stream, { enumerable: false, get: () => tooLarge(stream) });
      else result[stream] = capture.text();
    }
    return result;
  }

  /** Drops only whole pieces: cutting one could cut a secret, which would then not be masked. */
  #keep(text: string): void {
    this.#tail.push(text);
    this.#tailLength += text.length + 1;
    while (this.#tailLength - (this.#tail[0]?.length ?? 0) > TAIL_LENGTH) {
      this.#tailLength -= (this.#tail.shift()?.length ?? 0) + 1;
    }
  }
}

function tooLarge(stream: Stream): never {
  throw new UsageError(
    `The command's ${stream} is over the ${CAPTURE_LIMIT_MIB} MiB that a result holds. Filter it on the host, or send it to a file there.`,
  );
}
