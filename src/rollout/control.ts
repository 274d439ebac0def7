import { setMaxListeners } from 'node:events';
import { CancelledError } from '../errors/cancellation.js';
import { failureOf } from '../events/failure.js';
import type { Failure } from '../events/report.js';

/** The ways in which a run is ended from outside its tasks. */
export class RunControl {
  readonly #cancel = new AbortController();
  readonly #abandon = new AbortController();
  #fault: Failure | undefined;
  #cancelledByUser = false;

  constructor() {
    setMaxListeners(0, this.cancelled);
  }

  /** Commands are to be stopped, and no more started. */
  get cancelled(): AbortSignal {
    return this.#cancel.signal;
  }

  /** The reports are to be written now, without waiting for anything. */
  get abandoned(): AbortSignal {
    return this.#abandon.signal;
  }

  /** The first error that belongs to no host. It fails the run, and later tasks are skipped. */
  get fault(): Failure | undefined {
    return this.#fault;
  }

  /** False when it was a fault that stopped the run. */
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
    this.#fault ??= failureOf(error, kind);
  }
}
