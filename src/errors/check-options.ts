import { didYouMean } from '../text/matching.js';
import { UsageError } from './usage-error.js';

/** What an option must be: a test, and the words for an error. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';

export const TEXT: Rule = ['a string', isText];
export const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const VARIABLES: Rule = [
  'an object whose values are all strings (is a local variable not set?)',
  (value) => isRecord(value) && Object.values(value).every(isText),
];

export function oneOrMany([expected, accepts]: Rule): Rule {
  return [`${expected}, or an array of them`, (value) => [value].flat().every(accepts)];
}

/** Recipes are not type-checked when they load, and an option that is silently ignored could be a guard. */
export function checkOptions(subject: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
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
