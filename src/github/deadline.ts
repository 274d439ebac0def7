import { onAbort } from '../errors/cancellation.js';

/** The part of a run's control that says how much time is left. */
export interface Ending {
  cancelled: AbortSignal;
  abandoned: AbortSignal;
  cancelledByUser: boolean;
}

const AFTER_VERDICT_MS = 15_000;
// The runner allows a cancelled step 7.5 s, of which the rollout may take 5.5, and the outputs come after us.
const AFTER_CANCEL_MS = 6800;
const AFTER_ABANDON_MS = 1300;

/** The moment after which GitHub is waited for no longer. */
export class Deadline {
  readonly #abort = new AbortController();

  constructor(ending: Ending) {
    const hurry = (ms: number) => (): void => {
      if (ending.cancelledByUser) this.#within(ms);
    };
    onAbort(ending.cancelled, hurry(AFTER_CANCEL_MS));
    onAbort(ending.abandoned, hurry(AFTER_ABANDON_MS));
  }

  get signal(): AbortSignal {
    return this.#abort.signal;
  }

  /** The run has its verdict. */
  approach(): void {
    this.#within(AFTER_VERDICT_MS);
  }

  #within(ms: number): void {
    setTimeout(this.#abort.abort.bind(this.#abort), ms).unref();
  }
}
