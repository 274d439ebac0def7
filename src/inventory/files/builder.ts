import type { SourceLocation } from '../../errors/source-location.js';
import { UsageError } from '../../errors/usage-error.js';
import { assertNoPassword, parseAddress, type NameOrigin } from '../address.js';
import { checkHostCount, expandRanges } from '../ranges.js';

/** A source location that is computed only when an error needs it. */
export type LazyLocation = () => SourceLocation;

/** Replaces a value that is encrypted with Ansible Vault. */
export const ENCRYPTED = Symbol('encrypted');

export type InventoryVariables = Map<string, { value: unknown; place: LazyLocation }>;

export interface ParsedHost {
  name: string;
  place: LazyLocation;
  vars: InventoryVariables;
  groups: Set<ParsedGroup>;
}

export interface ParsedGroup {
  name: string;
  place: LazyLocation;
  vars: InventoryVariables;
  /**
   * Variables from `group_vars/`. They override the variables of every group in the inventory file itself.
   */
  fileVars: InventoryVariables;
  hosts: Set<ParsedHost>;
  children: Set<ParsedGroup>;
  parents: Set<ParsedGroup>;
}

const MAX_GROUPS = 20_000;

/** Collects hosts and groups while an inventory is being read. The readers of all formats use it. */
export class InventoryBuilder {
  readonly hosts = new Map<string, ParsedHost>();
  readonly groups = new Map<string, ParsedGroup>();
  readonly all: ParsedGroup;

  /** `file` is the file that is being read. It changes while a folder is read. */
  constructor(public file: string) {
    this.all = this.group('all', () => ({ file, line: 1 }));
  }

  /** Returns the group with this name, and creates it if it is new. */
  group(name: string, place: LazyLocation): ParsedGroup {
    let group = this.groups.get(name);
    if (group) return group;
    if (this.groups.size > MAX_GROUPS)
      throw new UsageError('The inventory has over 20,000 groups. Split it into several files.', place());
    const members = { hosts: new Set<ParsedHost>(), children: new Set<ParsedGroup>() };
    group = { name, place, vars: new Map(), fileVars: new Map(), parents: new Set(), ...members };
    this.groups.set(name, group);
    return group;
  }

  /** Makes `child` a subgroup of `parent`. */
  addSubgroup(parent: ParsedGroup, child: ParsedGroup, place: LazyLocation): void {
    if (child === this.all || contains(child, parent)) {
      throw new UsageError(
        `The group "${child.name}" would contain itself. Remove it from the children of "${parent.name}".`,
        place(),
      );
    }
    if (parent === this.all) return;
    parent.children.add(child);
    child.parents.add(parent);
  }

  /**
   * Adds the hosts of an Ansible pattern. A port in it becomes `ansible_port`, and is not part of the name.
   */
  addPattern(pattern: string, group: ParsedGroup, place: LazyLocation): ParsedHost[] {
    return this.#expand(pattern, place).map((text) => {
      const hasPort = /^(?:\[.+\]|[^:]+):\d+$/.test(text) && !text.includes('@');
      if (!hasPort) return this.addHost(text, group, place);
      const { host: name, port } = parseAddress(text, inventoryOrigin(place));
      const host = this.addHost(name, group, place);
      if ((host.vars.get('ansible_port')?.value ?? port) !== port) {
        throw new UsageError(
          `The host "${name}" is listed with two ports. Give each a name of its own, and set ansible_host and ansible_port.`,
          place(),
        );
      }
      host.vars.set('ansible_port', { value: port, place });
      return host;
    });
  }

  /** Adds the hosts of a pattern in a plain list. Each is named by its address as written. */
  addAddresses(pattern: string, place: LazyLocation): void {
    for (const name of this.#expand(pattern, place)) {
      parseAddress(name, inventoryOrigin(place));
      this.addHost(name, this.all, place);
    }
  }

  /** Expands the ranges in a pattern to host names. */
  #expand(pattern: string, place: LazyLocation): string[] {
    assertNoPassword(pattern, inventoryOrigin(place));
    return expandRanges(pattern, inventoryOrigin(place));
  }

  /** Adds the host with this name to a group, and creates the host if it is new. */
  addHost(name: string, group: ParsedGroup, place: LazyLocation): ParsedHost {
    const host: ParsedHost = this.hosts.get(name) ?? { name, place, vars: new Map(), groups: new Set() };
    this.hosts.set(name, host);
    if (host.groups.size === 0) checkHostCount(this.hosts.size, inventoryOrigin(place));
    host.groups.add(group);
    group.hosts.add(host);
    return host;
  }
}

/**
 * Whether `outer` is or contains `inner`. It searches from both ends and stops when either search ends, so a
 * long chain is quick to build in any order.
 */
function contains(outer: ParsedGroup, inner: ParsedGroup): boolean {
  if (outer.children.size === 0 || inner.parents.size === 0) return outer === inner;
  const [below, above] = [new Set([outer]), new Set([inner])];
  const upwards = above.values();
  for (const descendant of below) {
    const ancestor = upwards.next().value;
    if (!ancestor) return false;
    if (descendant === inner || ancestor === outer) return true;
    for (const child of descendant.children) below.add(child);
    for (const parent of ancestor.parents) above.add(parent);
  }
  return false;
}

/** Returns these groups and all groups that contain them, directly or not. */
export function withAncestors(groups: Iterable<ParsedGroup>): Set<ParsedGroup> {
  const found = new Set(groups);
  for (const { parents } of found) for (const parent of parents) found.add(parent);
  return found;
}

export function inventoryOrigin(place: LazyLocation): NameOrigin {
  return { label: 'the inventory', location: place() };
}
