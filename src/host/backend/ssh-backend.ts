import type { ShellInfo } from '../../shell-protocol/waiting-shell.js';
import { ConnectAttemptError } from '../../ssh/connect-attempt-error.js';
import type { SshRemote } from '../../ssh/ssh-remote.js';
import type { HostBackend } from './host-backend.js';

/** The backend of a real run: every operation goes to the host. */
export class SshBackend implements HostBackend {
  readonly isDryRun = false;
  readonly skipsWaits = false;
  readonly hasSimulatedResults = false;
  isSpent = false;
  #connecting: Promise<void> | undefined;

  constructor(private readonly remote: SshRemote) {}

  get shellInfo(): ShellInfo | undefined {
    return this.remote.shellInfo;
  }

  connect(): Promise<void> {
    return (this.#connecting ??= this.remote.connect().catch((error: unknown) => {
      // A login that was refused is not tried again, because that could get the account locked.
      this.isSpent ||= error instanceof ConnectAttemptError && error.retryable;
      throw error;
    }));
  }

  checkConnection(): Promise<void> {
    return this.remote.checkConnections();
  }

  close(): void {
    this.isSpent = true;
    this.remote.close();
  }

  forVisitTo(visited: HostBackend): HostBackend {
    return visited;
  }

  startTask(): void {
    // A real run keeps no state for a task.
  }

  remoteFor(): SshRemote {
    return this.remote;
  }

  runsLocal(): boolean {
    return true;
  }

  runsStep(): boolean {
    return true;
  }

  recordStep(): void {
    // A real run simulates nothing.
  }
}
