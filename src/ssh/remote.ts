import { setTimeout as sleep } from 'node:timers/promises';
import { unlessAborted } from '../errors/cancellation.js';
import type { Connection } from './connection.js';
import { Lanes } from './lanes.js';
import type { Link } from './link.js';
import { ChannelRefused } from './open-channel.js';
import { runPlain } from './run-plain.js';
import { runScript } from './run-script.js';
import type { CommandRequest, Ending, ScriptRequest, ScriptRunner } from './script.js';
import { ShellPool, type PoolOptions } from './shell-pool.js';
import { NoShellError, startShell } from './start-shell.js';
import { isServer } from './transport/internals.js';
import type { WaitingShell, Whereabouts } from './waiting-shell.js';

const FIRST_PAUSE_MS = 25;
const LONGEST_PAUSE_MS = 400;
const MOST_FRUITLESS_TRIES = 8;

export interface RemoteOptions extends PoolOptions {
  /** False for a host on which no shell is to be started. */
  wantsShell: boolean;
}

/** A host on which commands can be run. */
export class Remote implements ScriptRunner {
  readonly #pools = new WeakMap<Link, ShellPool>();
  readonly #extras: Connection[] = [];
  #lanes: Lanes | undefined;
  #whereabouts: Whereabouts | undefined;
  #noShell: NoShellError | undefined;
  #outsidePool = 0;

  /** `connectAgain` is for a server that allows too few channels on one connection. */
  constructor(
    private readonly connection: Connection,
    private readonly connectAgain: () => Connection,
    private readonly options: RemoteOptions,
  ) {}

  /** The login's directory and home, once a shell has answered. */
  get whereabouts(): Whereabouts | undefined {
    return this.#whereabouts;
  }

  /** Why no shell answered, if none did. An account that has only SFTP can still take files. */
  get noShell(): NoShellError | undefined {
    return this.#noShell;
  }

  /** Logs in, and sees whether a shell answers. */
  async connect(): Promise<void> {
    if (isServer((await this.link()).client, 'dropbear'))
      this.#lanes = new Lanes(this.connection, () => this.#extra(this.#extras.length));
    const pool = await this.#pool(this.connection);
    if (!this.options.wantsShell) return;
    try {
      this.#whereabouts = (await pool.proven()).whereabouts;
    } catch (error) {
      if (!(error instanceof NoShellError)) throw error;
      this.#noShell = error;
    }
  }

  link(): Promise<Link> {
    return this.connection.link();
  }

  async run(request: ScriptRequest): Promise<Ending> {
    if (this.#noShell) throw this.#noShell;
    const { startTimeoutMs } = this.options;
    const run = (shell: WaitingShell): Promise<Ending> =>
      runScript(shell, request, startTimeoutMs, () => this.shellAside());
    const fromPool = async (connection: Connection): Promise<Ending> =>
      run(await (await unlessAborted(this.#pool(connection), request.stop)).take(request.stop));
    if (!request.onTerminal) return this.#lanes?.use(request.stop, fromPool) ?? fromPool(this.connection);
    return this.withRoom(request.stop, async (link) =>
      run(await startShell(link, startTimeoutMs, { onTerminal: true })),
    );
  }

  /** Like `run`, for a command line that the server's own shell reads. */
  runPlain(command: string, request: CommandRequest): Promise<Ending> {
    return this.withRoom(request.stop, (link) => runPlain(link, command, request));
  }

  /** A shell that does not queue behind the commands, for what guards or stops them. */
  shellAside(): Promise<WaitingShell> {
    if (this.#noShell) return Promise.reject(this.#noShell);
    return this.withRoom(new AbortController().signal, (link) =>
      startShell(link, this.options.startTimeoutMs),
    );
  }

  /**
   * Finds room for a channel that `use` opens and is done with when it resolves. If it throws
   * `ChannelRefused` it gets a second connection, and then waits its turn.
   */
  async withRoom<T>(giveUp: AbortSignal, use: (link: Link) => Promise<T>): Promise<T> {
    if (this.#lanes)
      return this.#lanes.use(giveUp, async (lane) => use(await unlessAborted(lane.link(), giveUp)));
    let fruitless = 0;
    for (let tries = 0; ; tries++) {
      const connection = tries % 2 === 0 ? this.connection : this.#extra(0);
      const link = await unlessAborted(connection.link(), giveUp);
      this.#outsidePool++;
      try {
        return await use(link);
      } catch (error) {
        fruitless = this.#outsidePool > 1 ? 0 : fruitless + 1;
        if (!(error instanceof ChannelRefused) || fruitless >= MOST_FRUITLESS_TRIES) throw error;
      } finally {
        this.#outsidePool--;
      }
      if (tries > 0)
        await unlessAborted(sleep(Math.min(FIRST_PAUSE_MS * 2 ** tries, LONGEST_PAUSE_MS)), giveUp);
    }
  }

  close(): void {
    for (const connection of [this.connection, ...this.#extras]) connection.close();
  }

  #extra(index: number): Connection {
    return (this.#extras[index] ??= this.connectAgain());
  }

  async #pool(connection: Connection): Promise<ShellPool> {
    const link = await connection.link();
    const pool =
      this.#pools.get(link) ??
      new ShellPool(link, { ...this.options, ...(this.#lanes && { spareShells: 0 }) });
    this.#pools.set(link, pool);
    return pool;
  }
}
