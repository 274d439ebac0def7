import { Semaphore } from '../async/semaphore.js';
import type { BatchNumber } from '../events/events.js';
import { GateClosedError } from '../host/rollout-coordinator.js';
import { currentScope } from '../host/scope.js';
import type { ScheduledStep } from '../inventory/steps.js';
import { BatchBarriers } from './barriers.js';
import type { RolloutContext } from './context.js';
import type { HostRun, StepContext } from './host-run.js';
import type { OnceRecords } from './once-records.js';
import type { RollbackScheduler } from './rollback-scheduler.js';

/** Hosts that work together. Before the gate of a gated task, those are all its hosts. */
interface Batch {
  number: BatchNumber | undefined;
  barriers: BatchBarriers<HostRun>;
}

/** A host that has reached the gate. */
interface HostAtGate {
  open: (batch: Batch) => void;
  close: (error: GateClosedError) => void;
  /** Resolves when the host's task, and any rollback that follows at once, has ended. */
  ended: Promise<void>;
}

/** Runs one step on its hosts, and rolls back those on which it fails. The caller decides on the batches. */
export class StepRunner {
  readonly #hostNames: readonly string[];
  readonly #semaphore: Semaphore;
  /** For each `h.once` name, the host that runs the block and the block's result. */
  readonly #onceBlocks = new Map<string, { host: HostRun; outcome: Promise<unknown> }>();
  readonly #atGate = new Map<HostRun, HostAtGate>();

  constructor(
    private readonly step: ScheduledStep,
    private readonly onceRecords: OnceRecords,
    private readonly rollback: RollbackScheduler,
    private readonly context: RolloutContext,
  ) {
    this.#hostNames = Object.freeze([...step.hosts]);
    this.#semaphore = new Semaphore(context.settings.parallel);
  }

  /** Starts a gated task on all hosts. When each has reached the gate or ended, returns those at the gate. */
  async runToGate(hosts: HostRun[]): Promise<HostRun[]> {
    const batch = { number: undefined, barriers: new BatchBarriers(hosts) };
    const runHost = (host: HostRun): Promise<void> =>
      new Promise((resolve, reject) => {
        const waitAtGate = (): Promise<Batch> =>
          new Promise((open, close) => {
            this.#atGate.set(host, { open, close, ended });
            resolve();
          });
        const ended = this.#runHost(host, batch, waitAtGate);
        ended.then(resolve, reject);
      });
    await Promise.all(hosts.map(runHost));
    return hosts.filter((host) => this.#atGate.has(host) && host.isRunning);
  }

  /** Runs the step on a batch. Hosts that wait at the gate go on from there. */
  async runBatch(hosts: HostRun[], number: BatchNumber | undefined): Promise<void> {
    const batch = { number, barriers: new BatchBarriers(hosts.filter(({ hasFailed }) => !hasFailed)) };
    await Promise.all(
      hosts.map((host) => {
        const atGate = this.#atGate.get(host);
        atGate?.open(batch);
        return atGate?.ended ?? this.#runHost(host, batch);
      }),
    );
  }

  /** Stops the task on the hosts that still wait at the gate, and waits until it has ended on all. */
  async end(haltReason: string | undefined): Promise<void> {
    const hosts = [...this.#atGate.values()];
    if (haltReason !== undefined) for (const { close } of hosts) close(new GateClosedError(haltReason));
    await Promise.all(hosts.map(({ ended }) => ended));
  }

  async #runHost(host: HostRun, firstBatch: Batch, waitAtGate?: () => Promise<Batch>): Promise<void> {
    const { step, rollback, onceRecords } = this;
    const { settings, control } = this.context;
    let batch = firstBatch;
    let passingGate: Promise<void> | undefined;
    let releasePermit = await this.#semaphore.acquire();
    // A waiting host has no permit, so that hosts beyond the `parallel` limit can get to the same point.
    const withoutPermit = async (wait: () => Promise<void>): Promise<void> => {
      releasePermit();
      await wait();
      const releaseNewPermit = await this.#semaphore.acquire();
      releasePermit();
      releasePermit = releaseNewPermit;
      if (!host.isRunning) releaseNewPermit();
    };
    const passGate = async (wait: () => Promise<Batch>): Promise<void> => {
      host.reachGate();
      batch.barriers.leave(host);
      await withoutPermit(async () => {
        batch = await wait();
        host.joinBatch(batch.number);
      });
      // The connection may have died unnoticed during the wait.
      if (host.isRunning) await host.connect();
    };
    const coordinator: StepContext['coordinator'] = {
      hosts: this.#hostNames,
      requestedTask: step,
      isSharded: settings.shard !== undefined && settings.shard.count > 1,
      addUndo: (undo) => {
        rollback.addUndoStep(host, onceRecords.watchUndo(undo));
      },
      noteChange: onceRecords.noteChange.bind(onceRecords),
      once: (name, block) => this.#once(host, name, block),
      barrier: (name) => withoutPermit(() => batch.barriers.arrive(host, name)),
      gate: waitAtGate && {
        isAhead: () => batch === firstBatch,
        pass: () => (passingGate ??= passGate(waitAtGate)),
      },
    };
    if (!control.cancelled.aborted && host.nextStep === step)
      await host.run({ step, batch: batch.number, coordinator });
    batch.barriers.leave(host);
    // Hosts that have passed the gate serve the bad change, so their rollback comes first.
    if (!host.wasStoppedAtGate) await rollback.rollBackIfDue(host);
    host.endIfDone();
    releasePermit();
  }

  #once(host: HostRun, name: string, block: () => Promise<unknown>): Promise<unknown> {
    const first = this.#onceBlocks.get(name);
    // Inside `h.step`, the scope's log folds the line.
    const log = currentScope(({ hostState }) => hostState === host.hostState)?.log ?? host.hostState.log;
    if (first) log.write('info', `once("${name}") is left to ${first.host.hostState.name}`);
    // Start the block only after it is recorded, because it may call `once` again before its first await.
    const entry = first ?? {
      host,
      outcome: Promise.resolve().then(() => this.onceRecords.run(host, this.step.name, name, block)),
    };
    this.#onceBlocks.set(name, entry);
    return entry.outcome;
  }
}
