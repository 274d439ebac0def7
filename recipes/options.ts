import { UsageError } from 'salticid-ci';

/** Whether a value is an object of names and values. An array, a promise or a `Map` is not. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return ['[object Object]', '[object Module]'].includes(Object.prototype.toString.call(value));
}

/** Whether a value is one line of text, and is not empty. */
export function isLine(value: unknown): value is string {
  return typeof value === 'string' && /^.+$/.test(value);
}

/**
 * Throws a `UsageError` if `options` has an unknown key. Recipes are not type-checked when they load, and a
 * misspelled `restart` would leave the old code running.
 */
export function checkOptionNames(caller: string, options: unknown, known: string[]): void {
  if (typeof options !== 'object' || options === null)
    throw new UsageError(`${caller} takes h, and then options: { ${known.join(', ')} }.`);
  const unknownName = Object.keys(options).find((name) => !known.includes(name));
  if (unknownName !== undefined)
    throw new UsageError(`There is no option "${unknownName}" for ${caller}. Use ${known.join(', ')}.`);
}
