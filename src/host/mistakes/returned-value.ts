import { CommandError } from '../../errors/command-error.js';
import { ConnectionError } from '../../errors/connection-error.js';
import { UsageError } from '../../errors/usage-error.js';
import { formatErrorMessage } from '../../events/failure.js';
import { isRecord } from '../../options/check-options.js';
import type { HostState } from '../host-state.js';

/**
 * Checks the value of a requested task, a hook or an undo step, which no recipe code receives. A returned
 * `Error` is thrown. Other values that look like a failure get a warning, because the recipe may mean them.
 */
export function checkReturnedValue({ log, backend }: HostState, subject: string, value: unknown): void {
  // `.catch((error) => error)` is a way to ignore a failed command.
  if (value instanceof Error && !(value instanceof CommandError || value instanceof ConnectionError))
    throw value;
  if (/^\[object (?:Async)?Generator\]$/.test(Object.prototype.toString.call(value)))
    throw new UsageError(
      `The function of ${subject} is a generator, so its code never ran. Remove the * and use await.`,
    );
  if (typeof value === 'function')
    log.write('warning', `${subject} returned a function, which was not called. Call it if it should run.`);
  const problem = describeFailedValue(value);
  if (problem !== undefined && !backend.hasSimulatedResults)
    log.write(
      'warning',
      `${subject} ${problem}, which does not fail the host. To fail it, throw an Error or use h.check.`,
    );
}

/**
 * Describes a returned value that stands for a failure: `false`, an `Error`, or a result that is not `ok`.
 * The text follows a subject, as in "it gave false". Returns `undefined` for any other value.
 */
export function describeFailedValue(value: unknown): string | undefined {
  if (value === false) return 'gave false';
  if (value instanceof Error) return `gave an error (${formatErrorMessage(value)})`;
  if (!isRecord(value) || value.ok !== false) return undefined;
  return `gave a result that is not ok${typeof value.exitCode === 'number' ? ` (exit code ${value.exitCode})` : ''}`;
}
