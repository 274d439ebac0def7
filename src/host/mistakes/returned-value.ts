import { CommandError } from '../../errors/command-error.js';
import { ConnectionError } from '../../errors/connection-error.js';
import { UsageError } from '../../errors/usage-error.js';
import type { HostState } from '../host-state.js';
import { describeFailedValue } from './failed-value.js';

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
