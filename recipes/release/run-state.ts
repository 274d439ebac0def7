import type { HostContext } from 'salticid-ci';
import type { Checkout, Release } from './types.js';

/** What the release functions remember during one run. */
interface RunState {
  /** The ID of this run's releases. */
  releaseId?: string;
  checkout?: Promise<Checkout | undefined>;
  /** Why the first release failed, for the history of the hosts that are rolled back with it. */
  firstFailure?: string;
}

interface HostState {
  /** The first deploy directory that the run used on this host. Its facts have no suffix. */
  firstRoot?: string;
  /** The deploy directories that this run has rolled back. */
  rolledBack: Set<string>;
  /** The target that this run last gave `current`, by deploy directory. */
  links: Map<string, string>;
  /** The same for a plan or a dry run, which has left `current` as it was. */
  skippedLinks: Map<string, string>;
  /** The release whose `prepare` is running, by deploy directory. */
  preparing: Map<string, Release>;
  /** The logs that the run has warned of. */
  unwrittenLogs: Set<string>;
}

const RUN = Symbol('releases of the run');
const HOST = Symbol('releases of the host');
const ONCE_NAMES = Symbol('names passed to onceForEachCall');

export function runState(h: HostContext): RunState {
  return h.store(RUN, () => ({}), { scope: 'run' });
}

export function hostState(h: HostContext): HostState {
  return h.store(HOST, (): HostState => ({
    rolledBack: new Set(),
    links: new Map(),
    skippedLinks: new Map(),
    preparing: new Map(),
    unwrittenLogs: new Set(),
  }));
}

/** Like `h.once`, but the second call in a task runs its block too, and each shard runs its own. */
export function onceForEachCall<T>(h: HostContext, name: string, block: () => T): Promise<Awaited<T>> {
  const names = h.store(ONCE_NAMES, (): string[] => [], { scope: 'task' });
  names.push(name);
  const call = names.filter((other) => other === name).length;
  return h.once(call > 1 ? `${name} (${call})` : name, block, { perShard: true });
}
