import { UsageError } from '../../errors/usage-error.js';
import { currentScope } from '../../host/scope.js';
import { isRecord } from '../../options/check-options.js';
import { declareSecret, writableDeclarations } from '../declarations.js';
import type { VarValues } from '../types.js';

/**
 * Sets default variables, which tasks on every host read from `h.vars`. The `vars` options of roles, groups,
 * hosts and tasks override them, and so does the `var` setting.
 * @example set({ path: '/srv/app', workers: 4 });
 */
export function set(values: VarValues): void {
  if (!isRecord(values)) throw new UsageError('set() takes an object: set({ name: value }).');
  Object.assign(writableDeclarations().vars, values);
}

/**
 * Marks `text` as a secret and returns it unchanged. From then on it is masked in every log, report and
 * output. Throws if `text` is `undefined`, for example because an environment variable is not set. Warns if it is
 * empty, as a GitHub secret is when its name is misspelt.
 * @example const token = secret(process.env.API_TOKEN);
 */
export function secret(text: string | undefined): string {
  if (typeof text !== 'string') {
    throw new UsageError(
      `secret() was given ${typeof text} rather than a string. If that is a variable, check that it is set.`,
    );
  }
  // In a dry run or a plan, a command that was not run gives empty text.
  const mayBeMadeUp =
    text === '' && currentScope(({ hostState }) => hostState.backend.hasSimulatedResults) !== undefined;
  if (!mayBeMadeUp) declareSecret(text, text === '' ? 'A value that was passed to secret()' : undefined);
  return text;
}
