/** Lets a limited number of callers work at once, in the order in which they ask. */
export class Slots {
  readonly #queue = new Set<() => void>();

  constructor(private free: number) {}

  /** Resolves to a function that gives the slot back. Calling that again does nothing. */
  async take(): Promise<() => void> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.#queue.add(resolve));
    let held = true;
    return () => {
      if (!held) return;
      held = false;
      const [next] = this.#queue;
      if (next && this.#queue.delete(next)) next();
      else this.free++;
    };
  }

  async use<T>(work: () => Promise<T>): Promise<T> {
    const release = await this.take();
    try {
      return await work();
    } finally {
      release();
    }
  }
}
