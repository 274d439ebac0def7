/** Recipes are not type-checked when they load, and a misspelt `restart` would leave the old code running. */
export declare function checkKeys(caller: string, options: unknown, known: string[]): void;
