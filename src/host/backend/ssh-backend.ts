import type { ShellInfo } from '../../shell-protocol/waiting-shell.js';
import { ConnectAttemptError } from '../../ssh/connect-attempt-error.js';
import type { SshRemote } from '../../ssh/ssh-remote.js';
import { RealBackend } from './real-backend.js';

/** The backend of a real run: every operation goes to the host. */
export class SshBackend extends RealBackend {
  #connecting: Promise<void> | undefined;

  constructor(private readonly remote: SshRemote) {
    super();
  }

  override get shellInfo(): ShellInfo | undefined {
    return this.remote.shellInfo;
  }

  override connect(): Promise<void> {
    return (this.#connecting ??= this.remote.connect().catch((error: unknown) => {
      // A login that was refused is not tried again, because that could get the account locked.
      this.isSpent ||= error instanceof ConnectAttemptError && error.retryable;
      throw error;
    }));
  }

  override checkConnection(): Promise<void> {
    return this.remote.checkConnections();
  }

  override close(): void {
    super.close();
    this.remote.close();
  }

  override remoteFor(): SshRemote {
    return this.remote;
  }
}
