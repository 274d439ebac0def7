import { setMaxListeners } from 'node:events';
import { CancelledError } from '../errors/cancelled-error.js';
import { toFailure } from '../events/failure.js';
import type { Failure } from '../events/report.js';

/** Lets code outside the tasks cancel, abandon or fail a run. */
export class RunControl {
  readonly #cancel = new AbortController();
  readonly #abandon = new AbortController();
  /** Aborted when running commands must stop, and no new ones may start. */
  readonly cancelled: AbortSignal = this.#cancel.signal;
  /** Aborted when the run must write its reports now, without waiting for anything. */
  readonly abandoned: AbortSignal = this.#abandon.signal;
  #runError: Failure | undefined;
  #cancelledByUser = false;

  constructor() {
    setMaxListeners(0, this.cancelled);
  }

  /** The first error that does not belong to a host. It fails the run, and later tasks are skipped. */
  get runError(): Failure | undefined {
    return this.#runError;
  }

  /** True only if the user cancelled the run, and false if an error stopped it. */
  get cancelledByUser(): boolean {
    return this.#cancelledByUser;
  }

  cancel(): void {
    this.#cancelledByUser = true;
    this.#cancel.abort(new CancelledError());
  }

  abandon(): void {
    this.#cancel.abort(new CancelledError());
    this.#abandon.abort(new CancelledError());
  }

  fail(error: unknown, kind: 'recipe' | 'internal'): void {
    this.#runError ??= toFailure(error, kind);
  }
}
