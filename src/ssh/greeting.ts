import { onAbort } from '../errors/cancellation.js';
import { GREETING, WHEREABOUTS } from '../shell/protocol.js';
import type { WaitingShell } from './waiting-shell.js';

const KEPT_LENGTH = 32 * 1024;

export type Heard =
  | { what: 'greeting'; shell: WaitingShell }
  | { what: 'prompt' }
  | { what: 'silence' | 'end'; printed: string; exitCode: number | null };

export interface Patience {
  timeoutMs: number;
  stop?: AbortSignal | undefined;
}

/** Listens for a shell's greeting. Whatever rc files print comes before it, and is dropped with it. */
export class GreetingListener {
  readonly #streams = [new Recording(), new Recording()] as const;
  readonly #stopListening: () => void;
  #promptsAnswered = 0;
  #exitCode: number | null = null;
  #closed = false;
  #onChange = (): void => undefined;

  /** `before` is the shell that the awaited one replaces, or only its channel. */
  constructor(
    private readonly before: WaitingShell,
    private readonly prompt?: string,
  ) {
    const { channel } = before;
    const record = (index: 0 | 1) => (chunk: Buffer) => {
      this.#streams[index].add(chunk);
      this.#onChange();
    };
    const [onStdout, onStderr] = [record(0), record(1)];
    const onExit = (code: number | null): void => {
      this.#exitCode = code;
    };
    const onClose = (): void => {
      this.#closed = true;
      // The last of stderr may come a moment after the close.
      setImmediate(this.#onChange);
    };
    channel.on('data', onStdout).on('exit', onExit).on('close', onClose).stderr.on('data', onStderr);
    this.#stopListening = () => {
      channel.off('data', onStdout).off('exit', onExit).off('close', onClose).stderr.off('data', onStderr);
    };
  }

  /** The next thing that happens. Rejects if the connection is lost or `stop` is aborted. */
  next({ timeoutMs, stop }: Patience): Promise<Heard> {
    const cleanUps: (() => void)[] = [];
    return new Promise<Heard>((resolve, reject) => {
      const timer = setTimeout(() => {
        resolve(this.#without('silence'));
      }, timeoutMs);
      cleanUps.push(clearTimeout.bind(undefined, timer));
      for (const signal of [this.before.lost, ...(stop ? [stop] : [])]) {
        cleanUps.push(
          onAbort(signal, () => {
            reject(signal.reason as Error);
          }),
        );
      }
      this.#onChange = () => {
        const heard = this.#heard();
        if (!heard) return;
        this.#onChange = () => undefined;
        resolve(heard);
      };
      this.#onChange();
    }).finally(() => {
      for (const cleanUp of cleanUps) cleanUp();
    });
  }

  /** What has been printed, for an error message. */
  get printed(): string {
    const text = this.#streams.map(({ start }) => start).join('');
    return (this.prompt === undefined ? text : text.replaceAll(this.prompt, '')).trim();
  }

  close(): void {
    this.#stopListening();
  }

  #heard(): Heard | undefined {
    if (this.#closed) return this.#without('end');
    const [stdout, stderr] = [this.#streams[0].end, this.#streams[1].end];
    const greetings = [...stdout.matchAll(GREETING)];
    if (this.before.onTerminal ? greetings.length > 1 : greetings[0] && stderr.match(GREETING)) {
      const [, directory, home = '', bash] = WHEREABOUTS.exec(stdout) ?? [];
      const pids = [...new Set([...this.before.pids, Number(greetings.at(-1)?.[1])])];
      const whereabouts = directory === undefined ? undefined : { directory, home, bash };
      return { what: 'greeting', shell: { ...this.before, pids, whereabouts } };
    }
    const prompts = this.prompt === undefined ? 0 : (stdout + stderr).split(this.prompt).length - 1;
    if (prompts <= this.#promptsAnswered) return undefined;
    this.#promptsAnswered++;
    return { what: 'prompt' };
  }

  #without(what: 'silence' | 'end'): Heard {
    return { what, printed: this.printed, exitCode: this.#exitCode };
  }
}

/** The start of a stream, for errors, and its end, where the greeting is. */
class Recording {
  start = '';
  #end: Buffer = Buffer.alloc(0);

  get end(): string {
    return this.#end.toString();
  }

  add(chunk: Buffer): void {
    if (this.start.length < KEPT_LENGTH) this.start += chunk.toString();
    this.#end = Buffer.concat([this.#end, chunk]).subarray(-KEPT_LENGTH);
  }
}
