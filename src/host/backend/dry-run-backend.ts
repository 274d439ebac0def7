import type { HostBackend } from './host-backend.js';
import { LoopGuard } from './loop-guard.js';
import { REAL_BACKEND } from './real-backend.js';

/** Creates the backend of a dry run. It runs nothing, and only counts the steps to detect endless loops. */
export function createDryRunBackend(): HostBackend {
  const loopGuard = new LoopGuard({ repeatsOfStep: 20, stepsPerTask: 2000 });
  const backend = {
    ...REAL_BACKEND,
    isDryRun: true,
    isOffline: true,
    skipsWaits: true,
    runs: () => false,
    runsStep: () => false,
    startTask: loopGuard.reset.bind(loopGuard),
    recordStep: (description: string) => {
      backend.hasSimulatedResults = true;
      loopGuard.count(description);
    },
    mayExplain: (): boolean => backend.hasSimulatedResults,
    watchOnce: <T>(name: string, outcome: () => Promise<T>) => {
      backend.recordStep(`once ${name}`);
      return outcome();
    },
  };
  return backend;
}
