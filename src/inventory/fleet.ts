import { UsageError } from '../errors/usage-error.js';
import { assertNoCycles } from '../recipe/check-tasks.js';
import type { Declaration, Declarations } from '../recipe/declarations.js';
import { mergeOptions } from '../recipe/declare/merge.js';
import { dependencyOrder } from '../recipe/dependency-order.js';
import type { GroupOptions, HostOptions } from '../recipe/types.js';
import { formatList } from '../text/format.js';
import { didYouMean } from '../text/matching.js';
import { looksLikeAddress, parseAddress, type NameOrigin } from './address.js';
import {
  expandHosts,
  toHostReferences,
  undeclaredError,
  type HostNameLookup,
  type HostReference,
} from './expand-hosts.js';
import { checkMembershipCount } from './ranges.js';

/** A declared host. Its options include those it inherits from its groups and roles. */
export interface FleetHost extends Declaration<HostOptions> {
  /** The groups that contain the host, outermost first. */
  groups: string[];
  roles: string[];
}

/** Hosts that count as no members of some groups, although they are declared as such. */
interface Exclusion {
  hosts: ReadonlySet<string>;
  groups: ReadonlySet<string>;
}

/** All declared hosts, with the members of each group and role resolved. */
export class Fleet {
  readonly hosts = new Map<string, FleetHost>();
  readonly groups = new Map<string, ReadonlySet<string>>();
  readonly roles = new Map<string, Set<string>>();
  /** The groups directly inside each group. */
  readonly children = new Map<string, string[]>();

  /** `environment` is the one that the run has selected. */
  constructor(
    readonly declarations: Declarations,
    readonly environment?: string,
    private readonly exclusions: readonly Exclusion[] = [],
  ) {
    for (const declared of declarations.hosts.values()) this.#add(declared);
    this.#resolveGroups();
    this.#resolveRoles();
    for (const host of this.hosts.values()) host.options = this.#optionsOf(host);
    this.#checkEnvironments();
  }

  /** Returns the fleet in which the hosts of this environment are in no other, nor in the groups of another. */
  inEnvironment(name: string): Fleet {
    const groups = new Set([...this.declarations.environments].flatMap((each) => this.withNested(each)));
    for (const own of this.withNested(name)) groups.delete(own);
    return new Fleet(this.declarations, name, [{ hosts: this.groups.get(name) ?? new Set(), groups }]);
  }

  /** Returns the fleet as it would be if these hosts were not in these groups. */
  without(exclusion: Exclusion): Fleet {
    return new Fleet(this.declarations, this.environment, [...this.exclusions, exclusion]);
  }

  /** Returns a group's name, and the names of all groups inside it. */
  withNested(group: string): string[] {
    return dependencyOrder([group], (name) => this.children.get(name) ?? []);
  }

  environmentsOfHost(name: string): string[] {
    return this.hosts.get(name)?.groups.filter((group) => this.declarations.environments.has(group)) ?? [];
  }

  /** Returns the environments that contain a group, or are that group. */
  environmentsOfGroup(group: string): string[] {
    return [...this.declarations.environments].filter((name) => this.withNested(name).includes(group));
  }

  /** Expands names, patterns, ranges and addresses to host names, in order and without duplicates. */
  expand(
    entries: readonly HostReference[],
    origin: NameOrigin,
    mayBeAddress: (text: string) => boolean,
  ): Set<string> {
    const { groups, roles } = this;
    return expandHosts(entries, origin, {
      declared: this.hosts,
      membersOf: (entry) => this.#membersOf(entry, origin),
      mayBeAddress,
      get otherNames() {
        return [...groups.keys(), ...roles.keys()];
      },
    });
  }

  members(kind: 'group' | 'role', name: string, origin: NameOrigin): ReadonlySet<string> {
    const sets = kind === 'group' ? this.groups : this.roles;
    const members = sets.get(name);
    if (members) return members;
    const [otherKind, others] = kind === 'group' ? ['role', this.roles] : ['group', this.groups];
    const choices =
      sets.size > 0
        ? ` Choose among ${formatList([...sets.keys()])}, or declare it: ${kind}('${name}').`
        : '';
    const advice = others.has(name)
      ? ` That is a ${otherKind}: use it as one.`
      : didYouMean(name, sets.keys()) || choices;
    throw undeclaredError(kind, name, origin, advice);
  }

