import { type SourceLocation } from './location.js';
/** A mistake in the settings or in a recipe. Its message says how to mend it. */
export declare class UsageError extends Error {
    /** The recipe line at fault, if there is one. */
    readonly location: SourceLocation | undefined;
    /** The name of the class. */
    readonly name = "UsageError";
    constructor(message: string, 
    /** The recipe line at fault, if there is one. */
    location?: SourceLocation | undefined);
}
