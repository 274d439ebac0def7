import type { HostBackend } from './host-backend.js';

/** The backend of `beforeRun` and `afterRun` in a real run: it has no host, and runs only local commands. */
export class LocalBackend implements HostBackend {
  readonly isDryRun = false;
  readonly skipsWaits = false;
  readonly hasSimulatedResults = false;
  readonly isSpent = false;
  readonly shellInfo = undefined;
  readonly connect = (): Promise<void> => Promise.resolve();
  readonly checkConnection = this.connect;
  readonly close = (): undefined => undefined;
  readonly startTask = this.close;
  readonly recordStep = this.close;
  readonly remoteFor = this.close;
  readonly runsLocal = (): boolean => true;
  readonly runsStep = this.runsLocal;
  readonly forVisitTo = (visited: HostBackend): HostBackend => visited;
}
