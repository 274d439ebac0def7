import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { Socket } from 'node:net';
import { Duplex } from 'node:stream';

const MAX_STDERR_LENGTH = 64 * 1024;
const SETTING_VARIABLE = /^(?:INPUT|SALTICID)_/i;

/** Returns the local environment without our settings, which may contain keys and passwords. */
export function environmentWithoutSettings(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTING_VARIABLE.test(name)));
}

/** A socket-like stream over the stdin and stdout of a ProxyCommand. */
export class ProxySocket extends Duplex {
  /** What the command wrote to its standard error. */
  stderrText = '';
  /** The command's exit code or signal name, once it has ended. */
  exitStatus: number | string | undefined;
  readonly #child: ChildProcessWithoutNullStreams;

  constructor(command: string) {
    super();
    const isWindows = process.platform === 'win32';
    // The command ignores Ctrl-C, so that the connection stays open to cancel work on the hosts. `exec`
    // replaces the shell, so that our own `kill()` reaches the command.
    this.#child = spawn(isWindows ? command : `trap '' INT; exec ${command}`, {
      shell: true,
      windowsHide: true,
      env: environmentWithoutSettings(),
    });
    const { stdin, stdout, stderr } = this.#child;
    stdin.on('error', () => undefined);
    stdout.on('data', (chunk: Buffer) => this.push(chunk) || stdout.pause());
    stderr.setEncoding('utf8').on('data', (text: string) => {
      if (this.stderrText.length < MAX_STDERR_LENGTH) this.stderrText += text;
    });
    this.#child.on('error', (error) => this.destroy(error));
    this.#child.on('close', (code, signal) => {
      this.exitStatus = code ?? signal ?? undefined;
      this.push(null);
    });
    this.once('end', () => this.destroy());
  }

  /** Lets the command keep this process alive, as `net.Socket` does. */
  ref(): void {
    for (const handle of this.#handles()) handle.ref();
  }

  unref(): void {
    for (const handle of this.#handles()) handle.unref();
  }

  #handles(): Record<'ref' | 'unref', () => unknown>[] {
    const { stdin, stdout, stderr } = this.#child;
    return [this.#child, ...[stdin, stdout, stderr].filter((stream) => stream instanceof Socket)];
  }

  override _read(): void {
    this.#child.stdout.resume();
  }

  override _write(chunk: Buffer, _: BufferEncoding, done: () => void): void {
    this.#child.stdin.write(chunk, () => {
      done();
    });
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    const { stdin, stdout, stderr } = this.#child;
    for (const stream of [stdin, stdout, stderr]) stream.destroy();
    this.#child.kill();
    this.#child.unref();
    done(error);
  }
}
