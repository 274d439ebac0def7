import { setImmediate as nextTurn } from 'node:timers/promises';
import { CancelledError } from '../errors/cancellation.js';

/** A promise that knows whether anyone has asked for its outcome. `await` calls `then` on a subclass. */
class WatchedPromise<T> extends Promise<T> {
  observed = false;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.observed = true;
    return super.then(onValue, onError);
  }

  /** Listens without counting as an observer. */
  watch(onValue: () => void, onError: (reason: unknown) => void): Promise<void> {
    return super.then(onValue, onError);
  }
}

/** The commands and calls that a task has started, whether or not it awaits them. */
export class PendingWork {
  readonly #running = new Set<Promise<void>>();
  readonly #failed: { promise: WatchedPromise<unknown>; error: unknown }[] = [];
  #cancellation: CancelledError | undefined;
  onHandledFailure: ((error: unknown) => void) | undefined;

  /** The first error with which a cancel ended some of the work. It names the command and its line. */
  get cancellation(): CancelledError | undefined {
    return this.#cancellation;
  }

  get isBusy(): boolean {
    return this.#running.size > 0;
  }

  track<T>(work: Promise<T>): Promise<T> {
    const promise = new WatchedPromise<T>((resolve, reject) => {
      work.then(resolve, reject);
    });
    const running = promise
      .watch(
        () => undefined,
        (error) => {
          if (error instanceof CancelledError) this.#cancellation ??= error;
          if (promise.observed) this.onHandledFailure?.(error);
          else this.#failed.push({ promise, error });
        },
      )
      .finally(() => this.#running.delete(running));
    this.#running.add(running);
    return promise;
  }

  /** Waits for all of it, and for any that it starts in turn. */
  async settled(): Promise<void> {
    do {
      await Promise.all(this.#running);
      await nextTurn();
    } while (this.#running.size > 0);
  }

  /** Throws the first failure that nobody looked at. */
  throwIfForgotten(): void {
    const forgotten = this.#failed.find(({ promise }) => !promise.observed);
    if (forgotten) throw forgotten.error;
  }
}
