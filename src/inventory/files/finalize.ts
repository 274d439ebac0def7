import { UsageError } from '../../errors/usage-error.js';
import { dependencyOrder } from '../../recipe/dependency-order.js';
import { checkMembershipCount } from '../ranges.js';
import {
  ENCRYPTED,
  withAncestors,
  type InventoryBuilder,
  type InventoryVariables,
  type ParsedGroup,
  type ParsedHost,
} from './builder.js';
import { CONNECTION_VARIABLES, connectionOptions } from './connection-vars.js';
import type { Inventory } from './types.js';

/**
 * Builds the final inventory: applies Ansible's variable precedence, and fills its implicit groups, `all` and
 * `ungrouped`.
 */
export function finalizeInventory(builder: InventoryBuilder): Inventory {
  const { all } = builder;
  const hosts = [...builder.hosts.values()];
  if (builder.groups.size > 1) fillUngrouped(builder);
  const groups = [...builder.groups.values()];
  all.hosts = new Set(hosts);
  all.children = new Set(groups.filter((group) => group !== all && group.parents.size === 0));

  let memberships = 0;
  for (const host of hosts)
    checkMembershipCount((memberships += withAncestors(host.groups).size), host.place());

  const byPrecedence = precedenceComparator(all, groups);
  const levelsOf = (host: ParsedHost): InventoryVariables[] => {
    const own = [...withAncestors([...host.groups, all])].sort(byPrecedence);
    return [host.vars, ...own.map(({ fileVars }) => fileVars), ...own.map(({ vars }) => vars)];
  };
  const names = (members: Set<{ name: string }>): string[] => [...members].map(({ name }) => name);
  return {
    hosts: hosts.map((host) => ({
      name: host.name,
      options: connectionOptions(host, levelsOf(host)),
      vars: plainVariables(host.vars),
    })),
    groups: groups.map((group) => ({
      name: group.name,
      hosts: names(group.hosts),
      groups: names(group.children),
      vars: { ...plainVariables(group.vars), ...plainVariables(group.fileVars) },
    })),
  };
}

function fillUngrouped(builder: InventoryBuilder): void {
  const ungrouped = builder.groups.get('ungrouped');
  for (const host of builder.hosts.values()) {
    if ([...host.groups].every((group) => group === builder.all || group === ungrouped)) {
      builder.addHost(host.name, builder.group('ungrouped', host.place), host.place);
    } else if (ungrouped) {
      ungrouped.hosts.delete(host);
      host.groups.delete(ungrouped);
    }
  }
}

/**
 * Returns a comparator that sorts groups by precedence, highest first. The deeper group wins, then the one
 * with the higher `ansible_group_priority`, then the one whose name sorts later.
 */
function precedenceComparator(
  all: ParsedGroup,
  groups: ParsedGroup[],
): (a: ParsedGroup, b: ParsedGroup) => number {
  const depths = new Map([[all, 0]]);
  const depthOf = (group: ParsedGroup): number => depths.get(group) ?? 0;
  for (const group of dependencyOrder(groups, ({ parents }) => parents))
    if (group !== all) depths.set(group, 1 + Math.max(0, ...[...group.parents].map(depthOf)));
  const priorityOf = ({ vars }: ParsedGroup): number =>
    Number(vars.get('ansible_group_priority')?.value ?? 1);
  return (a, b) => depthOf(b) - depthOf(a) || priorityOf(b) - priorityOf(a) || (a.name < b.name ? 1 : -1);
}

function plainVariables(vars: InventoryVariables): Record<string, unknown> {
  for (const [name, { place }] of vars) {
    // As a plain variable, it would silently leave the login to the defaults.
    const meant = name.toLowerCase();
    if (CONNECTION_VARIABLES.has(meant) && !vars.has(meant))
      throw new UsageError(`${name} has no effect on the connection. Write it as ${meant}.`, place());
  }
  const entries = [...vars].filter(
    ([name, { value }]) => !CONNECTION_VARIABLES.has(name) && value !== ENCRYPTED,
  );
  return Object.fromEntries(entries.map(([name, { value }]) => [name, withoutEncrypted(value, new Set())]));
}

/** Deletes encrypted values at any depth. `seen` is needed because YAML aliases can create cycles. */
function withoutEncrypted(value: unknown, seen: Set<unknown>): unknown {
  if (typeof value !== 'object' || value === null || seen.has(value)) return value;
  seen.add(value);
  for (const [name, inner] of Object.entries(value)) {
    if (withoutEncrypted(inner, seen) === ENCRYPTED) Reflect.deleteProperty(value, name);
  }
  return value;
}
