import { createHook } from 'node:async_hooks';
import { RECIPE_QUERY } from '../../errors/source-location.js';

// The signals that a recipe can wait for. The usual others cancel the run.
const SIGNALS = ['SIGUSR1', 'SIGUSR2', 'SIGALRM'];
// The innermost frame that is neither in Node nor in a package that the recipe uses.
const CALLER_FRAME = /file:\/\/(?!\S*\/node_modules\/(?!\S*salticid-ci))\S+/;

/** Node marks a timer like this once it has fired or was cleared. */
interface Timer {
  _destroyed?: boolean;
}

/**
 * Knows what could still settle a recipe's promise without keeping Node alive: a signal, or a timer such as
 * that of `AbortSignal.timeout`.
 */
export class BackgroundWaits {
  readonly #timers = new Map<Timer, Error>();
  /** Records each new timer while it is enabled. */
  readonly hook = createHook({
    init: (_id, type, _trigger, resource) => {
      if (type === 'Timeout') this.#timers.set(resource, new Error());
    },
  });

  forgetEndedTimers(): void {
    for (const timer of this.#timers.keys()) if (timer._destroyed) this.#timers.delete(timer);
  }

  get exist(): boolean {
    this.forgetEndedTimers();
    return (
      SIGNALS.some((signal) => process.listenerCount(signal) > 0) ||
      [...this.#timers.values()].some(isMadeByRecipe)
    );
  }
}

function isMadeByRecipe({ stack = '' }: Error): boolean {
  // The first frame is the hook's own.
  const callers = stack.split('\n').slice(2).join('\n');
  return CALLER_FRAME.exec(callers)?.[0].includes(`?${RECIPE_QUERY}=`) ?? false;
}
