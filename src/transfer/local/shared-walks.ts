import { setImmediate as nextTurn } from 'node:timers/promises';
import { findSources, type UploadSource } from './sources.js';

interface Walks {
  /** The walk that has not started yet. */
  waiting?: Promise<UploadSource> | undefined;
  /** Resolves when all earlier walks have ended. */
  last?: Promise<unknown>;
}

/** Runs `findSources`, and shares the result between hosts that ask for the same files at the same time. */
export class SharedWalks {
  readonly #byKey = new Map<string, Walks>();

  /**
   * A caller shares only a walk that has not started yet. A running walk could miss the caller's newest
   * files.
   */
  find(patterns: readonly string[], exclude: readonly string[]): Promise<UploadSource> {
    const key = JSON.stringify([process.cwd(), patterns, exclude]);
    const walks = this.#byKey.get(key) ?? {};
    this.#byKey.set(key, walks);
    if (!walks.waiting) {
      walks.waiting = Promise.all([walks.last, nextTurn()]).then(() => {
        walks.waiting = undefined;
        return findSources(patterns, exclude);
      });
      walks.last = Promise.allSettled([walks.waiting]).then(() => undefined);
    }
    return walks.waiting;
  }
}
