import { setTimeout as sleep } from 'node:timers/promises';
import { onAbort, raceWithAbort } from '../async/abort.js';
import { backoffMs } from '../async/backoff.js';
import { runScript } from '../shell-protocol/run-script.js';
import type { CommandRequest, ScriptOutcome, ScriptRequest } from '../shell-protocol/script-runner.js';
import { NoShellError } from '../shell-protocol/wait-for-shell.js';
import type { ShellInfo, WaitingShell } from '../shell-protocol/waiting-shell.js';
import { ExclusiveConnectionPool } from './channels/exclusive-connection-pool.js';
import { ChannelRefusedError } from './channels/open-channel.js';
import { runPlain } from './channels/run-plain.js';
import { ShellPool, type ShellPoolOptions } from './channels/shell-pool.js';
import { startShell } from './channels/start-shell.js';
import type { SshConnection } from './connect/connection.js';
import type { SshSession } from './ssh-session.js';

const CHANNEL_RETRY_BACKOFF = { firstMs: 25, maxMs: 400 };
const MAX_CHANNEL_REFUSALS = 8;

export interface SshRemoteOptions extends ShellPoolOptions {
  /** False if no shell may be started on this host. */
  wantsShell: boolean;
}

/**
 * Runs commands on one host over SSH. It manages the host's connections and their pools of waiting shells.
 */
export class SshRemote {
  readonly #shellPools = new WeakMap<SshSession, ShellPool>();
  readonly #extraConnections: SshConnection[] = [];
  /** Set only for a server on which channels cannot share a connection. */
  #exclusivePool: ExclusiveConnectionPool | undefined;
  /** Whether the server has ended a session together with its first channel. */
  #isSingleUse = false;
  #shellInfo: ShellInfo | undefined;
  #noShellError: NoShellError | undefined;
  /** The number of `withChannel` callbacks that are running. */
  #channelsOutsidePool = 0;

  /** `createConnection` makes an extra connection, for a server that allows too few channels on one. */
  constructor(
    private readonly connection: SshConnection,
    private readonly createConnection: () => SshConnection,
    private readonly options: SshRemoteOptions,
  ) {}

  /** The login directory and home directory. Undefined until a shell has answered. */
  get shellInfo(): ShellInfo | undefined {
    return this.#shellInfo;
  }

  /** The reason why no shell answered, if none did. An SFTP-only account can still transfer files. */
  get noShellError(): NoShellError | undefined {
    return this.#noShellError;
  }

