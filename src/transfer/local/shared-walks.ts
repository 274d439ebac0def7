import { setImmediate as nextTurn } from 'node:timers/promises';
import { findSources, type UploadSource } from './sources.js';

// How long the result of a walk that was started ahead may be used.
const MAX_AHEAD_AGE_MS = 1000;

interface Walks {
  /** The walk that has not started yet. */
  waiting?: Promise<UploadSource> | undefined;
  /** Resolves when all earlier walks have ended. */
  last?: Promise<unknown>;
  ahead?: Promise<{ source: UploadSource; endedAt: number } | undefined> | undefined;
}

/** Runs `findSources`, and shares the result between hosts that ask for the same files at the same time. */
export class SharedWalks {
  readonly #byKey = new Map<string, Walks>();

  /** A caller joins only a walk that has not started yet, as a running one could miss files that it has just built. */
  async find(patterns: readonly string[], exclude: readonly string[]): Promise<UploadSource> {
    const walks = this.#walksFor(patterns, exclude);
    const ahead = await walks.ahead;
    if (ahead && performance.now() - ahead.endedAt < MAX_AHEAD_AGE_MS) return ahead.source;
    walks.ahead = undefined;
    if (!walks.waiting) {
      walks.waiting = Promise.all([walks.last, nextTurn()]).then(() => {
        walks.waiting = undefined;
        return findSources(patterns, exclude);
      });
      walks.last = Promise.allSettled([walks.waiting]).then(() => undefined);
    }
    return walks.waiting;
  }

  /**
   * Starts a walk for the calls of `find` that follow soon. The caller must know that the run will not change
   * these files. If the walk fails, `find` tries again and reports the error.
   */
  async findAhead(
    patterns: readonly string[],
    exclude: readonly string[],
  ): Promise<UploadSource | undefined> {
    const walks = this.#walksFor(patterns, exclude);
    walks.ahead = findSources(patterns, exclude).then(
      (source) => ({ source, endedAt: performance.now() }),
      () => undefined,
    );
    return (await walks.ahead)?.source;
  }

  #walksFor(patterns: readonly string[], exclude: readonly string[]): Walks {
    const key = JSON.stringify([process.cwd(), patterns, exclude]);
    const walks = this.#byKey.get(key) ?? {};
    this.#byKey.set(key, walks);
    return walks;
  }
}
