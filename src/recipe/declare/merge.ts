import { currentRecipeLocation } from '../../errors/source-location.js';
import { UsageError } from '../../errors/usage-error.js';
import { checkOptions, type OptionRule } from '../../options/check-options.js';
import type { Declaration } from '../declarations.js';

const LIST_OPTIONS = ['hosts', 'groups', 'roles'];
const MAP_OPTIONS = ['env', 'vars'];

export function checkDeclarationName(kind: string, name: unknown): void {
  if (typeof name === 'string' && /^[^\s,\p{Cc}]{1,255}$/u.test(name)) return;
  throw new UsageError(
    `The ${kind}'s name must be a string of 1 to 255 characters, with no spaces or commas. Rename it.`,
  );
}

/** Validates a name and its options, and merges the options into those of an earlier declaration, if any. */
export function mergeDeclaration<Options extends object>(
  kind: string,
  earlier: Declaration<Options> | undefined,
  name: string,
  options: Options,
  rules: Record<string, OptionRule>,
): Declaration<Options> {
  checkDeclarationName(kind, name);
  checkOptions(`the ${kind} "${name}"`, options, rules);
  return { name, options: mergeOptions(earlier?.options, [options]), location: currentRecipeLocation() };
}

/**
 * Merges layers of options, in linear time. Lists are concatenated, `env` and `vars`
 * are merged, and the rest is replaced.
 */
export function mergeOptions<Options extends object>(
  earlier: Options | undefined,
  layers: readonly Options[],
): Options {
  const merged: Record<string, unknown> = { ...earlier };
  const parts: Record<string, unknown[]> = {};
  for (const layer of layers) {
    for (const [name, value] of Object.entries(layer) as [string, unknown][]) {
      // In a GitHub workflow, an unset variable becomes an empty string.
      if (value === undefined || value === '') continue;
      if (LIST_OPTIONS.includes(name) || MAP_OPTIONS.includes(name))
        (parts[name] ??= [merged[name] ?? []]).push(value);
      else merged[name] = value;
    }
  }
  for (const [name, values] of Object.entries(parts)) {
    merged[name] = LIST_OPTIONS.includes(name)
      ? ([] as unknown[]).concat(...values)
      : Object.fromEntries(values.flatMap((value) => Object.entries(value as object)));
  }
  return merged as Options;
}
