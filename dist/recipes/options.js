import { UsageError } from '../index.js';
/** Recipes are not type-checked when they load, and a misspelt `restart` would leave the old code running. */
export function checkKeys(caller, options, known) {
    if (typeof options !== 'object' || options === null)
        throw new UsageError(`${caller} takes h, and then options: { ${known.join(', ')} }.`);
    const stranger = Object.keys(options).find((name) => !known.includes(name));
    if (stranger !== undefined)
        throw new UsageError(`There is no option "${stranger}" for ${caller}. Use ${known.join(', ')}.`);
}
