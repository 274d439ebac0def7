import { setMaxListeners } from 'node:events';
import { onAbort, raceWithAbort } from '../../async/abort.js';
import { CancelledError } from '../../errors/cancelled-error.js';
import { inspectValue, toFailure } from '../../events/failure.js';
import { checkOptions, DURATION_RULE, PAUSE_RULE } from '../../options/check-options.js';
import { parseDuration, parsePause } from '../../text/duration.js';
import { formatDuration } from '../../text/format.js';
import { firstLine } from '../../text/truncate.js';
import { describeFailedValue } from '../mistakes/returned-value.js';
import { checkedBlock, runBlockToCompletion } from '../scope-runner.js';
import type { Scope } from '../scope.js';
import type { UntilOptions } from '../types/until.js';
import { permanentErrorTest, wait } from './retry.js';

// An attempt that starts just before the timeout still gets this long to finish.
const MIN_ATTEMPT_MS = 5000;

type Attempt =
  { isDone: true; value: unknown } | { isDone: false; value?: unknown; error?: unknown; reason: string };

/** Implements `h.until`: calls `block` until it returns a truthy value that is not a failed result. */
export async function until(scope: Scope, block: () => unknown, options: UntilOptions): Promise<unknown> {
  checkedBlock(block);
  checkOptions('h.until', options, { timeout: DURATION_RULE, interval: PAUSE_RULE });
  const { backend, log } = scope.hostState;
  const timeoutMs = parseDuration(options.timeout ?? '60s') ?? 0;
  const deadline = performance.now() + timeoutMs;
  const isPermanent = permanentErrorTest(scope);
  let lastReason: string | undefined;
  for (;;) {
    const attempt = await attemptWithin(Math.max(deadline - performance.now(), MIN_ATTEMPT_MS), scope, block);
    if (attempt.isDone) return attempt.value;
    if (isPermanent(attempt.error)) throw attempt.error;
    if (backend.skipsWaits) {
      backend.recordStep('until');
      backend.recordUnknown(scope, 'whether a wait would end', scope.log.stepTitles.at(-1) ?? 'h.until');
      log.write('info', 'a real run would wait here, in h.until');
      return attempt.value;
    }
    const remainingMs = deadline - performance.now();
    if (remainingMs <= 0)
      throw new Error(
        `h.until gave up after ${formatDuration(timeoutMs)}: ${attempt.reason}\nFind out why, or raise the timeout.`,
      );
    if (attempt.reason !== lastReason) log.write('info', `not yet: ${firstLine(attempt.reason)}`);
    lastReason = attempt.reason;
    await wait(scope, Math.min(parsePause(options.interval ?? '1s') ?? 0, remainingMs));
  }
}

/** Calls `block` once. If it takes longer than `limitMs`, it stops its commands and waits for their end. */
async function attemptWithin(limitMs: number, scope: Scope, block: () => unknown): Promise<Attempt> {
  const overdue = new AbortController();
  const cancel = AbortSignal.any([scope.cancel, overdue.signal]);
  setMaxListeners(0, cancel);
  const timer = setTimeout(() => {
    overdue.abort(new CancelledError('h.until has timed out.'));
  }, limitMs);
  const stopListening = onAbort(scope.execution.interrupted, clearTimeout.bind(undefined, timer));
  try {
    const value = await raceWithAbort(runBlockToCompletion({ ...scope, cancel }, block), overdue.signal);
    const problem = describeFailedValue(value) ?? (value ? undefined : `gave ${inspectValue(value)}`);
    return problem === undefined
      ? { isDone: true, value }
      : { isDone: false, value, reason: `it ${problem}.` };
  } catch (error) {
    if (error === overdue.signal.reason && overdue.signal.aborted) {
      await scope.execution.stoppedOperations();
      return { isDone: false, reason: 'the last attempt did not finish.' };
    }
    const { message, output } = toFailure(error, 'recipe');
    // Mask the reason now, because the log shows only its first line.
    const reason = scope.hostState.log.masker.clean([message, output].filter(Boolean).join('\n'));
    return { isDone: false, error, reason };
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}
