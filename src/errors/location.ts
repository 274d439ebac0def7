import { fileURLToPath } from 'node:url';

export interface SourceLocation {
  /** An absolute path. */
  file: string;
  line: number;
}

/** Marks the URL of every recipe module, so that the loader and stack traces can tell them from other code. */
export const RECIPE_QUERY = 'salticid-recipe';

const RECIPE_FRAME = new RegExp(`^(?: +at .*?)?(file://\\S+)\\?${RECIPE_QUERY}=\\d+:(\\d+)`, 'm');

/** The recipe line that is running now. */
export function recipeLocation(): SourceLocation | undefined {
  return locationOf(new Error());
}

/** The ES module that called `callee`, be it a recipe or a program. */
export function callerFile(callee: (...args: never[]) => unknown): string | undefined {
  const trace: { stack?: string } = {};
  Error.captureStackTrace(trace, callee);
  const url = /^ +at .*?(file:\/\/[^\s?]+?)(?:\?\S*?)?:\d+:\d+/m.exec(trace.stack ?? '')?.[1];
  return url && fileURLToPath(url);
}

/** The innermost recipe line in an error's stack. */
export function locationOf(error: Error): SourceLocation | undefined {
  // The message may hold remote output, which must not pass for a frame.
  const [, url, line] = RECIPE_FRAME.exec(String(error.stack).replace(error.message, '')) ?? [];
  return url === undefined ? undefined : { file: fileURLToPath(url), line: Number(line) };
}

/** Gives an error that arose later, in some callback, the stack of the call that asked for the work. */
export function blame<E extends Error>(error: E, callSite: Error): E {
  error.stack = `${error.name}: ${error.message}${String(callSite.stack).replace(/^.*/, '')}`;
  return error;
}
