import { onAbort } from '../errors/cancellation.js';
import { restartCommand } from '../shell/protocol.js';
import type { Link } from './link.js';
import { ChannelRefused } from './open-channel.js';
import { startShell } from './start-shell.js';
import type { WaitingShell } from './waiting-shell.js';

export interface PoolOptions {
  spareShells: number;
  startTimeoutMs: number;
}

interface Waiter {
  resolve: (shell: WaitingShell) => void;
  reject: (error: unknown) => void;
}

// sshd's default MaxSessions. A refusal lowers it, and a queue probes for more.
const USUAL_CAPACITY = 10;
const FIRST_PROBE_MS = 25;
const SLOWEST_PROBE_MS = 1600;
const MOST_FRUITLESS_PROBES = 6;

/** Keeps shells waiting on one link, so that a command costs one round trip rather than three. */
export class ShellPool {
  readonly #idle = new Set<WaitingShell>();
  readonly #waiters = new Set<Waiter>();
  #first: Promise<WaitingShell> | undefined;
  #command: string | undefined;
  #taken = 0;
  #starting = 0;
  #started = 0;
  #capacity = USUAL_CAPACITY;
  #probes = 0;
  #probe: NodeJS.Timeout | undefined;

  constructor(
    readonly link: Link,
    private readonly options: PoolOptions,
  ) {
    onAbort(link.ended, () => {
      clearTimeout(this.#probe);
      this.#idle.clear();
      for (const waiter of this.#waiters) waiter.reject(link.ended.reason);
    });
  }

  /** Only one channel is opened until a shell has answered: a forced command would run once for each. */
  proven(): Promise<WaitingShell> {
    return (this.#first ??= startShell(this.link, this.options.startTimeoutMs).then((shell) => {
      this.#command = restartCommand(shell.whereabouts?.bash);
      this.#adopt(shell);
      this.#fill();
      return shell;
    }));
  }

  /** A shell for one script. Past the server's limit on channels, callers queue. */
  async take(giveUp: AbortSignal): Promise<WaitingShell> {
    await this.proven();
    this.link.ended.throwIfAborted();
    giveUp.throwIfAborted();
    const waiter = { resolve: (): void => undefined, reject: (): void => undefined };
    const shell = new Promise<WaitingShell>((resolve, reject) => Object.assign(waiter, { resolve, reject }));
    this.#waiters.add(waiter);
    this.#taken++;
    const stopListening = onAbort(giveUp, () => {
      this.#dismiss(waiter, giveUp.reason);
    });
    this.#handOut();
    // After the caller has sent its script, which should not wait behind the opening of a spare.
    setImmediate(() => {
      this.#fill();
    });
    return shell.finally(stopListening);
  }

  #handOut(): void {
    for (const waiter of this.#waiters) {
      const [shell] = this.#idle;
      if (!shell) return;
      this.#idle.delete(shell);
      this.#waiters.delete(waiter);
      waiter.resolve(shell);
    }
  }

  #fill(): void {
    if (this.link.ended.aborted) return;
    // One spare until there has been a second command, as many tasks have no more.
    const spares =
      this.#taken > 1 ? this.options.spareShells : Math.min(this.options.spareShells, 2 - this.#taken);
    const wanted = this.#waiters.size + spares - this.#idle.size;
    while (this.#starting < wanted && this.#starting + this.#started < this.#capacity) this.#start();
    if (this.#starting === 0 && this.#waiters.size > 0) this.#probeLater();
  }

  /** A refusal may only mean that the server has not yet let go of a channel that has just closed. */
  #probeLater(): void {
    this.#probe ??= setTimeout(
      () => {
        this.#probe = undefined;
        if (this.#starting > 0 || this.#waiters.size === 0) return;
        this.#probes++;
        this.#start();
      },
      Math.min(FIRST_PROBE_MS * 2 ** this.#probes, SLOWEST_PROBE_MS),
    );
  }

  #start(): void {
    this.#starting++;
    startShell(this.link, this.options.startTimeoutMs, { command: this.#command }).then(
      (shell) => {
        this.#starting--;
        this.#probes = 0;
        this.#adopt(shell);
        this.#fill();
      },
      (error: unknown) => {
        this.#starting--;
        this.#failedToStart(error);
      },
    );
  }

  #adopt(shell: WaitingShell): void {
    this.#capacity = Math.max(this.#capacity, ++this.#started);
    this.#idle.add(shell);
    let diedUnused = false;
    const discard = (): void => {
      if (this.#idle.delete(shell)) diedUnused = true;
    };
    shell.channel.once('exit', discard);
    shell.channel.once('close', () => {
      this.#started--;
      discard();
      // Spares are not replaced for their own sake, or a host that ends idle shells would get an endless series.
      if (!diedUnused || this.#waiters.size > 0) this.#fill();
    });
    this.#handOut();
  }

  #failedToStart(error: unknown): void {
    const isFull = error instanceof ChannelRefused;
    if (isFull) this.#capacity = this.#started + this.#starting;
    const [waiter] = this.#waiters;
    if (!waiter) return;
    if (!isFull || (this.#capacity === 0 && this.#probes >= MOST_FRUITLESS_PROBES))
      this.#dismiss(waiter, error);
    this.#fill();
  }

  #dismiss(waiter: Waiter, reason: unknown): void {
    if (this.#waiters.delete(waiter)) waiter.reject(reason);
  }
}
