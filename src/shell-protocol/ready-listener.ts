import { raceWithAbort } from '../async/abort.js';
import { READY_MARKER_PATTERN, SHELL_INFO_PATTERN } from '../shell/wait-for-script.js';
import type { WaitingShell } from './waiting-shell.js';

const MAX_KEPT_LENGTH = 32 * 1024;

export type ReadyResult = { kind: 'ready'; shell: WaitingShell } | { kind: 'prompt' } | ReadyFailure;

/** The shell did not become ready: the time ran out, or the channel closed. */
export interface ReadyFailure {
  kind: 'timeout' | 'closed';
  printed: string;
  exitCode: number | null;
}

export interface ReadyWaitOptions {
  timeoutMs: number;
  stopSignal?: AbortSignal | undefined;
}

/**
 * Waits for a shell's ready marker, or for a password prompt. Anything that rc files print comes before the
 * marker, so it never becomes part of a command's output.
 */
export class ReadyListener {
  /** Stops listening. The channel stays open. */
  readonly close: () => void;
  readonly #streams = [new StreamHeadAndTail(), new StreamHeadAndTail()] as const;
  #promptsReported = 0;
  #exitCode: number | null = null;
  #closed = false;
  #onChange = (): void => undefined;

  /**
   * `previous` is the shell that the new one replaces. For the first shell on a channel, it has no process
   * ids. `prompt` is the text of the password prompt, if one may appear.
   */
  constructor(
    private readonly previous: WaitingShell,
    private readonly prompt?: string,
  ) {
    const { channel } = previous;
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
      // The last data on stderr may arrive just after the close event.
      setImmediate(this.#onChange);
    };
    channel.on('data', onStdout).on('exit', onExit).on('close', onClose).stderr.on('data', onStderr);
    this.close = () => {
      channel.off('data', onStdout).off('exit', onExit).off('close', onClose).stderr.off('data', onStderr);
    };
  }

  /**
   * Waits for the ready marker, a new prompt, the close of the channel or the timeout. Rejects if the
   * connection is lost or `stopSignal` is aborted.
   */
  next({ timeoutMs, stopSignal }: ReadyWaitOptions): Promise<ReadyResult> {
    let timer: NodeJS.Timeout | undefined;
    const waiting = new Promise<ReadyResult>((resolve) => {
      timer = setTimeout(() => {
        resolve(this.#failure('timeout'));
      }, timeoutMs);
      this.#onChange = () => {
        const result = this.#currentResult();
        if (!result) return;
        this.#onChange = () => undefined;
        resolve(result);
      };
      this.#onChange();
    });
    const untilLost = raceWithAbort(waiting, this.previous.connectionLost);
    return (stopSignal ? raceWithAbort(untilLost, stopSignal) : untilLost).finally(() => {
      clearTimeout(timer);
    });
  }

  /** The start of the output on both streams, without password prompts, for error messages. */
  get printed(): string {
    const text = this.#streams.map(({ head }) => head).join('');
    return (this.prompt === undefined ? text : text.replaceAll(this.prompt, '')).trim();
  }

  #currentResult(): ReadyResult | undefined {
    if (this.#closed) return this.#failure('closed');
    const [stdout, stderr] = [this.#streams[0].tail, this.#streams[1].tail];
    const markers = [...stdout.matchAll(READY_MARKER_PATTERN)];
    // The marker must arrive on both streams. On a terminal, both copies arrive on stdout.
    if (this.previous.onTerminal ? markers.length > 1 : markers[0] && stderr.match(READY_MARKER_PATTERN)) {
      const [, directory, home = ''] = SHELL_INFO_PATTERN.exec(stdout) ?? [];
      const pids = [...new Set([...this.previous.pids, Number(markers.at(-1)?.[1])])];
      const info = directory === undefined ? undefined : { directory, home };
      return { kind: 'ready', shell: { ...this.previous, pids, info } };
    }
    const prompts = this.prompt === undefined ? 0 : (stdout + stderr).split(this.prompt).length - 1;
    if (prompts <= this.#promptsReported) return undefined;
    this.#promptsReported++;
    return { kind: 'prompt' };
  }

  #failure(kind: ReadyFailure['kind']): ReadyFailure {
    return { kind, printed: this.printed, exitCode: this.#exitCode };
  }
}

/** Keeps the start of a stream for error messages, and its end for finding the ready marker. */
class StreamHeadAndTail {
  head = '';
  #tail: Buffer = Buffer.alloc(0);

  get tail(): string {
    return this.#tail.toString();
  }

  add(chunk: Buffer): void {
    if (this.head.length < MAX_KEPT_LENGTH) this.head += chunk.toString();
    this.#tail = Buffer.concat([this.#tail, chunk]).subarray(-MAX_KEPT_LENGTH);
  }
}
