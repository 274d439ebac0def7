import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../errors/usage-error.js';
import type { HostOptions } from '../recipe/types.js';
import type { Settings } from '../settings/parse.js';
import { formatList } from '../text/format.js';
import type { Fleet } from './fleet.js';
import { namedGroups } from './selection.js';
import type { TaskRequest } from './steps.js';
import { TaskAssignments } from './task-assignments.js';

const MAX_GROUPS_LISTED = 30;

/** Throws if one of `hosts` is in a protected group, and the run names neither hosts nor a group. */
export function checkProtectedGroups(
  hosts: readonly string[],
  fleet: Fleet,
  settings: Pick<Settings, 'hosts' | 'group'>,
): void {
  if (settings.hosts.length + settings.group.length > 0) return;
  const reached = [...fleet.declarations.groups.values()].find(
    ({ name, options }) => options.protected && hosts.some((host) => fleet.groups.get(name)?.has(host)),
  );
  if (!reached) return;
  throw new UsageError(
    `This run would reach the protected group "${reached.name}", and names no hosts or group. ` +
      `Choose with the group setting (-g), or name hosts (-h). The groups are: ${formatList([...fleet.groups.keys()], MAX_GROUPS_LISTED)}.`,
  );
}

/**
 * Warns if the run selects a group, and a protected group that it does not select changes a value of those
 * hosts, or gives them a requested task. That is how staging gets production's settings on a shared host.
 */
export function protectedGroupWarnings(
  hosts: readonly string[],
  requests: readonly TaskRequest[],
  fleet: Fleet,
  settings: Pick<Settings, 'hosts' | 'group'>,
): string[] {
  const named = namedGroups(settings, fleet);
  const selected = new Set(named.flatMap((name) => fleet.withNested(name)));
  const isIn = (host: string, group: string): boolean => fleet.groups.get(group)?.has(host) ?? false;
  return [...fleet.declarations.groups.values()].flatMap(({ name, options }) => {
    if (!options.protected || name === fleet.environment) return [];
    const groups = fleet.withNested(name);
    if (groups.some((group) => selected.has(group))) return [];
    const shared = hosts.filter((host) => isIn(host, name) && named.some((group) => isIn(host, group)));
    if (shared.length === 0) return [];
    const apart = fleet.without({ hosts: new Set(shared), groups: new Set(groups) });
    const gains = [...changedValues(shared, fleet, apart), ...gainedTasks(shared, requests, fleet, apart)];
    if (gains.length === 0) return [];
    return [
      `The protected group "${name}" is not selected, but gives ${formatList(shared)} ${formatList(gains)}. ` +
        `To keep it apart from ${formatList(named)}, declare each with environment() instead of group(). ` +
        `If you mean a part of it, use -g ${name} --limit ${named.join()}.`,
    ];
  });
}

/** Names the options and variables that the hosts have in both fleets, but with different values. */
function changedValues(hosts: string[], fleet: Fleet, apart: Fleet): Set<string> {
  const valuesOf = ({ vars = {}, env = {}, ...rest }: HostOptions = {}): Map<string, unknown> =>
    new Map(
      Object.entries({ var: vars, 'env variable': env, option: { ...rest, roles: undefined } }).flatMap(
        ([kind, values]) =>
          Object.entries<unknown>(values).map(([name, value]) => [`the ${kind} ${name}`, value]),
      ),
    );
  return new Set(
    hosts.flatMap((host) => {
      const actual = valuesOf(fleet.hosts.get(host)?.options);
      return [...valuesOf(apart.hosts.get(host)?.options)].flatMap(([name, value]) =>
        isDeepStrictEqual(value, actual.get(name)) ? [] : [name],
      );
    }),
  );
}

/** Names the requested tasks that run on more of the hosts in `fleet` than in `apart`. */
function gainedTasks(
  hosts: string[],
  requests: readonly TaskRequest[],
  fleet: Fleet,
  apart: Fleet,
): Set<string> {
  const [actual, without] = [new TaskAssignments(fleet), new TaskAssignments(apart)];
  return new Set(
    requests
      .filter((request) => actual.hostsFor(request, hosts).length > without.hostsFor(request, hosts).length)
      .map(({ name }) => `the task ${name}`),
  );
}
