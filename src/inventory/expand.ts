import { UsageError } from '../errors/usage-error.js';
import type { OneOrMany } from '../recipe/types.js';
import { didYouMean, wildcard } from '../text/matching.js';
import { listOf } from '../text/phrases.js';
import { parseAddress, refusePassword, type Origin } from './address.js';
import { checkHostCount, expandRanges } from './ranges.js';

/** Something that stands for hosts. Only what was given as a declared object has a `kind`. */
export interface Entry {
  name: string;
  kind?: string;
}

export interface Names {
  declared: ReadonlyMap<string, unknown>;
  /** The hosts of a group or role, if the entry is one. */
  membersOf: (entry: Entry) => Iterable<string> | undefined;
  mayBeAddress: (text: string) => boolean;
  /** What else may have been meant by a misspelt name. */
  otherNames: string[];
}

export function entriesOf(given: OneOrMany<string | Entry> | undefined): Entry[] {
  return [given ?? []].flat().map((entry) => (typeof entry === 'string' ? { name: entry } : entry));
}

/** A host's name counts before a group's or a role's, and those before an address. */
export function expandHosts(entries: readonly Entry[], origin: Origin, names: Names): Set<string> {
  const { declared } = names;
  const hostsOf = (entry: Entry): Iterable<string> => {
    const isHost = declared.has(entry.name) && (entry.kind ?? 'host') === 'host';
    const members = isHost ? [entry.name] : names.membersOf(entry);
    if (members) return members;
    return expandRanges(entry.name, origin).flatMap((name) => {
      if (declared.has(name)) return [name];
      if (name.includes('*')) return matching(name, [...declared.keys()], origin);
      if (!names.mayBeAddress(entry.name))
        throw undeclared('host', name, origin, didYouMean(name, [...declared.keys(), ...names.otherNames]));
      parseAddress(name, origin);
      return [name];
    });
  };
  // Before any error that would repeat a part of the list.
  for (const { name } of entries) if (!declared.has(name)) refusePassword(name, origin);
  const hosts = new Set<string>();
  for (const entry of entries) {
    for (const name of hostsOf(entry)) hosts.add(name);
    checkHostCount(hosts.size, origin);
  }
  return hosts;
}

export function undeclared(
  kind: string,
  name: string,
  { label, location }: Origin,
  guess: string,
): UsageError {
  return new UsageError(
    `The ${kind} "${name}" in ${label} is not declared.${guess || ` Declare it: ${kind}('${name}').`}`,
    location,
  );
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
