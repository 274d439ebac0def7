import type { ShellInfo } from '../../shell-protocol/waiting-shell.js';
import type { HostBackend } from './host-backend.js';
import { LoopGuard } from './loop-guard.js';

const ignore = (): undefined => undefined;

/** The backend of a dry run: it has no connection, and only counts the steps to detect endless loops. */
export class DryRunBackend implements HostBackend {
  readonly isDryRun = true;
  readonly isOffline = true;
  readonly skipsWaits = true;
  readonly isSpent = false;
  readonly shellInfo: ShellInfo = { directory: '~', home: '~' };
  hasSimulatedResults = false;
  readonly connect = (): Promise<void> => Promise.resolve();
  readonly checkConnection = this.connect;
  readonly close = ignore;
  readonly remoteFor = ignore;
  readonly recordChange = ignore;
  readonly recordUnknown = ignore;
  readonly recordGap = ignore;
  readonly markAsCertain = ignore;
  readonly runsLocal = (): boolean => false;
  readonly runsStep = (): boolean => false;
  readonly #loopGuard = new LoopGuard({ repeatsOfStep: 20, stepsPerTask: 2000 });

  /** The steps of a visit count towards the caller's task. */
  forVisitTo(): HostBackend {
    return this;
  }

  startTask(): void {
    this.#loopGuard.reset();
  }

  recordStep(description: string): void {
    this.hasSimulatedResults = true;
    this.#loopGuard.count(description);
  }

  mayExplain(): boolean {
    return this.hasSimulatedResults;
  }

  watchOnce<T>(name: string, outcome: () => Promise<T>): Promise<T> {
    this.recordStep(`once ${name}`);
    return outcome();
  }
}
