import type { Writable } from 'node:stream';
import type { ByteReader } from '../../byte-reader.js';
import { TransferError } from '../../transfer-error.js';
import { formatDirective, notScpError, parseDirective, type ScpDirective } from './directives.js';

const MAX_LINE_BYTES = 8192;
const [OK, ERROR, FATAL] = [0, 1, 2];

/** Exchanges SCP messages with the `scp` process on the host. */
export class ScpPeer {
  constructor(
    private readonly reader: ByteReader,
    private readonly input: Writable,
    private readonly trace: (text: string) => void,
    /** The advice to add to an error that the host reports. */
    private readonly advice: string,
  ) {}

  async send(directive: ScpDirective): Promise<void> {
    const line = formatDirective(directive);
    this.trace(`scp > ${line}`);
    await this.write(Buffer.from(`${line}\n`));
  }

  async sendOk(): Promise<void> {
    this.trace('scp > 0');
    await this.write(Buffer.of(OK));
  }

  /**
   * Writes bytes to the host. If its input has closed, they are dropped, and the next read gets its error.
   */
  async write(bytes: Buffer): Promise<void> {
    const { input } = this;
    if (input.destroyed || input.write(bytes)) return;
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        input.off('drain', wake).off('close', wake);
        resolve();
      };
      input.on('drain', wake).on('close', wake);
    });
  }

  get isClosed(): boolean {
    return this.input.destroyed;
  }

  async expectOk(): Promise<void> {
    const first = await this.reader.readBytes(1);
    if (first[0] === OK) {
      this.trace('scp < 0');
      return;
    }
    throw notScpError(await this.#readRestOfLine(first.toString('latin1')));
  }

  /** Reads the next directive. Returns undefined when the host has sent everything. */
  async next(): Promise<ScpDirective | undefined> {
    return (await this.reader.isAtEnd()) ? undefined : parseDirective(await this.#readRestOfLine(''));
  }

  /** Yields a file's bytes, and then throws unless the host confirms that they are valid. */
  async *content(size: number): AsyncGenerator<Buffer> {
    yield* this.reader.stream(size);
    await this.expectOk();
  }

  /**
   * Reads the rest of a line, and throws if it is an error reply. The host continues after code 1 and exits
   * after code 2, but in both cases a file is missing, so both are failures.
   */
  async #readRestOfLine(start: string): Promise<string> {
    const line = start + (await this.reader.readLine(MAX_LINE_BYTES));
    const code = line.charCodeAt(0);
    const isError = code === ERROR || code === FATAL;
    this.trace(`scp < ${isError ? `${code} ${line.slice(1)}` : line}`);
    if (isError) throw new TransferError(`${line.slice(1)}\n${this.advice}`);
    return line;
  }
}
