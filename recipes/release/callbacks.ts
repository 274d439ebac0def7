import { UsageError } from 'salticid-ci';

/** Throws if one of these options is neither a function nor `undefined`. */
export function checkCallbacks(caller: string, callbacks: Record<string, unknown>): void {
  for (const [name, callback] of Object.entries(callbacks)) {
    if (callback !== undefined && typeof callback !== 'function')
      throw new UsageError(`The ${name} option of ${caller} is a function. Put () => before the command.`);
  }
}
