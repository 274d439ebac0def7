import { UsageError } from '../errors/usage-error.js';
import type { RecipeView } from '../host/host-state.js';
import type { Scope } from '../host/scope.js';
import { oneOrMany, referenceRule } from '../options/check-options.js';
import type { DeclaredTask } from '../recipe/declarations.js';
import { TaskInvoker } from '../recipe/task-invoker.js';
import { formatList } from '../text/format.js';
import { looksLikeAddress } from './address.js';
import { toHostReferences } from './expand-hosts.js';
import type { Fleet } from './fleet.js';
import { resolveOwnHosts } from './selection.js';
import type { TaskRequest } from './steps.js';

/**
 * Decides which tasks may run on which hosts. A task's "own hosts" are those in its `on` option, or else
 * those of the host, group or role that it was declared on. A task that has neither may run on any host.
 */
export class TaskAssignments {
  readonly #ownHostsByTask: Map<string, ReadonlySet<string> | undefined>;
  readonly #hostsNamedByTasks: ReadonlySet<string>;

  constructor(private readonly fleet: Fleet) {
    this.#ownHostsByTask = new Map(
      [...fleet.declarations.tasks].map(([name, task]) => [name, resolveOwnHosts(task, fleet)]),
    );
    this.#hostsNamedByTasks = new Set(
      [...this.#ownHostsByTask.values()].flatMap((hosts) => [...(hosts ?? [])]),
    );
  }

  ownHosts(task: DeclaredTask): ReadonlySet<string> | undefined {
    return this.#ownHostsByTask.get(task.name);
  }

  /**
   * Returns the selected hosts that the task may run on. If nothing is selected, returns the task's own
   * hosts.
   */
  hostsFor({ name, variants, inSequence }: TaskRequest, selected: string[] | undefined): string[] {
    const own = this.#ownHostsOfVariants(variants);
    if (!selected) return [...(own ?? [])];
    const hasGlobalVariant = variants[0]?.name === name;
    return selected.filter(
      (host) => (own?.has(host) ?? true) || (this.#isAdHocHost(host) && !inSequence && hasGlobalVariant),
    );
  }

  noHostsError({ name, variants }: TaskRequest, selected: string[] | undefined): UsageError {
    const own = this.#ownHostsOfVariants(variants);
    const message =
      selected && own?.size
        ? `The task "${name}" runs on ${formatList([...own])}, and this run selects none of them. Select one, or change its on option.`
        : `The task "${name}" has no hosts. Name them with -h, -g or -r, in its on option, or by giving them its role.${this.allHostsHint()}`;
    return new UsageError(message, variants[0]?.location);
  }

  allHostsHint(): string {
    return this.fleet.groups.has('all') ? ' For all the hosts of the inventory, set group to all.' : '';
  }

  /** Creates the interface through which code on `host` uses the recipe. */
  viewFor(host: string, checkLock: (task: DeclaredTask, scope: Scope) => void): RecipeView {
    const { fleet } = this;
    const checkCall = (task: DeclaredTask): void => {
      const { name, options, owner } = task;
      if (this.#isAdHocHost(host) || this.ownHosts(task)?.has(host) !== false) return;
      const reason = options.on === undefined && owner ? `${owner.kind} ${owner.name}` : 'on option';
      throw new UsageError(
        `The task "${name}" was called on ${host}, which its ${reason} leaves out. Call it only on its own hosts.`,
      );
    };
    const invoker = new TaskInvoker(fleet.declarations, host, checkCall, checkLock);
    const [environment] = fleet.environmentsOfHost(host);
    return {
      start: invoker.start.bind(invoker),
      call: invoker.call.bind(invoker),
      checkExists: invoker.checkExists.bind(invoker),
      environment,
      isMember: (kind, name) => fleet.members(kind, name, { label: 'this call' }).has(host),
      hostsOf: (hosts) => {
        const [expected, accepts] = oneOrMany(referenceRule('host', 'group', 'role'));
        if (!accepts(hosts)) throw new UsageError(`h.hostsOf takes ${expected}.`);
        const all = fleet.expand(toHostReferences(hosts), { label: 'h.hostsOf' }, looksLikeAddress);
        return [...all].filter((name) => fleet.environmentsOfHost(name)[0] === environment);
      },
    };
  }

  /**
   * Whether the recipe never mentions this host. The user typed such an address on purpose, so every task may
   * run on it.
   */
  #isAdHocHost(host: string): boolean {
    return !this.fleet.hosts.has(host) && !this.#hostsNamedByTasks.has(host);
  }

  /**
   * Returns the own hosts of all variants of a task together. Returns `undefined` if the global variant may
   * run on any host, even if some hosts override it.
   */
  #ownHostsOfVariants(variants: DeclaredTask[]): ReadonlySet<string> | undefined {
    const sets = variants.map((task) => this.ownHosts(task));
    return sets.includes(undefined) ? undefined : new Set(sets.flatMap((set) => [...(set ?? [])]));
  }
}
