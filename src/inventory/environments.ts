// A run works in at most one environment. Either a setting names it, or all the run's hosts are in only that one.
import { UsageError } from '../errors/usage-error.js';
import type { Settings } from '../settings/parse.js';
import { formatList } from '../text/format.js';
import type { Fleet } from './fleet.js';
import { namedGroups } from './selection.js';

/** Returns the environment that the settings name, directly or through a group that is nested only in it. */
export function namedEnvironment(
  settings: Pick<Settings, 'hosts' | 'group'>,
  fleet: Fleet,
): string | undefined {
  const named = new Set(
    namedGroups(settings, fleet).flatMap((group) => {
      const environments = fleet.environmentsOfGroup(group);
      return environments.length === 1 ? environments : [];
    }),
  );
  if (named.size <= 1) return [...named][0];
  throw new UsageError(
    `A run works in one environment, and this one selects ${formatList([...named])}. Run it once for each.`,
  );
}

/** Returns the environment that `hosts` are in, if any. Throws if they are in several, or not in the selected one. */
export function sharedEnvironment(hosts: Iterable<string>, fleet: Fleet): string | undefined {
  const selected = fleet.environment;
  const found = new Set(selected === undefined ? [] : [selected]);
  for (const host of hosts) {
    const own = fleet.environmentsOfHost(host);
    if (selected !== undefined && own.length > 0 && !own.includes(selected))
      throw new UsageError(
        `This run selects the environment "${selected}", and ${host} is only in ${formatList(own)}. Leave that host out. To narrow an environment, use limit or role.`,
      );
    for (const name of own) found.add(name);
  }
  if (found.size <= 1) return [...found][0];
  const names = [...found];
  const example =
    names.findLast((name) => !fleet.declarations.groups.get(name)?.options.protected) ?? names[0];
  throw new UsageError(
    `The hosts of this run are in the environments ${formatList(names)}, and the run does not say which it means. ` +
      `Select one with the group setting, as in -g ${String(example)}. To narrow it to some hosts, use limit instead of hosts.`,
  );
}

/** Throws if `h.on` cannot know which options a host has. */
export function checkEnvironmentOfVisit(host: string, fleet: Fleet): void {
  const own = fleet.environmentsOfHost(host);
  if (own.length > 1)
    throw new UsageError(
      `h.on cannot visit ${host}: it is in the environments ${formatList(own)}, and this run selects none of them. Declare it under another name for this visit.`,
    );
}
