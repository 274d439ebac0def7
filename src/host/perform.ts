import { AsyncLocalStorage } from 'node:async_hooks';
import { CancelledError, onAbort, unlessAborted } from '../errors/cancellation.js';
import { UsageError } from '../errors/usage-error.js';
import { failureOf } from '../events/failure.js';
import type { LineBuffer } from '../events/line-buffer.js';
import type { CommandTarget } from './command.js';
import type { HostContext } from './context.js';
import { createContext, type Start } from './create-context.js';
import { PendingWork } from './pending-work.js';

/** A task at work on a host, as code that has no `h` can reach it. */
export interface Performance {
  /** Takes what the recipe writes to the process's own streams. */
  console: LineBuffer;
  /** Fails the task with an error that escaped it. */
  fail(error: unknown): void;
  /** Ended tasks take neither output nor blame. */
  ended: boolean;
}

const current = new AsyncLocalStorage<Performance>();
const starters = new WeakMap<HostContext, Start>();

export function currentPerformance(): Performance | undefined {
  const performance = current.getStore();
  return performance?.ended ? undefined : performance;
}

/** Runs one task from inside another, so that it is waited for like a command. */
export function performNested<T>(h: HostContext, work: () => Promise<T>): Promise<T> | undefined {
  return starters.get(h)?.(work);
}

/** Runs `body` on a host, and ends only when every command that it started has ended. */
export async function perform(target: CommandTarget, body: (h: HostContext) => unknown): Promise<unknown> {
  const commands = new PendingWork();
  const calls = new PendingWork();
  // Ends the body early, though not the commands it has started.
  // The first error counts, boxed as it may be `undefined`.
  const interrupt = new AbortController();
  const performance: Performance = {
    console: target.log.buffer('info'),
    fail: (error) => {
      interrupt.abort({ error });
    },
    ended: false,
  };
  const stopListening = onAbort(target.cancel, () => {
    performance.fail(target.cancel.reason);
  });
  const startIn =
    (pending: PendingWork): Start =>
    (work) => {
      // Nothing waits for an interrupted task. An error here would only feed a retry loop in it.
      if (interrupt.signal.aborted) return new Promise(() => undefined);
      if (performance.ended) {
        throw new UsageError(`This ran after its task had ended on ${target.name}. Add the missing await.`);
      }
      return pending.track(work());
    };
  const h = createContext(target, startIn(commands));
  starters.set(h, startIn(calls));

  const run = async (): Promise<unknown> => {
    const returned: unknown = await body(h);
    await calls.settled();
    return returned;
  };
  let value: unknown;
  try {
    value = await unlessAborted(current.run(performance, run), interrupt.signal);
    commands.onHandledFailure = (error) => {
      warnOfLateFailure(target, error);
    };
  } catch (error) {
    // A task that has failed starts nothing more, not even from a branch of it that is still running.
    performance.fail(error);
  }
  await commands.settled();
  performance.ended = true;
  performance.console.end();
  stopListening();

  if (interrupt.signal.aborted) {
    const { error } = interrupt.signal.reason as { error: unknown };
    throw error instanceof CancelledError ? (commands.cancellation ?? error) : error;
  }
  commands.throwIfForgotten();
  calls.throwIfForgotten();
  return value;
}

/** The loser of a `Promise.race` counts as handled, though nothing acts on its failure. */
function warnOfLateFailure({ log }: CommandTarget, error: unknown): void {
  log.write('warning', `after the task had returned, ${failureOf(error, 'recipe').message}`);
}
