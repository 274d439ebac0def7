import type { CommandResult } from '../../errors/command-error.js';
import { UsageError } from '../../errors/usage-error.js';
import { LineBuffer } from '../../events/line-buffer.js';
import type { ScopeLog } from '../host-log.js';
import { OutputCapture } from './output-capture.js';

type OutputStreamName = 'stdout' | 'stderr';

const CAPTURE_LIMIT_MIB = 64;
const MAX_TAIL_LENGTH = 16 * 1024;

/** Sends one command's output to the log, captures it for the result, and keeps its last lines for errors. */
export class CommandOutput {
  readonly #captures: Record<OutputStreamName, OutputCapture> | undefined;
  readonly #lines: { stdout: LineBuffer | undefined; stderr: LineBuffer };
  readonly #tail: string[] = [];
  #tailLength = 0;

  constructor(log: ScopeLog, { echo, capture }: { echo: boolean; capture: boolean }) {
    const lines = (stream: OutputStreamName): LineBuffer =>
      new LineBuffer(log.masker, (text) => {
        if (echo) log.write(stream, text);
        this.#appendToTail(text);
      });
    // Keep hidden stdout out of errors: it is often a secret that the masker does not know yet.
    this.#lines = { stdout: echo ? lines('stdout') : undefined, stderr: lines('stderr') };
    const limit = CAPTURE_LIMIT_MIB * 1024 * 1024;
    this.#captures = capture
      ? { stdout: new OutputCapture(limit), stderr: new OutputCapture(limit) }
      : undefined;
  }

  write(stream: OutputStreamName, chunk: Buffer): void {
    this.#captures?.[stream].write(chunk);
    this.#lines[stream]?.write(chunk);
  }

  /** Ends both streams, and returns their last lines. */
  end(): string {
    this.#lines.stdout?.end();
    this.#lines.stderr.end();
    return this.#tail.join('\n');
  }

  toResult(exit: Omit<CommandResult, OutputStreamName>): CommandResult {
    const result = { stdout: '', stderr: '', ...exit };
    for (const stream of ['stdout', 'stderr'] as const) {
      const capture = this.#captures?.[stream];
      // Large output does not fail the command. Reading it throws, so a recipe never uses truncated text.
      if (capture?.overflowed)
        Object.defineProperty(result, stream, { enumerable: false, get: () => throwTooLarge(stream) });
      else if (capture) result[stream] = capture.text();
    }
    return result;
  }

  /**
   * Trims the tail by whole entries. A cut inside an entry could split a secret, which then escapes masking.
   */
  #appendToTail(text: string): void {
    this.#tail.push(text);
    this.#tailLength += text.length + 1;
    while (this.#tailLength - (this.#tail[0]?.length ?? 0) > MAX_TAIL_LENGTH) {
      this.#tailLength -= (this.#tail.shift()?.length ?? 0) + 1;
    }
  }
}

function throwTooLarge(stream: OutputStreamName): never {
  throw new UsageError(
    `The command's ${stream} is over the ${CAPTURE_LIMIT_MIB} MiB that a result holds. Filter it on the host, or send it to a file there.`,
  );
}
