// Reads and edits stack traces, so that an error can point at the line of the recipe that caused it.
import { fileURLToPath } from 'node:url';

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
export const RECIPE_QUERY = 'salticid-recipe';

/**
 * A virtual module. Importing it with a run's `?salticid-recipe=N` query makes the loader throw the first
 * syntax error in the files that it loaded for that run.
 */
export const SYNTAX_CHECK_URL = 'salticid-ci:diagnosis';

const RECIPE_FRAME = new RegExp(`^(?: +at .*?)?(file://\\S+)\\?${RECIPE_QUERY}=\\d+:(\\d+)`, 'm');

/** Returns the innermost recipe line in the current call stack, if there is one. */
export function currentRecipeLocation(): SourceLocation | undefined {
  return recipeLocationOf(new Error());
}

/** Returns the path of the ES module that called `callee`. That may be a recipe or any other program. */
export function callerFile(callee: (...args: never[]) => unknown): string | undefined {
  const trace: { stack?: string } = {};
  Error.captureStackTrace(trace, callee);
  const url = /^ +at .*?(file:\/\/[^\s?]+?)(?:\?\S*?)?:\d+:\d+/m.exec(trace.stack ?? '')?.[1];
  return url && fileURLToPath(url);
}

/** Returns the innermost recipe line in an error's stack trace, if there is one. */
export function recipeLocationOf(error: Error): SourceLocation | undefined {
  // Remove the message first. It may contain remote output that looks like a stack frame.
  const [, url, line] = RECIPE_FRAME.exec(String(error.stack).replace(error.message, '')) ?? [];
  return url === undefined ? undefined : { file: fileURLToPath(url), line: Number(line) };
}

/**
 * Replaces the stack trace of `error` with that of `callSite`, and returns `error`. Use it for an error that
 * is created later in a callback, so that it points at the call that started the work.
 */
export function attachCallSite<E extends Error>(error: E, callSite: Error): E {
  error.stack = `${error.name}: ${error.message}${String(callSite.stack).replace(/^.*/, '')}`;
  return error;
}
