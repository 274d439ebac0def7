export interface SourceLocation {
    /** An absolute path. */
    file: string;
    line: number;
}
/** Marks the URL of every recipe module, so that the loader and stack traces can tell them from other code. */
export declare const RECIPE_QUERY = "salticid-recipe";
/** The recipe line that is running now. */
export declare function recipeLocation(): SourceLocation | undefined;
/** The ES module that called `callee`, be it a recipe or a program. */
export declare function callerFile(callee: (...args: never[]) => unknown): string | undefined;
/** The innermost recipe line in an error's stack. */
export declare function locationOf(error: Error): SourceLocation | undefined;
/** Gives an error that arose later, in some callback, the stack of the call that asked for the work. */
export declare function blame<E extends Error>(error: E, callSite: Error): E;
