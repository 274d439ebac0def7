import type { ShellInfo } from '../../shell-protocol/waiting-shell.js';
import type { SshRemote } from '../../ssh/ssh-remote.js';
import type { HostPlan, ItemSource, NewItem } from '../plan/host-plan.js';
import type { HostBackend, OperationEffect, StepEffect } from './host-backend.js';

/** The backend of a plan: it lets only reads through to `real`. What would change is recorded in `plan`. */
export class PlanBackend implements HostBackend {
  readonly isDryRun = true;
  readonly isOffline = false;

  constructor(
    private readonly real: HostBackend,
    readonly plan: HostPlan,
  ) {}

  get hasSimulatedResults(): boolean {
    return this.plan.hasSimulatedResults;
  }

  /** A host may wait for another one, so any host's change counts. */
  get skipsWaits(): boolean {
    return this.plan.run.hasChanges;
  }

  get shellInfo(): ShellInfo | undefined {
    return this.real.shellInfo;
  }

  get isSpent(): boolean {
    return this.real.isSpent;
  }

  connect(): Promise<void> {
    return this.real.connect();
  }

  checkConnection(): Promise<void> {
    return this.real.checkConnection();
  }

  close(): void {
    this.real.close();
  }

  /** What a visit would change belongs to the caller's plan. */
  forVisitTo(visited: HostBackend): HostBackend {
    return visited.remoteFor('read') ? new PlanBackend(visited, this.plan) : visited;
  }

  startTask(name: string): void {
    this.plan.startTask(name);
  }

  remoteFor(effect: OperationEffect): SshRemote | undefined {
    return effect === 'read' ? this.real.remoteFor(effect) : undefined;
  }

  runsLocal(effect: OperationEffect): boolean {
    return effect === 'read';
  }

  runsStep(effect: StepEffect, host: string): boolean {
    return effect === 'read' || (effect === 'check' && !this.plan.run.stateOf(host).hasChanges);
  }

  recordStep(description: string): void {
    this.plan.recordStep(description);
  }

  recordChange(source: ItemSource, change: NewItem): void {
    // The commands of a step are not known, and could have changed anything.
    if (change.isStep) this.plan.run.stateOf(source.hostState.name).hasSkippedCommand = true;
    this.plan.add(source, change);
  }

  recordUnknown(source: ItemSource, what: string, subject: string): void {
    this.plan.addUnknown(source, what, subject);
  }

  recordGap(): void {
    this.plan.run.hasGap = true;
  }

  mayExplain(error: unknown): boolean {
    return this.plan.hasSimulatedResults && !this.plan.isCertain(error);
  }

  markAsCertain(error: Error): void {
    this.plan.markAsCertain(error);
  }

  watchOnce<T>(name: string, outcome: () => Promise<T>): Promise<T> {
    return outcome().finally(() => {
      if (this.plan.run.simulatedOnceBlocks.has(name)) this.recordStep(`once ${name}`);
    });
  }
}
