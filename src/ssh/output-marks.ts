import type { EncodedScript } from '../shell/encode.js';
import { MarkedStream } from './marked-stream.js';
import type { CommandRequest } from './script.js';

/** Passes a command's two streams on without our marks, and says which marks have come. */
export class OutputMarks {
  readonly stdout: (chunk: Buffer) => Promise<unknown> | undefined;
  readonly stderr: (chunk: Buffer) => undefined;
  readonly #ends: MarkedStream[] = [];
  readonly #faults: MarkedStream[] = [];

  /** A plain exec has no `script`, and so no marks. */
  constructor({ onStdout, onStderr, onTerminal }: CommandRequest, script?: EncodedScript) {
    type Write = (chunk: Buffer) => void;
    const strip = (mark: string | undefined, seen: MarkedStream[], next: Write): Write => {
      if (mark === undefined) return next;
      const stream = new MarkedStream(Buffer.from(mark), next);
      seen.push(stream);
      return stream.write.bind(stream);
    };
    const stripBoth = (next: Write): Write =>
      strip(script?.endMark, this.#ends, strip(script?.faultMark, this.#faults, next));

    let busy: Promise<unknown> | undefined;
    const passStdout: Write = (chunk) => {
      busy = onStdout(chunk);
    };
    const writeStdout = onTerminal ? stripBoth(passStdout) : strip(script?.endMark, this.#ends, passStdout);
    const writeStderr = onTerminal ? onStderr : stripBoth(onStderr);
    this.stdout = (chunk) => {
      writeStdout(chunk);
      return busy;
    };
    this.stderr = (chunk) => {
      writeStderr(chunk);
    };
  }

  get sawEnd(): boolean {
    return this.#ends.length > 0 && this.#ends.every(({ sawMark }) => sawMark);
  }

  get sawFault(): boolean {
    return this.#faults.some(({ sawMark }) => sawMark);
  }

  flush(): void {
    for (const stream of [...this.#ends, ...this.#faults]) stream.flush();
  }
}
