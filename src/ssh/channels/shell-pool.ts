// Starting a shell on a host takes two round trips, and running a script in it takes one more. The pool
// starts spare shells in advance, so that a command needs only the last of the three. A shell runs one script
// and then exits, so shells are never returned to the pool.
//
// A server limits the channels on one connection, and does not announce the limit. The pool assumes sshd's
// default, and lowers its estimate when the server refuses a channel. Callers beyond the limit wait in a
// queue. While any wait, the pool probes: it tries one more channel after a growing delay, and raises the
// estimate if that works.
import { onAbort } from '../../async/abort.js';
import { backoffMs } from '../../async/backoff.js';
import type { WaitingShell } from '../../shell-protocol/waiting-shell.js';
import type { SshSession } from '../ssh-session.js';
import { ChannelRefusedError } from './open-channel.js';
import { startShell } from './start-shell.js';

export interface ShellPoolOptions {
  spareShells: number;
  startTimeoutMs: number;
}

interface ShellWaiter {
  resolve: (shell: WaitingShell) => void;
  reject: (error: unknown) => void;
}

// The default value of MaxSessions in sshd.
const DEFAULT_CAPACITY = 10;
const PROBE_BACKOFF = { firstMs: 25, maxMs: 1600 };
const MAX_FAILED_PROBES = 6;

/** The waiting shells of one SSH session. */
export class ShellPool {
  readonly #idle = new Set<WaitingShell>();
  readonly #waiters = new Set<ShellWaiter>();
  #firstShell: Promise<WaitingShell> | undefined;
  #requestCount = 0;
  #startingCount = 0;
  #openCount = 0;
  /** The estimated number of channels that the server allows. */
  #capacity = DEFAULT_CAPACITY;
  #probeCount = 0;
  #probeTimer: NodeJS.Timeout | undefined;

  constructor(
    readonly session: SshSession,
    private readonly options: ShellPoolOptions,
  ) {
    onAbort(session.ended, () => {
      clearTimeout(this.#probeTimer);
      this.#idle.clear();
      for (const waiter of this.#waiters) waiter.reject(session.ended.reason);
    });
  }

  /**
   * Starts the first shell, once, which shows that the host has a working shell. No other channel is opened
   * until it is ready, because a forced command would run once for each channel.
   */
  firstShell(): Promise<WaitingShell> {
    return (this.#firstShell ??= startShell(this.session, this.options.startTimeoutMs).then((shell) => {
      this.#addShell(shell);
      this.#refill();
      return shell;
    }));
  }

  /** Returns a shell for one script. At the server's limit on channels, callers wait in order. */
  async acquire(signal: AbortSignal): Promise<WaitingShell> {
    await this.firstShell();
    this.session.ended.throwIfAborted();
    signal.throwIfAborted();
    const waiter = { resolve: (): void => undefined, reject: (): void => undefined };
    const shell = new Promise<WaitingShell>((resolve, reject) => Object.assign(waiter, { resolve, reject }));
    this.#waiters.add(waiter);
    this.#requestCount++;
    const stopListening = onAbort(signal, () => {
      this.#rejectWaiter(waiter, signal.reason);
    });
    this.#serveWaiters();
    // Refill later, so that the caller's script is sent before the request for a new spare shell.
    setImmediate(() => {
      this.#refill();
    });
    return shell.finally(stopListening);
  }

  #serveWaiters(): void {
    for (const waiter of this.#waiters) {
      const [shell] = this.#idle;
      if (!shell) return;
      this.#idle.delete(shell);
      this.#waiters.delete(waiter);
      waiter.resolve(shell);
    }
  }

  /** Starts shells for the waiting callers and as spares, as far as the capacity allows. */
  #refill(): void {
    if (this.session.ended.aborted) return;
    // Many tasks run only one command, so start at most three shells until a second command is requested.
    const spares =
      this.#requestCount > 1
        ? this.options.spareShells
        : Math.min(this.options.spareShells, 3 - this.#requestCount);
    const wanted = this.#waiters.size + spares - this.#idle.size;
    while (this.#startingCount < wanted && this.#startingCount + this.#openCount < this.#capacity)
      this.#start();
    if (this.#startingCount === 0 && this.#waiters.size > 0) this.#scheduleProbe();
  }

  /**
   * Tries one more channel after a delay. An earlier refusal may only mean that the server had not yet freed
   * a channel that had just closed.
   */
  #scheduleProbe(): void {
    this.#probeTimer ??= setTimeout(
      () => {
        this.#probeTimer = undefined;
        if (this.#startingCount > 0 || this.#waiters.size === 0) return;
        this.#probeCount++;
        this.#start();
      },
      backoffMs(this.#probeCount, PROBE_BACKOFF),
    );
  }

  #start(): void {
    this.#startingCount++;
    startShell(this.session, this.options.startTimeoutMs).then(
      (shell) => {
        this.#startingCount--;
        this.#probeCount = 0;
        this.#addShell(shell);
        this.#refill();
      },
      (error: unknown) => {
        this.#startingCount--;
        this.#onStartFailure(error);
      },
    );
  }

  #addShell(shell: WaitingShell): void {
    this.#capacity = Math.max(this.#capacity, ++this.#openCount);
    this.#idle.add(shell);
    let diedUnused = false;
    const discard = (): void => {
      if (this.#idle.delete(shell)) diedUnused = true;
    };
    shell.channel.once('exit', discard);
    shell.channel.once('close', () => {
      this.#openCount--;
      discard();
      // Replace a spare that died unused only if a caller is waiting. Otherwise the pool would start shells
      // forever on a host that ends idle ones.
      if (!diedUnused || this.#waiters.size > 0) this.#refill();
    });
    this.#serveWaiters();
  }

  #onStartFailure(error: unknown): void {
    const isFull = error instanceof ChannelRefusedError;
    if (isFull) this.#capacity = this.#openCount + this.#startingCount;
    const [waiter] = this.#waiters;
    if (!waiter) return;
    // After a refusal the caller keeps waiting, unless the pool has no channel at all and the probes keep
    // failing.
    if (!isFull || (this.#capacity === 0 && this.#probeCount >= MAX_FAILED_PROBES))
      this.#rejectWaiter(waiter, error);
    this.#refill();
  }

  #rejectWaiter(waiter: ShellWaiter, reason: unknown): void {
    if (this.#waiters.delete(waiter)) waiter.reject(reason);
  }
}
