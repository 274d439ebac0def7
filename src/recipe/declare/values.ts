import { isRecord } from '../../errors/check-options.js';
import { UsageError } from '../../errors/usage-error.js';
import { declareSecret, openDeclarations } from '../declarations.js';
import type { VarValues } from '../types.js';

/**
 * Gives every host these values in `h.vars`. Roles, groups, hosts, tasks and the `var` setting override them.
 * @example set({ path: '/srv/app', workers: 4 });
 */
export function set(values: VarValues): void {
  if (!isRecord(values)) throw new UsageError('set() takes an object: set({ name: value }).');
  Object.assign(openDeclarations().vars, values);
}

/**
 * Returns `text`, and masks it from then on in every log, report and output.
 * @example const token = secret(process.env.API_TOKEN);
 */
export function secret(text: string | undefined): string {
  if (typeof text !== 'string') {
    throw new UsageError(
      `secret() was given ${typeof text} rather than a string. If that is a variable, check that it is set.`,
    );
  }
  declareSecret(text);
  return text;
}
