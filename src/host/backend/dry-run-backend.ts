import type { ShellInfo } from '../../shell-protocol/waiting-shell.js';
import type { HostBackend } from './host-backend.js';
import { LoopGuard } from './loop-guard.js';

/** The backend of a dry run: it has no connection, and only counts the steps to detect endless loops. */
export class DryRunBackend implements HostBackend {
  readonly isDryRun = true;
  readonly skipsWaits = true;
  readonly isSpent = false;
  readonly shellInfo: ShellInfo = { directory: '~', home: '~' };
  readonly #loopGuard = new LoopGuard({ repeatsOfStep: 20, stepsPerTask: 2000 });
  #hasSimulatedResults = false;

  get hasSimulatedResults(): boolean {
    return this.#hasSimulatedResults;
  }

  connect(): Promise<void> {
    return Promise.resolve();
  }

  checkConnection(): Promise<void> {
    return Promise.resolve();
  }

  close(): void {
    // There is no connection to close.
  }

  /** The steps of a visit count towards the caller's task. */
  forVisitTo(): HostBackend {
    return this;
  }

  startTask(): void {
    this.#loopGuard.reset();
  }

  remoteFor(): undefined {
    return undefined;
  }

  runsLocal(): boolean {
    return false;
  }

  runsStep(): boolean {
    return false;
  }

  recordStep(description: string): void {
    this.#hasSimulatedResults = true;
    this.#loopGuard.count(description);
  }
}
