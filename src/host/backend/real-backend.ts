import type { HostBackend } from './host-backend.js';

const ignore = (): undefined => undefined;

/** The backend of a real run: everything runs, so nothing is simulated or recorded. */
export const REAL_BACKEND: HostBackend = {
  isDryRun: false,
  isOffline: false,
  skipsWaits: false,
  hasSimulatedResults: false,
  runs: () => true,
  runsStep: () => true,
  describeSkipped: (line) => line,
  hasSkippedCommandOn: () => false,
  mayExplain: () => false,
  watchOnce: (_, outcome) => outcome(),
  startTask: ignore,
  recordStep: ignore,
  recordChange: ignore,
  recordUnknown: ignore,
  recordGap: ignore,
  markAsCertain: ignore,
};
