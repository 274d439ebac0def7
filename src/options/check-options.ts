// Runtime validation of the options that users pass to declarations and to the methods of `h`.
import { UsageError } from '../errors/usage-error.js';
import { EXPECTED_DURATION, EXPECTED_PAUSE, parseDuration, parsePause } from '../text/duration.js';
import { didYouMean } from '../text/matching.js';

/**
 * A rule for one option: a description of the valid values, for error messages, and a function that tests a
 * value.
 */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === 'string';

export const STRING_RULE: OptionRule = ['a string', isString];
export const BOOLEAN_RULE: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
export const ENV_RULE: OptionRule = [
  'an object whose values are all strings (is a local variable not set?)',
  (value) => isRecord(value) && Object.values(value).every(isString),
];

export const OBJECT_RULE: OptionRule = ['an object', isRecord];
export const FUNCTION_RULE: OptionRule = ['a function', (value) => typeof value === 'function'];
export const COUNT_RULE: OptionRule = [
  'a whole number of 1 or more',
  (value) => Number.isInteger(value) && Number(value) >= 1,
];
export const DURATION_RULE: OptionRule = [
  EXPECTED_DURATION,
  (value) => isStringOrNumber(value) && parseDuration(value) !== undefined,
];
export const PAUSE_RULE: OptionRule = [
  EXPECTED_PAUSE,
  (value) => isStringOrNumber(value) && parsePause(value) !== undefined,
];
export const FILE_MODE_RULE: OptionRule = [
  'a number such as 0o640',
  (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 0o7777,
];
export const HOOK_RULE: OptionRule = [
  "a function, a task or a task's name",
  (value) => typeof value === 'function' || (typeof value === 'string' && value !== ''),
];

export function isStringOrNumber(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

/**
 * Returns a rule that accepts a name, or a declared object of one of these kinds, such as the result of
 * `role()`.
 */
export function referenceRule(...kinds: string[]): OptionRule {
  return [
    `a declared ${kinds.join(' or ')}, or a name`,
    (value) =>
      typeof value === 'string'
        ? value.trim() !== ''
        : kinds.includes(String((value as { kind?: string } | null | undefined)?.kind)),
  ];
}

/**
 * Returns the name from a declared object or a string. Otherwise throws an error that names the caller,
 * `member`.
 */
export function referencedName(kind: string, value: string | { name: string }, member: string): string {
  const [expected, accepts] = referenceRule(kind);
  if (accepts(value)) return typeof value === 'string' ? value : value.name;
  throw new UsageError(`${member} takes ${expected}.`);
}

/** Returns a rule that accepts exactly these words. */
export function choiceRule(...choices: string[]): OptionRule {
  const quoted = choices.map((choice) => `'${choice}'`);
  return [quoted.join(', ').replace(/, (?!.*,)/, ' or '), (value) => choices.includes(value as string)];
}

export function oneOrMany([expected, accepts]: OptionRule): OptionRule {
  return [`${expected}, or an array of them`, (value) => [value].flat().every(accepts)];
}

/**
 * Throws a `UsageError` if an option is unknown or breaks its rule. Recipes are not type-checked when they
 * load, and silently ignoring a misspelled option could turn off a safety check.
 */
export function checkOptions(
  subject: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
): void {
  if (!isRecord(options)) throw new UsageError(`The options of ${subject} must be an object.`);
  const names = Object.keys(rules);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const advice = didYouMean(name, names) || ` Use ${names.join(', ')}.`;
      throw new UsageError(`There is no option "${name}" for ${subject}.${advice}`);
    }
    if (value !== undefined && !rule[1](value))
      throw new UsageError(`The ${name} option of ${subject} must be ${rule[0]}.`);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
