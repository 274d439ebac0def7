import type { ShellInfo } from '../shell-protocol/waiting-shell.js';
import { ConnectAttemptError } from '../ssh/connect-attempt-error.js';
import type { SshRemote } from '../ssh/ssh-remote.js';

/** A host's connection during a run. It has no `remote` in a dry run, nor in `beforeRun` and `afterRun`. */
export class HostConnection {
  /** Whether it was closed, or could not reach the host. A later visit then needs a new connection. */
  isSpent = false;
  #connecting: Promise<void> | undefined;

  /** To run something on `remote`, get it through `remoteFor`, which asks the backend first. */
  constructor(readonly remote?: SshRemote) {}

  /** The login's start directory and home, once they are known. */
  get shellInfo(): ShellInfo | undefined {
    return this.remote?.shellInfo;
  }

  /** Connects to the host. Later calls share the first attempt. */
  async connect(): Promise<void> {
    await (this.#connecting ??= this.remote?.connect().catch((error: unknown) => {
      // A login that was refused is not tried again, because that could get the account locked.
      this.isSpent ||= error instanceof ConnectAttemptError && error.retryable;
      throw error;
    }));
  }

  /**
   * Drops a connection that has died without notice, as an idle one can behind a NAT, so that the next
   * command reconnects. Never rejects.
   */
  async check(): Promise<void> {
    await this.remote?.checkConnections();
  }

  close(): void {
    this.isSpent = true;
    this.remote?.close();
  }
}
