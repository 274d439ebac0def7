import { onAbort } from '../../async/abort.js';
import { ConnectionError } from '../../errors/connection-error.js';
import { ConnectAttemptError } from '../connect-attempt-error.js';
import type { SshSession } from '../ssh-session.js';
import { SshConnector } from './connector.js';
import { retryConnect, type ConnectContext } from './retry-connect.js';
import { scanHostKeys } from './scan-host-keys.js';

/**
 * The connection to one host or gateway. It connects on first use, and reconnects if it is used after the
 * session was lost.
 */
export class SshConnection {
  readonly #closeController = new AbortController();
  readonly #context: ConnectContext;
  #currentSession: Promise<SshSession> | undefined;
  #openSession: SshSession | undefined;
  #scan: Promise<string[]> | undefined;
  #wasConnected = false;

  constructor(options: Omit<ConnectContext, 'closeSignal'>) {
    this.#context = { ...options, closeSignal: this.#closeController.signal };
  }

  /** Returns the current session, and connects if there is none. Rejects with a `ConnectionError`. */
  session(): Promise<SshSession> {
    return (this.#currentSession ??= this.#connect().then(
      (session) => this.#watchSession(session),
      (error: unknown) => {
        // A host that was connected before may be rebooting, so the next call tries again. Other failures are
        // cached, so that the hosts behind a failed gateway do not each repeat its login or wait for its
        // timeout.
        if (this.#wasConnected && error instanceof ConnectAttemptError && error.retryable)
          this.#currentSession = undefined;
        throw error;
      },
    ));
  }

  /** Ends the session, or that of a gateway, if it no longer answers. It does not connect. */
  async check(): Promise<void> {
    await this.#context.gateway?.check();
    await this.#openSession?.endIfSilent();
  }

  /** Returns a known_hosts line for each of the endpoint's host keys. Scans once, and does not log in. */
  scanHostKeys(): Promise<string[]> {
    return (this.#scan ??= scanHostKeys(this.#context));
  }

  /** Closes the connection permanently, even if it is still connecting. */
  close(): void {
    this.#closeController.abort(new ConnectionError('the connection was closed'));
  }

  /** Closes the session when `close()` is called, and forgets it when it ends. */
  #watchSession(session: SshSession): SshSession {
    this.#wasConnected = true;
    this.#openSession = session;
    const stopListening = onAbort(this.#closeController.signal, () => {
      session.close();
    });
    onAbort(session.ended, () => {
      stopListening();
      this.#currentSession = undefined;
    });
    return session;
  }

  #connect(): Promise<SshSession> {
    const connector = new SshConnector(this.#context);
    return retryConnect(this.#context, (gateway, signal) => connector.connect(gateway, signal));
  }
}
