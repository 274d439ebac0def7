import { onAbort, raceWithAbort } from '../async/abort.js';
import { CancelledError } from '../errors/cancelled-error.js';
import { toFailure } from '../events/failure.js';
import { createHostContext } from './create-context.js';
import { checkReturnedValue } from './mistakes/returned-value.js';
import type { RolloutCoordinator } from './rollout-coordinator.js';
import type { ScopeState } from './scope-state.js';
import { currentScope, runInScope, type Scope } from './scope.js';
import type { HostState } from './host-state.js';
import { runningExecutions, TaskExecution } from './task-execution.js';
import type { HostContext } from './types/context.js';

const WAIT_WARNING_DELAY_MS = 1000;

interface RunTaskOptions {
  coordinator: RolloutCoordinator;
  /** Aborts when running commands must be stopped. */
  cancel: AbortSignal;
  /** Set by `connect()`. Its caller keeps running after a cancel, so further calls must reject, not hang. */
  isOpenEnded?: boolean;
  /** Set for an undo or finalize step: the scope that was active when the step was added. */
  savedScope?: ScopeState;
}

/**
 * Returns the running task that the calling code belongs to, for code that has no `h`. A host opened with
 * `connect()` does not count as a task.
 */
export function currentTaskExecution(): TaskExecution | undefined {
  const execution = currentScope((scope) => !scope.execution.isOpenEnded)?.execution;
  return execution?.ended ? undefined : execution;
}

/**
 * Runs a task or an undo step on one host: creates its `h`, calls `body`, and returns its value.
 *
 * It returns only when every command that `body` started has ended, awaited or not. If `body` throws or the
 * run is cancelled, it stops waiting for `body`, waits for the running commands, and throws the first error.
 * A command or block that failed without being awaited also fails the task.
 */
export async function runTask(
  hostState: HostState,
  { coordinator, cancel, isOpenEnded = false, savedScope }: RunTaskOptions,
  body: (h: HostContext, scope: Scope) => unknown,
): Promise<unknown> {
  const execution = new TaskExecution(hostState, isOpenEnded);
  const { commands, blocks, interrupted } = execution;
  const frame = { task: '', caller: undefined, vars: {}, hooks: [] };
  const scope: Scope = {
    env: {},
    frame,
    ...savedScope,
    started: undefined,
    hostState,
    log: hostState.log,
    execution,
    coordinator,
    cancel,
    isReadOnly: false,
    isUndoStep: savedScope !== undefined,
  };
  const stopListening = onAbort(cancel, () => {
    execution.fail(cancel.reason);
  });

  const run = async (): Promise<unknown> => {
    const returned: unknown = await body(createHostContext(scope), scope);
    await blocks.settled();
    commands.onHandledFailure = (error) => {
      // The loser of a `Promise.race` counts as handled, but nothing acts on its failure. So warn about it.
      hostState.log.write('warning', `after the task had returned, ${toFailure(error, 'recipe').message}`);
    };
    // A command that was not awaited may start a block, and that block another command.
    while (commands.isBusy || blocks.isBusy) await Promise.all([commands.settled(), blocks.settled()]);
    return returned;
  };
  let value: unknown;
  runningExecutions.add(execution);
  try {
    if (!interrupted.aborted) value = await raceWithAbort(runInScope(scope, run), interrupted);
  } catch (error) {
    // Stop the failed task from starting more work, even from a branch that is still running.
    execution.fail(error);
  }
  const warningTimer = setTimeout(() => {
    if (!interrupted.aborted || cancel.aborted) return;
    const { message } = toFailure(execution.error, 'recipe');
    hostState.log.write(
      'warning',
      `the task has failed, and waits for its other commands to end: ${message}`,
    );
  }, WAIT_WARNING_DELAY_MS);
  await commands.settled();
  clearTimeout(warningTimer);
  execution.ended = true;
  runningExecutions.delete(execution);
  execution.console.end();
  stopListening();

  if (interrupted.aborted) {
    const { error } = execution;
    throw error instanceof CancelledError ? (commands.cancellation ?? error) : error;
  }
  commands.throwIfUnhandled();
  blocks.throwIfUnhandled();
  if (execution.lateFailure) throw execution.lateFailure;
  execution.unreadCalls.check(hostState.log.warnOnce.bind(hostState.log));
  checkReturnedValue(hostState, savedScope ? 'an undo or finalize step' : 'the task', value);
  return value;
}