  /** Logs in, and checks whether the account has a working shell. */
  async connect(): Promise<void> {
    const session = await this.session();
    if (!session.mayOverlapChannels) this.#exclusivePool = this.#createExclusivePool(this.connection);
    onAbort(session.ended, () => void this.#noticeSingleUse(session));
    const pool = await this.#shellPool(this.connection);
    if (!this.options.wantsShell) return;
    try {
      this.#shellInfo = (await pool.firstShell()).info;
    } catch (error) {
      if (!(error instanceof NoShellError)) throw error;
      this.#noShellError = error;
    }
  }

  session(): Promise<SshSession> {
    return this.connection.session();
  }

  /** Runs the script at most once. Rejects only if it has not run: a later failure is part of the outcome. */
  async run(request: ScriptRequest): Promise<ScriptOutcome> {
    if (this.#noShellError) throw this.#noShellError;
    const { startTimeoutMs } = this.options;
    const run = (shell: WaitingShell): Promise<ScriptOutcome> =>
      runScript(shell, request, startTimeoutMs, () => this.openControlShell());
    const { onTerminal, pty, stopSignal } = request;
    const onOwnChannel = (): Promise<ScriptOutcome> =>
      this.withChannel(stopSignal, async (session) =>
        run(await startShell(session, startTimeoutMs, { onTerminal, pty })),
      );
    const fromPool = async (connection: SshConnection): Promise<ScriptOutcome> => {
      const pool = await raceWithAbort(this.#shellPool(connection), stopSignal);
      const shell = await pool.acquire(stopSignal).catch((error: unknown) => {
        if (error instanceof NoShellError || !this.#noticeSingleUse(pool.session)) throw error;
      });
      // Without a shell, nothing of the script was sent.
      return shell ? run(shell) : onOwnChannel();
    };
    if (onTerminal || this.#isSingleUse) return onOwnChannel();
    return this.#exclusivePool?.withConnection(stopSignal, fromPool) ?? fromPool(this.connection);
  }

  /** Runs a command line as a plain SSH exec, without a waiting shell. The account's own shell parses it. */
  runPlain(command: string, request: CommandRequest): Promise<ScriptOutcome> {
    return this.withChannel(request.stopSignal, (session) => runPlain(session, command, request));
  }

  /**
   * Opens a shell outside the pool, to hold a lock or to stop a command. It does not queue behind commands.
   */
  openControlShell(): Promise<WaitingShell> {
    if (this.#noShellError) return Promise.reject(this.#noShellError);
    return this.withChannel(new AbortController().signal, (session) =>
      startShell(session, this.options.startTimeoutMs),
    );
  }

  /**
   * Calls `use` with a session on which to open one channel. `use` must be done with the channel when it
   * resolves.
   *
   * If `use` throws `ChannelRefusedError`, it is called again with a second connection, and then with each of
   * the two in turn, after a growing delay. Refusals count towards the retry limit only while no other call
   * is running, because that call will free a channel when it ends.
   */
  async withChannel<T>(signal: AbortSignal, use: (session: SshSession) => Promise<T>): Promise<T> {
    if (this.#exclusivePool)
      return this.#exclusivePool.withConnection(signal, async (connection) =>
        use(await raceWithAbort(connection.session(), signal)),
      );
    let refusals = 0;
    for (let attempt = 0; ; attempt++) {
      // A lock and a command may fill the first two connections, and then stopping the command needs a third.
      const extraIndex = refusals < MAX_CHANNEL_REFUSALS / 2 ? 0 : 1;
      const connection = attempt % 2 === 0 ? this.connection : this.#extraConnection(extraIndex);
      const session = await raceWithAbort(connection.session(), signal);
      // Some servers end a session with its first channel. If that was an earlier one, `use` got no channel
      // and sent nothing, so it is safe to call it again.
      const hadChannel = session.channels.opened > 0;
      const gotNoChannel = (): boolean => hadChannel && this.#noticeSingleUse(session);
      this.#channelsOutsidePool++;
      try {
        const value = await use(session);
        if (gotNoChannel()) break;
        return value;
      } catch (error) {
        if (gotNoChannel()) break;
        refusals = this.#channelsOutsidePool > 1 ? 0 : refusals + 1;
        if (!(error instanceof ChannelRefusedError) || refusals >= MAX_CHANNEL_REFUSALS) throw error;
      } finally {
        this.#channelsOutsidePool--;
      }
      if (attempt > 0) await raceWithAbort(sleep(backoffMs(attempt, CHANNEL_RETRY_BACKOFF)), signal);
    }
    return this.withChannel(signal, use);
  }

  /** Ends each session that no longer answers, so that its next use reconnects. */
  async checkConnections(): Promise<void> {
    await Promise.all([this.connection, ...this.#extraConnections].map((connection) => connection.check()));
  }

  close(): void {
    for (const connection of [this.connection, ...this.#extraConnections]) connection.close();
  }

  /**
   * Returns whether `session` has ended with its only channel. If so, each later channel gets a new session.
   */
  #noticeSingleUse(session: SshSession): boolean {
    if (session.isUsedUp && !this.#isSingleUse) {
      this.#isSingleUse = true;
      this.#exclusivePool = this.#createExclusivePool(undefined);
    }
    return session.isUsedUp;
  }

  #createExclusivePool(first: SshConnection | undefined): ExclusiveConnectionPool {
    return new ExclusiveConnectionPool(
      first,
      () => this.#extraConnection(this.#extraConnections.length),
      this.#isSingleUse,
    );
  }

  #extraConnection(index: number): SshConnection {
    return (this.#extraConnections[index] ??= this.createConnection());
  }

  async #shellPool(connection: SshConnection): Promise<ShellPool> {
    const session = await connection.session();
    const pool =
      this.#shellPools.get(session) ??
      new ShellPool(session, { ...this.options, ...(this.#exclusivePool && { spareShells: 0 }) });
    this.#shellPools.set(session, pool);
    return pool;
  }
}
