import { UsageError } from '../errors/usage-error.js';
import { getOrCreate } from '../maps.js';
import { formatList } from '../text/format.js';

interface Barrier<Host> {
  arrived: Set<Host>;
  opened: Promise<void>;
  open: () => void;
  fail: (error: Error) => void;
}

/** Implements `h.barrier()` for the hosts of one batch. */
export class BatchBarriers<Host> {
  readonly #activeHosts: Set<Host>;
  readonly #pending = new Map<string, Barrier<Host>>();

  constructor(hosts: readonly Host[]) {
    this.#activeHosts = new Set(hosts);
  }

  /** Resolves when every active host has arrived at this barrier. The name can then be used again. */
  arrive(host: Host, name: string): Promise<void> {
    const barrier = getOrCreate(this.#pending, name, newBarrier<Host>);
    if (this.#activeHosts.has(host)) barrier.arrived.add(host);
    this.#openOrFail();
    return barrier.opened;
  }

  /** Removes a host that has finished or failed, so that the others no longer wait for it. */
  leave(host: Host): void {
    this.#activeHosts.delete(host);
    for (const { arrived } of this.#pending.values()) arrived.delete(host);
    this.#openOrFail();
  }

  /**
   * Opens each barrier that all active hosts have reached. If all hosts are waiting, but at different
   * barriers, that is a deadlock, and those barriers fail.
   */
  #openOrFail(): void {
    for (const [name, barrier] of this.#pending) {
      if (barrier.arrived.size < this.#activeHosts.size) continue;
      this.#pending.delete(name);
      barrier.open();
    }
    if (this.#pending.size < 2) return;
    const waiting = new Set([...this.#pending.values()].flatMap(({ arrived }) => [...arrived]));
    if (waiting.size < this.#activeHosts.size) return;
    const message = `The hosts wait for each other at different barriers: ${formatList([...this.#pending.keys()])}. Have all of them pass the same barriers in the same order.`;
    for (const barrier of this.#pending.values()) barrier.fail(new UsageError(message));
    this.#pending.clear();
  }
}

function newBarrier<Host>(): Barrier<Host> {
  let open = (): void => undefined;
  let fail: (error: Error) => void = open;
  const opened = new Promise<void>((resolve, reject) => ([open, fail] = [resolve, reject]));
  return { arrived: new Set(), opened, open, fail };
}
