import { raceWithAbort } from '../../async/abort.js';
import { Semaphore } from '../../async/semaphore.js';
import type { SshConnection } from '../connect/connection.js';
import type { SshSession } from '../ssh-session.js';

const MAX_EXCLUSIVE_CONNECTIONS = 10;

/**
 * Gives each caller exclusive use of a connection, so that channels never overlap. Dropbear needs this: it
 * drops the whole connection if a command exits after another channel has opened, but before that channel's
 * command has started. With `isSingleUse`, each caller gets a new session too, for a server that allows one
 * channel in a session's life.
 */
export class ExclusiveConnectionPool {
  readonly #semaphore = new Semaphore(MAX_EXCLUSIVE_CONNECTIONS);
  /** The connections that are not in use. `used` is a connection's last session, if sessions are single-use. */
  readonly #idle: { connection: SshConnection; used?: SshSession | undefined }[];

  constructor(
    first: SshConnection | undefined,
    private readonly createConnection: () => SshConnection,
    private readonly isSingleUse: boolean,
  ) {
    this.#idle = first ? [{ connection: first }] : [];
  }

  withConnection<T>(signal: AbortSignal, work: (connection: SshConnection) => Promise<T>): Promise<T> {
    let onAcquired = (): void => undefined;
    const acquired = new Promise<void>((resolve) => (onAcquired = resolve));
    const done = this.#semaphore.withPermit(async () => {
      onAcquired();
      signal.throwIfAborted();
      const connection = this.#takeIdle() ?? this.createConnection();
      let used: SshSession | undefined;
      try {
        if (this.isSingleUse) used = await raceWithAbort(connection.session(), signal);
        return await work(connection);
      } finally {
        this.#idle.push({ connection, used });
      }
    });
    // The signal cancels only the wait for a connection. Work that has started reports its own outcome.
    done.catch(() => undefined);
    return raceWithAbort(acquired, signal).then(() => done);
  }

  /** Skips a connection whose single-use session still has its channel open, for example to hold a lock. */
  #takeIdle(): SshConnection | undefined {
    const index = this.#idle.findLastIndex(
      ({ used }) => !used || used.ended.aborted || used.channels.closed >= used.channels.opened,
    );
    const [idle] = index < 0 ? [] : this.#idle.splice(index, 1);
    idle?.used?.close();
    return idle?.connection;
  }
}
