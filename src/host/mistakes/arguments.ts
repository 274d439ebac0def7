import { UsageError } from '../../errors/usage-error.js';
import type { Scope } from '../scope.js';
import type { Call } from '../waiting/call.js';
import { warnAt } from './warn.js';

const LONE_SHELL_STATE = /^\s*(cd|export)[ \t][^;&|\n]*\s*$/;

/** Throws for an argument that would be ignored, and warns about one that is probably a slip. */
export function checkArguments(scope: Scope, { method, traits, site }: Call, args: unknown[]): void {
  const [first, second] = args;
  const advice = traits.callbackAdvice;
  if (advice && typeof second === 'function')
    throw new UsageError(`h.${method} would never call the function after its first argument. ${advice}`);

  const mode = traits.modeOf?.(args);
  if (typeof mode === 'number' && isUsualMode(String(mode)) && !isUsualMode(mode.toString(8)))
    warnAt(
      scope,
      site,
      `the mode ${mode} is a decimal number, and means ${mode.toString(8)} to chmod. Write 0o${mode}.`,
    );

  const script = method === '$' && Array.isArray(first) ? first.join('value') : method === 'exec' && first;
  const builtin = typeof script === 'string' ? LONE_SHELL_STATE.exec(script)?.[1] : undefined;
  if (builtin) {
    const instead = builtin === 'cd' ? 'h.cd or h.within' : 'h.withEnv';
    warnAt(
      scope,
      site,
      `${builtin} has no effect on later commands, because each has its own shell. Use ${instead}.`,
    );
  }
}

/** Whether these octal digits are a common mode: the owner may read, and each later digit is no higher. */
function isUsualMode(digits: string): boolean {
  const [, owner = '', group = '', others = ''] = /^[124]?([4-7])([014-7])([014-7])$/.exec(digits) ?? [];
  return owner !== '' && owner >= group && group >= others;
}
