import { formatDuration } from '../duration.js';
import type { AppContext } from './choose-runtime.js';
import { usesContainers } from './options.js';

/** A deploy that waits this long for a later batch's `prepare` would gain from `prepareFirst`. */
const SLOW_PREPARE_SECONDS = 10;
const PREPARED = Symbol('how the hosts of a run have been prepared');

/** Runs `prepare`, and says once in a run if hosts had to wait for each other's. */
export async function adviseOnPrepare<T>({ h, app }: AppContext, prepare: () => Promise<T>): Promise<T> {
  const run = h.store(PREPARED, () => ({ hasFinishedOne: false, hasAdvised: false }), { scope: 'run' });
  const [isInLaterBatch, start] = [run.hasFinishedOne, performance.now()];
  const result = await prepare();
  const seconds = Math.round((performance.now() - start) / 1000);
  run.hasFinishedOne = true;
  if (
    app.prepareFirst === undefined &&
    !usesContainers(app) &&
    isInLaterBatch &&
    seconds >= SLOW_PREPARE_SECONDS &&
    !run.hasAdvised
  ) {
    run.hasAdvised = true;
    h.warn(
      `Each batch of ${app.role} takes ${formatDuration(seconds)} to upload and prepare. With prepareFirst: true, all hosts do that at once.`,
    );
  }
  return result;
}
