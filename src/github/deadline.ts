import { onAbort } from '../async/abort.js';

/** The cancellation state of a run, which decides how much time is left for requests to GitHub. */
export interface CancellationState {
  cancelled: AbortSignal;
  abandoned: AbortSignal;
  cancelledByUser: boolean;
}

const AFTER_VERDICT_MS = 15_000;
// The Actions runner gives a cancelled step 7.5 s. The rollout may use 5.5 s of that, and the outputs still
// have to be written after these requests.
const AFTER_CANCEL_MS = 6800;
const AFTER_ABANDON_MS = 1300;

/** Aborts `signal` when the run can wait for GitHub no longer. */
export class GitHubDeadline {
  readonly #abort = new AbortController();
  readonly signal: AbortSignal = this.#abort.signal;

  constructor(cancellation: CancellationState) {
    const shortenTo = (ms: number) => (): void => {
      if (cancellation.cancelledByUser) this.#abortAfter(ms);
    };
    onAbort(cancellation.cancelled, shortenTo(AFTER_CANCEL_MS));
    onAbort(cancellation.abandoned, shortenTo(AFTER_ABANDON_MS));
  }

  /** Starts the time limit for the last requests. Call it when the run's result is known. */
  startCountdown(): void {
    this.#abortAfter(AFTER_VERDICT_MS);
  }

  #abortAfter(ms: number): void {
    setTimeout(this.#abort.abort.bind(this.#abort), ms).unref();
  }
}
