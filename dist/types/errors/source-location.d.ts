/** A line in a source file. */
export interface SourceLocation {
    /** The absolute path of the file. */
    file: string;
    /** The line number, starting at 1. */
    line: number;
}
/**
 * The query parameter on the URL of every recipe module. It identifies recipes in the loader and in stack
 * traces.
 */
export declare const RECIPE_QUERY = "salticid-recipe";
/**
 * A virtual module. Importing it with a run's `?salticid-recipe=N` query makes the loader throw the first
 * syntax error in the files that it loaded for that run.
 */
export declare const SYNTAX_CHECK_URL = "salticid-ci:diagnosis";
/** Returns the innermost recipe line in the current call stack, if there is one. */
export declare function currentRecipeLocation(): SourceLocation | undefined;
/** Returns the path of the ES module that called `callee`. That may be a recipe or any other program. */
export declare function callerFile(callee: (...args: never[]) => unknown): string | undefined;
/** Returns the innermost recipe line in an error's stack trace, if there is one. */
export declare function recipeLocationOf(error: Error): SourceLocation | undefined;
/**
 * Replaces the stack trace of `error` with that of `callSite`, and returns `error`. Use it for an error that
 * is created later in a callback, so that it points at the call that started the work.
 */
export declare function attachCallSite<E extends Error>(error: E, callSite: Error): E;
