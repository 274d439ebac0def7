import { checkOptions, type Rule } from '../../errors/check-options.js';
import { recipeLocation } from '../../errors/location.js';
import { UsageError } from '../../errors/usage-error.js';
import type { Declared } from '../declarations.js';

const LISTS = ['hosts', 'groups', 'roles'];
const MAPS = ['env', 'vars'];

export function checkName(kind: string, name: unknown): void {
  if (typeof name === 'string' && /^[^\s,\p{Cc}]{1,255}$/u.test(name)) return;
  throw new UsageError(
    `A ${kind}'s name must be a string of 1 to 255 characters, with no spaces or commas. Rename it.`,
  );
}

/** A declaration with its options checked, and added to those of an earlier one. */
export function record<Options extends object>(
  kind: string,
  earlier: Declared<Options> | undefined,
  name: string,
  options: Options,
  rules: Record<string, Rule>,
): Declared<Options> {
  checkName(kind, name);
  checkOptions(`the ${kind} "${name}"`, options, rules);
  return { name, options: addOptions(earlier?.options, options), location: recipeLocation() };
}

/** Lists grow, variables are merged, and other options are replaced. */
export function addOptions<Options extends object>(earlier: Options | undefined, later: Options): Options {
  const joined: Record<string, unknown> = { ...earlier };
  for (const [name, value] of Object.entries(later) as [string, unknown][]) {
    // An empty string is what an unset variable of a workflow looks like.
    if (value === undefined || value === '') continue;
    if (LISTS.includes(name)) joined[name] = [joined[name] ?? [], value].flat();
    else if (MAPS.includes(name)) joined[name] = { ...(joined[name] as object), ...value };
    else joined[name] = value;
  }
  return joined as Options;
}
