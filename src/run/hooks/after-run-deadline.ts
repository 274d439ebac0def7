import { setMaxListeners } from 'node:events';
import { onAbort } from '../../async/abort.js';
import { CancelledError } from '../../errors/cancelled-error.js';
import type { RunControl } from '../../rollout/run-control.js';

const AFTER_CANCEL_MS = 5000;
// In CI a cancelled run is abandoned after 5.5 s, and the Actions runner ends the step after 7.5 s.
const AFTER_ABANDON_MS = 900;

/** Aborts `signal` when the run can wait for `afterRun` no longer. Without a cancel there is no time limit. */
export class AfterRunDeadline {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  readonly #cleanUps: (() => void)[] = [];

  constructor({ cancelled, abandoned }: RunControl) {
    setMaxListeners(0, this.signal);
    const abortAfter = (ms: number) => (): void => {
      const timer = setTimeout(this.#abort('a run that is cancelled has only seconds left.'), ms);
      this.#cleanUps.push(clearTimeout.bind(undefined, timer));
    };
    const onIdle = this.#abort('it awaits a promise that can never settle. Resolve or reject it.');
    // Node emits `beforeExit` again only if the event loop has had another turn.
    setImmediate(() => undefined);
    process.once('beforeExit', onIdle);
    this.#cleanUps.push(
      () => process.off('beforeExit', onIdle),
      onAbort(cancelled, abortAfter(AFTER_CANCEL_MS)),
      onAbort(abandoned, abortAfter(AFTER_ABANDON_MS)),
    );
  }

  dispose(): void {
    for (const cleanUp of this.#cleanUps) cleanUp();
  }

  #abort(reason: string): () => void {
    return () => {
      this.#controller.abort(new CancelledError(reason));
    };
  }
}
