import type { ShellInfo } from '../../shell-protocol/waiting-shell.js';
import type { SshRemote } from '../../ssh/ssh-remote.js';
import type { HostPlan, ItemSource, NewItem } from '../plan/host-plan.js';

/** `read` is for an operation that is known to change nothing. All others count as `change`. */
export type OperationEffect = 'read' | 'change';

/** `check` is a read that verifies what earlier changes have done. */
export type StepEffect = OperationEffect | 'check';

/**
 * Decides which operations really reach a host, and which are only recorded. Each kind of run has one
 * implementation, and other code asks this interface instead of testing for the kind.
 */
export interface HostBackend {
  /** Whether changes are only recorded, as in a dry run or a plan. If so, there are no rollbacks. */
  readonly isDryRun: boolean;
  /** True only in a dry run, which does not connect. Even the results of reads are then simulated. */
  readonly isOffline: boolean;
  /** Set in a plan. Commands, file methods and transfers hand their work over to `plan/` with it. */
  readonly plan?: HostPlan;
  /** Whether sleeps and retries are left out, because what they wait for may never have been started. */
  readonly skipsWaits: boolean;
  /** Whether the recipe has received a simulated result, which may explain an error that it throws. */
  readonly hasSimulatedResults: boolean;
  /** The login's start directory and home, once they are known. */
  readonly shellInfo: ShellInfo | undefined;
  /** Whether it was closed, or could not reach the host. A later visit then needs a new backend. */
  readonly isSpent: boolean;
  /** Connects to the host. Later calls share the first attempt. */
  connect(): Promise<void>;
  /**
   * Drops a connection that has died without notice, as an idle one can behind a NAT, so that the next
   * command reconnects. Never rejects.
   */
  checkConnection(): Promise<void>;
  close(): void;
  /** Returns the backend to use when this host's task visits another host, whose own backend is `visited`. */
  forVisitTo(visited: HostBackend): HostBackend;
  /** Called before each requested task. */
  startTask(name: string): void;
  /** Returns the connection for an operation, or `undefined` if the operation must not run. */
  remoteFor(effect: OperationEffect): SshRemote | undefined;
  /** Whether a command on this machine, such as `h.local`, really runs. */
  runsLocal(effect: OperationEffect): boolean;
  /** Whether the block of an `h.step` with this effect runs on the named host. */
  runsStep(effect: StepEffect, host: string): boolean;
  /** Records a step whose result is simulated. Throws `DryRunLoopError` if the task seems to loop forever. */
  recordStep(description: string): void;
  /** Records a change that was left out. */
  recordChange(source: ItemSource, change: NewItem): void;
  /** Records that only a real run can know `what` about `subject`. */
  recordUnknown(source: ItemSource, what: string, subject: string): void;
  /** Records that some of the recipe's code was not followed to its end. */
  recordGap(): void;
  /** Whether a simulated result may be the cause of this error, so that a real run might not have it. */
  mayExplain(error: unknown): boolean;
  /** Records that a real run would have this error too. */
  markAsCertain(error: Error): void;
  /** Calls `outcome` for an `h.once`, and records if its value is simulated, whichever host runs the block. */
  watchOnce<T>(name: string, outcome: () => Promise<T>): Promise<T>;
}
