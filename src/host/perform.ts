import { CancelledError, onAbort, unlessAborted } from '../errors/cancellation.js';
import { failureOf } from '../events/failure.js';
import { Activity, type Assignment } from './activity.js';
import { createContext } from './create-context.js';
import { currentScope, inScope, type Scope } from './scope.js';
import type { HostTarget } from './target.js';
import type { HostContext } from './types/context.js';

const REMINDER_MS = 1000;

/** The task that the calling code belongs to, for code that has no `h`. What `connect` gives is no task. */
export function currentActivity(): Activity | undefined {
  const activity = currentScope((scope) => !scope.activity.assignment.isOpenEnded)?.activity;
  return activity?.ended ? undefined : activity;
}

/** Runs `body` on a host, and ends only when every command that it started has ended. */
export async function perform(
  target: HostTarget,
  assignment: Assignment,
  body: (h: HostContext, scope: Scope) => unknown,
): Promise<unknown> {
  const activity = new Activity(target, assignment);
  const { commands, blocks, interrupted } = activity;
  const frame = { task: '', caller: undefined, vars: {}, hooks: [] };
  const scope: Scope = { env: {}, frame, ...assignment.undoing, started: undefined, target, activity };
  const stopListening = onAbort(assignment.cancel, () => {
    activity.fail(assignment.cancel.reason);
  });

  const run = async (): Promise<unknown> => {
    const returned: unknown = await body(createContext(scope), scope);
    await blocks.settled();
    commands.onHandledFailure = (error) => {
      // The loser of a `Promise.race` counts as handled, though nothing acts on its failure.
      target.log.write('warning', `after the task had returned, ${failureOf(error, 'recipe').message}`);
    };
    // Work that was not awaited may go on from a command to a block, and back.
    while (commands.isBusy || blocks.isBusy) await Promise.all([commands.settled(), blocks.settled()]);
    return returned;
  };
  let value: unknown;
  try {
    if (!interrupted.aborted) value = await unlessAborted(inScope(scope, run), interrupted);
  } catch (error) {
    // A task that has failed starts nothing more, not even from a branch of it that is still running.
    activity.fail(error);
  }
  const reminder = setTimeout(() => {
    const { message } = failureOf((interrupted.reason as { error: unknown } | undefined)?.error, 'recipe');
    if (interrupted.aborted && !assignment.cancel.aborted)
      target.log.write('warning', `the task has failed, and waits for its other commands to end: ${message}`);
  }, REMINDER_MS);
  await commands.settled();
  clearTimeout(reminder);
  activity.ended = true;
  activity.console.end();
  stopListening();

  if (interrupted.aborted) {
    const { error } = interrupted.reason as { error: unknown };
    throw error instanceof CancelledError ? (commands.cancellation ?? error) : error;
  }
  commands.throwIfForgotten();
  blocks.throwIfForgotten();
  return value;
}
