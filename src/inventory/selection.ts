import { UsageError } from '../errors/usage-error.js';
import type { DeclaredTask } from '../recipe/declarations.js';
import type { Settings } from '../settings/parse.js';
import { formatList } from '../text/format.js';
import { looksLikeAddress } from './address.js';
import { toHostReferences } from './expand-hosts.js';
import type { Fleet } from './fleet.js';

/** Returns the hosts that the `hosts`, `group` and `role` settings select, or `undefined` if none is set. */
export function selectedHosts(
  { hosts, group, role }: Pick<Settings, 'hosts' | 'group' | 'role'>,
  fleet: Fleet,
): string[] | undefined {
  if (hosts.length + group.length + role.length === 0) return undefined;
  const membersOf = (kind: 'group' | 'role', names: string[]): string[] =>
    names.flatMap((name) => [...fleet.members(kind, name, { label: `the ${kind} setting` })]);
  const named = fleet.expand(toHostReferences(hosts), { label: 'the hosts setting' }, () => true);
  const candidates = new Set([...named, ...membersOf('group', group)]);
  const inRoles = new Set(membersOf('role', role));
  const isNarrowed = hosts.length + group.length > 0 && role.length > 0;
  const selected = isNarrowed
    ? [...candidates].filter((host) => inRoles.has(host))
    : [...candidates, ...inRoles];
  if (selected.length > 0) return selected;
  throw new UsageError(
    isNarrowed && candidates.size > 0
      ? `None of ${formatList([...candidates])} has the role ${role.join(' or ')}. Check the role setting, or give them the role.`
      : `There are no hosts in ${formatList([...hosts, ...group, ...role])}. Add some in the recipe or the inventory.`,
  );
}

/** Returns the declared groups that the `group` and `hosts` settings name. */
export function namedGroups({ hosts, group }: Pick<Settings, 'hosts' | 'group'>, fleet: Fleet): string[] {
  return [...group, ...hosts.filter((name) => !fleet.hosts.has(name))].filter((name) =>
    fleet.groups.has(name),
  );
}

/** Returns `name` if it is one declared host or one address, as `h.on` needs. Otherwise it throws. */
export function checkedHostToVisit(name: string, fleet: Fleet): string {
  const hosts = [...fleet.expand([{ name }], { label: 'h.on' }, looksLikeAddress)];
  if (hosts.length === 1 && hosts[0] === name) return name;
  throw new UsageError(
    `h.on takes one host, and "${name}" is a group, role or pattern. Name each of its hosts: ${formatList(hosts) || 'it has none'}.`,
  );
}

/** Returns the hosts that a task is restricted to, or `undefined` if it may run on any host. */
export function resolveOwnHosts(
  { name, options, owner, location }: DeclaredTask,
  fleet: Fleet,
): ReadonlySet<string> | undefined {
  const on = options.on ?? owner;
  if (on === undefined) return undefined;
  return fleet.expand(
    toHostReferences(on),
    { label: `the on option of the task "${name}"`, location },
    looksLikeAddress,
  );
}
