import { setTimeout as sleep } from 'node:timers/promises';
import { CancelledError } from '../../errors/cancelled-error.js';
import { LockError } from '../../errors/lock-error.js';
import { UsageError } from '../../errors/usage-error.js';
import { toFailure } from '../../events/failure.js';
import { checkOptions, COUNT_RULE, DURATION_RULE, PAUSE_RULE } from '../../options/check-options.js';
import { parseDuration, parsePause } from '../../text/duration.js';
import { firstLine } from '../../text/truncate.js';
import { describeFailedValue } from '../mistakes/returned-value.js';
import { warnAt } from '../mistakes/warn.js';
import { checkedBlock, runBlockToCompletion } from '../scope-runner.js';
import type { Scope } from '../scope.js';
import type { RetryOptions } from '../types/context.js';

export type RetryBlock<T> = (attempt: number) => T;

const onceNamesByError = new WeakMap<object, string>();

/** Implements `h.retry`. */
export async function retry<T>(
  scope: Scope,
  block: RetryBlock<T>,
  options: RetryOptions,
): Promise<Awaited<T>> {
  checkedBlock(block);
  checkOptions('h.retry', options, { attempts: COUNT_RULE, delay: PAUSE_RULE, timeout: DURATION_RULE });
  const { timeout, attempts = timeout === undefined ? 3 : Infinity, delay = 1 } = options;
  const deadline = performance.now() + (timeout === undefined ? Infinity : (parseDuration(timeout) ?? 0));
  const site = new Error();
  const isPermanent = permanentErrorTest(scope);
  for (let attempt = 1; ; attempt++) {
    try {
      const value = await runBlockToCompletion(scope, () => block(attempt));
      const problem = value === null ? 'gave null' : describeFailedValue(value);
      if (problem !== undefined && !scope.hostState.backend.hasSimulatedResults)
        warnAt(
          scope,
          site,
          `the function of h.retry ${problem}, and only a throw causes another attempt. To wait for a condition, use h.until.`,
        );
      return value;
    } catch (error) {
      const remainingMs = deadline - performance.now();
      if (isPermanent(error) || attempt >= attempts || remainingMs <= 0) throw error;
      const { backend } = scope.hostState;
      if (backend.skipsWaits) {
        backend.recordStep('retry');
        throw error;
      }
      const reason = firstLine(scope.hostState.log.masker.clean(toFailure(error, 'recipe').message));
      // The next attempt runs a `once` again only if it uses another name.
      const next = onceNamesByError.has(Object(error) as object) ? '' : ', so there will be another';
      scope.log.write('info', `attempt ${attempt} failed${next}: ${reason}`);
      await wait(scope, Math.min(parsePause(delay) ?? 0, remainingMs));
    }
  }
}

/** Returns a function that says whether an error should end a retry loop at once. Make one for each loop. */
export function permanentErrorTest({ hostState }: Scope): (error: unknown) => boolean {
  let previous: unknown;
  return (error) => {
    const once = error === previous ? onceNamesByError.get(Object(error) as object) : undefined;
    previous = error;
    if (once === undefined)
      return [UsageError, CancelledError, LockError].some((kind) => error instanceof kind);
    hostState.log.warnOnce(
      `once("${once}") failed and is not tried again, because it would only give the same failure. Put the h.retry or h.until inside the h.once.`,
    );
    return true;
  };
}

/** Records that every later call of this `once` throws the same error, and returns the error. */
export function markAsReplayed(error: unknown, onceName: string): unknown {
  onceNamesByError.set(Object(error) as object, onceName);
  return error;
}

/** Sleeps for `ms`, unless the backend skips waits. */
export async function wait(scope: Scope, ms: number): Promise<void> {
  const { backend } = scope.hostState;
  if (backend.skipsWaits) {
    backend.recordStep('sleep');
    return;
  }
  const { interrupted } = scope.execution;
  // Both signals clear the timer, so that the process can exit.
  await sleep(ms, undefined, { signal: AbortSignal.any([interrupted, scope.cancel]) }).catch(() => {
    // An interrupted task never resumes. Otherwise, an enclosing `h.until` has timed out.
    if (interrupted.aborted) return new Promise(() => undefined);
    throw scope.cancel.reason;
  });
}