  #membersOf({ kind, name }: HostReference, origin: NameOrigin): ReadonlySet<string> | undefined {
    if (kind === 'group' || kind === 'role') return this.members(kind, name, origin);
    const [group, role] = [this.groups.get(name), this.roles.get(name)];
    if (!group || !role || (group.size === role.size && [...group].every((host) => role.has(host))))
      return group ?? role;
    throw new UsageError(
      `"${name}" in ${origin.label} names both a group and a role. Use the group or role setting, or in a recipe the declared object.`,
      origin.location,
    );
  }

  #checkEnvironments(): void {
    const { environments, groups } = this.declarations;
    for (const outer of environments) {
      const inner = this.withNested(outer).find((name) => name !== outer && environments.has(name));
      if (inner !== undefined)
        throw new UsageError(
          `The environment "${outer}" contains the environment "${inner}", and environments exclude each other. Declare one of them with group().`,
          groups.get(outer)?.location,
        );
    }
  }

  #add({ name, options, location }: Declaration<HostOptions>): void {
    if (!this.hosts.has(name)) this.hosts.set(name, { name, options, location, groups: [], roles: [] });
  }

  /**
   * Expands the host list of a group or role, and declares the hosts in it that are new. If any host is
   * declared on its own, an unknown bare word is an error instead, because it is probably a typo.
   */
  #expandAndDeclare(
    entries: HostReference[],
    origin: NameOrigin,
    declaredHosts: HostNameLookup['declared'],
    membersOf: HostNameLookup['membersOf'],
  ): Set<string> {
    const hosts = expandHosts(entries, origin, {
      declared: declaredHosts,
      membersOf,
      mayBeAddress: (text) =>
        this.declarations.hosts.size === 0 || looksLikeAddress(text) || text.includes('['),
      otherNames: [],
    });
    for (const name of hosts) this.#add({ name, options: {}, location: origin.location });
    return hosts;
  }

  #resolveGroups(): void {
    const { groups, hosts } = this.declarations;
    const isGroup = (owner: string, { kind, name }: HostReference): boolean =>
      kind === 'group' || (kind === undefined && name !== owner && groups.has(name) && !hosts.has(name));
    const originOf = ({ name, location }: Declaration<GroupOptions>): NameOrigin => ({
      label: `the group "${name}"`,
      location,
    });
    for (const group of groups.values()) {
      const listed = toHostReferences(group.options.hosts).filter((entry) => isGroup(group.name, entry));
      const children = [...listed, ...toHostReferences(group.options.groups)].map(({ name }) => name);
      const unknownChild = children.find((child) => !groups.has(child));
      if (unknownChild !== undefined)
        throw undeclaredError(
          'group',
          unknownChild,
          originOf(group),
          didYouMean(unknownChild, groups.keys()),
        );
      this.children.set(group.name, children);
    }
    const edges = [...this.children].map(
      ([name, children]) =>
        [name, children.map((to) => ({ to, location: groups.get(name)?.location }))] as const,
    );
    assertNoCycles('groups', new Map(edges));

    // Keep the members in the order in which they are listed, because the first host is the canary.
    const resolved = new Map<string, ReadonlySet<string>>();
    const innermostFirst = dependencyOrder(groups.keys(), (name) => this.children.get(name) ?? []);
    let memberships = 0;
    for (const group of innermostFirst.flatMap((name) => groups.get(name) ?? [])) {
      const { name } = group;
      const entries = [
        ...toHostReferences(group.options.hosts).map((entry) =>
          isGroup(name, entry) ? { ...entry, kind: 'group' } : entry,
        ),
        ...toHostReferences(group.options.groups).map((entry) => ({ ...entry, kind: 'group' })),
      ];
      const members = this.#expandAndDeclare(entries, originOf(group), hosts, (entry) =>
        entry.kind === 'group' ? resolved.get(entry.name) : undefined,
      );
      for (const exclusion of this.exclusions.filter((each) => each.groups.has(name)))
        for (const member of members) if (exclusion.hosts.has(member)) members.delete(member);
      resolved.set(name, members);
      checkMembershipCount((memberships += members.size), group.location);
    }
    for (const name of groups.keys()) this.groups.set(name, resolved.get(name) ?? new Set());
    for (const name of this.#sortByDepth(innermostFirst))
      for (const member of this.groups.get(name) ?? []) this.hosts.get(member)?.groups.push(name);
  }

  /** Returns the groups, outermost first. Groups at the same depth keep the order of their declaration. */
  #sortByDepth(innermostFirst: string[]): string[] {
    const depths = new Map<string, number>();
    for (const name of innermostFirst.toReversed()) {
      for (const child of this.children.get(name) ?? [])
        depths.set(child, Math.max(depths.get(child) ?? 0, (depths.get(name) ?? 0) + 1));
    }
    return [...this.groups.keys()].sort((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
  }

  #resolveRoles(): void {
    const { roles, groups, hosts } = this.declarations;
    for (const { name, options, location } of roles.values())
      this.roles.set(
        name,
        this.#expandAndDeclare(
          toHostReferences(options.hosts),
          { label: `the role "${name}"`, location },
          this.hosts,
          (entry) => this.groups.get(entry.name),
        ),
      );
    const assignRoles = (
      { name, options, location }: Declaration<HostOptions>,
      members: Iterable<string>,
    ): void => {
      for (const role of toHostReferences(options.roles)) {
        this.members('role', role.name, { label: `the roles of "${name}"`, location });
        for (const member of members) this.roles.get(role.name)?.add(member);
      }
    };
    for (const host of hosts.values()) assignRoles(host, [host.name]);
    for (const group of groups.values()) assignRoles(group, this.groups.get(group.name) ?? []);
    for (const [name, members] of this.roles)
      for (const member of members) this.hosts.get(member)?.roles.push(name);
  }

  /**
   * Merges a host's options. From lowest to highest precedence: global variables, role variables, outer
   * groups, inner groups, the host itself.
   */
  #optionsOf({ name, options, location, groups, roles }: FleetHost): HostOptions {
    const { declarations } = this;
    let inherited = mergeOptions<GroupOptions>({ vars: declarations.vars }, [
      ...roles.map((role) => ({ vars: declarations.roles.get(role)?.options.vars })),
      ...groups.map((group) => ({
        ...declarations.groups.get(group)?.options,
        hosts: undefined,
        groups: undefined,
      })),
    ]);
    if (inherited.user !== undefined || inherited.port !== undefined) {
      // A user or port in the host's address overrides the inherited one.
      const { user, port } = parseAddress(options.address ?? name, { label: `the host "${name}"`, location });
      inherited = mergeOptions(inherited, [{ user, port }]);
    }
    return mergeOptions<HostOptions>(inherited, [options]);
  }
}
