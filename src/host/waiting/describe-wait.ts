import { formatList } from '../../text/format.js';
import type { TaskExecution } from '../task-execution.js';
import { describeCall, describeSite, waitsForOtherHosts } from './call.js';

const MAX_WAITS_SHOWN = 3;

/** Says what a running task is waiting for, as the object of "waits for". */
export function describeWait(execution: TaskExecution): string {
  const { runningCommands, pendingCalls, hostState } = execution;
  const calls = [...pendingCalls].filter(({ hasEnteredBlock }) => !hasEnteredBlock);
  const commands = [...runningCommands].map(({ label }) => hostState.log.headline(label));
  if (commands.length > 0) {
    const site = calls.length === 1 && calls[0] ? describeSite(calls[0].site) : '';
    return formatList(commands, MAX_WAITS_SHOWN) + site;
  }
  const waits = calls.map(
    (call) => `${waitsForOtherHosts(call) ? 'other hosts in ' : ''}${describeCall(call)}`,
  );
  if (waits.length > 0) return formatList(waits, MAX_WAITS_SHOWN);
  if (execution.commands.isBusy) return 'a command or a transfer';
  return `a promise in the recipe's own code${describePosition(execution)}`;
}

/** Says where in the recipe a task is, going by its calls of `h`. */
export function describePosition({ pendingCalls, lastCall }: TaskExecution): string {
  if (!lastCall) return '';
  return `, ${pendingCalls.has(lastCall) ? 'inside' : 'after'} ${describeCall(lastCall)}`;
}
