import { recipeLocationOf } from '../../errors/source-location.js';
import { displayPath } from '../../fs/local-paths.js';
import type { MethodTraits } from '../method-table.js';

/** One call of an asynchronous method of `h`. */
export interface Call {
  /** The method's name, such as `exists`. */
  readonly method: string;
  readonly traits: MethodTraits;
  /** The name that was passed to a method such as `h.once` or `h.step`. */
  readonly label: string | undefined;
  /** Its stack trace leads to the recipe's line. */
  readonly site: Error;
  /** Set once the method has called the function that it was given. */
  hasEnteredBlock: boolean;
  /** Whether the call has no purpose but its result. */
  isQuestion: boolean;
}

/** Formats a call as in `h.once("migrate") at deploy.ts:12`. */
export function describeCall({ method, label, site }: Call): string {
  return `h.${method}${label === undefined ? '' : `("${label}")`}${describeSite(site)}`;
}

/** Returns ` at file:line` for the recipe's line in the stack trace, or an empty string if there is none. */
export function describeSite(site: Error): string {
  const location = recipeLocationOf(site);
  return location ? ` at ${displayPath(location.file)}:${location.line}` : '';
}

/** Whether the call waits for other hosts: at a barrier, or for a `once` block that another host runs. */
export function waitsForOtherHosts({ traits, hasEnteredBlock }: Call): boolean {
  return traits.waitsForHosts === true && !hasEnteredBlock;
}
