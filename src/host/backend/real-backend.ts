import type { ShellInfo } from '../../shell-protocol/waiting-shell.js';
import type { SshRemote } from '../../ssh/ssh-remote.js';
import type { HostBackend } from './host-backend.js';

const ignore = (): undefined => undefined;

/**
 * What all backends of a real run share: everything runs, so nothing is simulated or recorded. This class has
 * no host, which suits `beforeRun` and `afterRun`. `SshBackend` adds one.
 */
export class RealBackend implements HostBackend {
  readonly isDryRun = false;
  readonly isOffline = false;
  readonly skipsWaits = false;
  readonly hasSimulatedResults = false;
  isSpent = false;
  readonly startTask = ignore;
  readonly recordStep = ignore;
  readonly recordChange = ignore;
  readonly recordUnknown = ignore;
  readonly recordGap = ignore;
  readonly markAsCertain = ignore;
  readonly runsLocal = (): boolean => true;
  readonly runsStep = (): boolean => true;
  readonly mayExplain = (): boolean => false;
  readonly watchOnce = <T>(_: string, outcome: () => Promise<T>): Promise<T> => outcome();
  readonly forVisitTo = (visited: HostBackend): HostBackend => visited;

  get shellInfo(): ShellInfo | undefined {
    return undefined;
  }

  connect(): Promise<void> {
    return Promise.resolve();
  }

  checkConnection(): Promise<void> {
    return Promise.resolve();
  }

  close(): void {
    this.isSpent = true;
  }

  remoteFor(): SshRemote | undefined {
    return undefined;
  }
}
