import type { PlanItem } from '../../events/plan.js';
import type { ScopeLog } from '../host-log.js';

/** `read` is for an operation that is known to change nothing. All others count as `change`. */
export type OperationEffect = 'read' | 'change';

/** `check` is a read that verifies what earlier changes have done. */
export type StepEffect = OperationEffect | 'check';

/** The part of a `Scope` that says where an item of a plan comes from. */
export interface ItemSource {
  log: ScopeLog;
  hostState: { name: string };
  once?: string | undefined;
}

export type NewItem = Pick<PlanItem, 'action' | 'subject' | 'isStep' | 'lines'> & {
  note?: string | undefined;
  diff?: string | undefined;
  /** For a file with a diff, its path with symlinks resolved. */
  realPath?: string;
  /** Set for work whose effects are not known. It could have changed anything on the host, or on this machine. */
  affects?: 'host' | 'local';
};

/**
 * Decides which operations really reach a host, and which are only recorded. A real run, a dry run and
 * a plan (`HostPlan`) have one each, and other code asks this interface instead of testing for the kind.
 */
export interface HostBackend {
  /** Whether changes are only recorded, as in a dry run or a plan. If so, there are no rollbacks. */
  readonly isDryRun: boolean;
  /** True only in a dry run, which does not connect. Even the results of reads are then simulated. */
  readonly isOffline: boolean;
  /** What a plan has recorded for the host's report. */
  readonly items?: readonly PlanItem[];
  /** Whether sleeps and retries are left out, because what they wait for may never have been started. */
  readonly skipsWaits: boolean;
  /** Whether the recipe has received a simulated result, which may explain an error that it throws. */
  readonly hasSimulatedResults: boolean;

  /** Called before each requested task. */
  startTask(name: string): void;
  /** Whether an operation with this effect really runs, on a host or on this machine. */
  runs(effect: OperationEffect): boolean;
  /** Whether the block of an `h.step` with this effect runs on the named host. */
  runsStep(effect: StepEffect, host: string): boolean;
  /** Returns the log line for an operation that does not run. */
  describeSkipped(line: string): string;
  /** Records a step whose result is simulated. Throws `DryRunLoopError` if the task seems to loop forever. */
  recordStep(description: string): void;
  /** Records a change that was left out. */
  recordChange(source: ItemSource, change: NewItem): void;
  /** Records that only a real run can know `what` about `subject`. */
  recordUnknown(source: ItemSource, what: string, subject: string): void;
  /** Records that some of the recipe's code was not followed to its end. */
  recordGap(): void;
  /** Whether something was left out that could have changed anything on the named host. */
  hasSkippedCommandOn(host: string): boolean;
  /** Whether a simulated result may be the cause of this error, so that a real run might not have it. */
  mayExplain(error: unknown): boolean;
  /** Records that a real run would have this error too. */
  markAsCertain(error: Error): void;
  /** Calls `outcome` for an `h.once`, and records if its value is simulated, whichever host runs the block. */
  watchOnce<T>(name: string, outcome: () => Promise<T>): Promise<T>;
}
