import { UsageError } from '../errors/usage-error.js';
import type { RecipeView } from '../host/target.js';
import type { DeclaredTask } from '../recipe/declarations.js';
import { Invoker } from '../recipe/invoke.js';
import { listOf } from '../text/phrases.js';
import type { Fleet } from './fleet.js';
import { ownHosts } from './selection.js';
import type { Request } from './steps.js';

/** Knows which tasks may run on which hosts. */
export class Assignments {
  readonly #own: Map<string, ReadonlySet<string> | undefined>;
  readonly #named: ReadonlySet<string>;

  constructor(private readonly fleet: Fleet) {
    this.#own = new Map([...fleet.declarations.tasks].map(([name, task]) => [name, ownHosts(task, fleet)]));
    this.#named = new Set([...this.#own.values()].flatMap((hosts) => [...(hosts ?? [])]));
  }

  ownHosts(task: DeclaredTask): ReadonlySet<string> | undefined {
    return this.#own.get(task.name);
  }

  /** The selected hosts that are the task's own, or without a selection all of its own. */
  hostsFor({ name, variants, inSequence }: Request, selected: string[] | undefined): string[] {
    const own = this.#ownOf(variants);
    if (!selected) return [...(own ?? [])];
    const hasBodyForAny = variants[0]?.name === name;
    return selected.filter(
      (host) => (own?.has(host) ?? true) || (this.#isStranger(host) && !inSequence && hasBodyForAny),
    );
  }

  noHosts({ name, variants }: Request, selected: string[] | undefined): UsageError {
    const own = this.#ownOf(variants);
    const message =
      selected && own?.size
        ? `The task "${name}" runs on ${listOf([...own])}, and the hosts setting selects none of them. Select one, or change its on option.`
        : `The task "${name}" has no hosts. Name them with -h, -g or -r, in its on option, or by giving them its role.${this.hint()}`;
    return new UsageError(message, variants[0]?.location);
  }

  hint(): string {
    return this.fleet.groups.has('all') ? ' For all the hosts of the inventory, set group to all.' : '';
  }

  /** `holdsLock` says whether the run holds, on this host, the lock that a task asks for. */
  viewFor(host: string, holdsLock: (name: string) => boolean): RecipeView {
    const { fleet } = this;
    const invoker = new Invoker(fleet.declarations, host, (task) => {
      const { name, options, owner } = task;
      if (!this.#isStranger(host) && this.ownHosts(task)?.has(host) === false) {
        const reason = options.on === undefined && owner ? `${owner.kind} ${owner.name}` : 'on option';
        throw new UsageError(
          `The task "${name}" was called on ${host}, which its ${reason} leaves out. Call it only on its own hosts.`,
        );
      }
      if (options.lock !== undefined && !holdsLock(options.lock)) {
        throw new UsageError(
          `The task "${name}" needs the lock "${options.lock}", which this run does not hold. Give the requested task the same lock.`,
        );
      }
    });
    return {
      start: invoker.start.bind(invoker),
      call: invoker.call.bind(invoker),
      checkExists: invoker.checkExists.bind(invoker),
      isMember: (kind, name) => fleet.members(kind, name, { label: 'this call' }).has(host),
    };
  }

  /** An address that the recipe never names was typed on purpose, so it counts as any task's own. */
  #isStranger(host: string): boolean {
    return !this.fleet.hosts.has(host) && !this.#named.has(host);
  }

  /** A global task that may run anywhere has no own hosts, whichever hosts override it. */
  #ownOf(variants: DeclaredTask[]): ReadonlySet<string> | undefined {
    const sets = variants.map((task) => this.ownHosts(task));
    return sets.includes(undefined) ? undefined : new Set(sets.flatMap((set) => [...(set ?? [])]));
  }
}
