import { onAbort } from '../../async/abort.js';

export type StopCause =
  | { kind: 'cancel' | 'signal' | 'timeout' }
  /** The command cannot go on. `problem` says why, in words that follow the command in a sentence. */
  | { kind: 'stuck'; problem: string }
  /** The command's input failed, or a handler of its output threw. */
  | { kind: 'error'; error: unknown };

/** Combines everything that can stop one command into one signal, and remembers the first cause. */
export class StopController {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  readonly #cleanUps: (() => void)[];
  #cause: StopCause | undefined;

  constructor(cancel: AbortSignal, userSignal: AbortSignal | undefined) {
    this.#cleanUps = [onAbort(cancel, this.stop.bind(this, { kind: 'cancel' }))];
    if (userSignal) this.#cleanUps.push(onAbort(userSignal, this.stop.bind(this, { kind: 'signal' })));
  }

  get cause(): StopCause | undefined {
    return this.#cause;
  }

  stop(cause: StopCause): void {
    this.#cause ??= cause;
    this.#controller.abort();
  }

  stopAfter(ms: number): void {
    this.#cleanUps.push(
      clearTimeout.bind(undefined, setTimeout(this.stop.bind(this, { kind: 'timeout' }), ms)),
    );
  }

  dispose(): void {
    for (const cleanUp of this.#cleanUps) cleanUp();
  }
}
