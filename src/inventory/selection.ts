import { UsageError } from '../errors/usage-error.js';
import type { Declarations, DeclaredTask } from '../recipe/declarations.js';
import { didYouMean, wildcard } from '../text/matching.js';
import { listOf } from '../text/phrases.js';
import { looksLikeAddress, parseAddress, refusePassword, type Origin } from './address.js';
import { checkHostCount, expandRanges } from './ranges.js';

/** The host names that the `hosts` setting stands for, each once, in order. */
export function selectedHosts(entries: readonly string[], { hosts }: Declarations): string[] {
  return [...expand(entries, hosts, { label: 'the hosts setting' }, () => true)];
}

/** A task's own hosts, or nothing if it may run on any. */
export function ownHosts(
  { name, options, location }: DeclaredTask,
  { hosts }: Declarations,
): ReadonlySet<string> | undefined {
  if (options.on === undefined) return undefined;
  const entries = [options.on].flat().map((entry) => (typeof entry === 'string' ? entry : entry.name));
  return expand(entries, hosts, { label: `the on option of the task "${name}"`, location }, looksLikeAddress);
}

function expand(
  entries: readonly string[],
  declared: ReadonlyMap<string, unknown>,
  origin: Origin,
  mayBeAddress: (name: string) => boolean,
): Set<string> {
  const namesOf = (entry: string): string[] => {
    if (declared.has(entry)) return [entry];
    if (entry.includes('*')) return matching(entry, [...declared.keys()], origin);
    if (!mayBeAddress(entry)) {
      const advice = didYouMean(entry, declared.keys()) || ` Declare it: host('${entry}').`;
      throw new UsageError(
        `The host "${entry}" in ${origin.label} is not declared.${advice}`,
        origin.location,
      );
    }
    parseAddress(entry, origin);
    return [entry];
  };
  for (const entry of entries) if (!declared.has(entry)) refusePassword(entry, origin);
  const names = new Set<string>();
  for (const entry of entries) {
    for (const name of (declared.has(entry) ? [entry] : expandRanges(entry, origin)).flatMap(namesOf))
      names.add(name);
    checkHostCount(names.size, origin);
  }
  return names;
}

function matching(pattern: string, declared: string[], { label, location }: Origin): string[] {
  const form = wildcard(pattern);
  const matches = declared.filter((name) => form.test(name));
  if (matches.length > 0) return matches;
  const advice =
    declared.length > 0
      ? `Choose among ${listOf(declared)}.`
      : 'Declare hosts in the recipe, or give addresses.';
  throw new UsageError(`"${pattern}" in ${label} matches no declared host. ${advice}`, location);
}
