import { Semaphore } from '../async/semaphore.js';
import type { BatchNumber } from '../events/events.js';
import { currentScope } from '../host/scope.js';
import type { ScheduledStep } from '../inventory/steps.js';
import { BatchBarriers } from './barriers.js';
import type { RolloutContext } from './context.js';
import type { HostRun, StepContext } from './host-run.js';
import type { OnceRecords } from './once-records.js';
import type { RollbackScheduler } from './rollback-scheduler.js';

/** The state that all batches of one step share. */
export interface SharedStepState {
  step: ScheduledStep;
  hostNames: readonly string[];
  /** For each `h.once` name, the host that runs the block and the block's result. */
  onceBlocks: Map<string, { host: HostRun; outcome: Promise<unknown> }>;
  onceRecords: OnceRecords;
}

/** Runs the step on every host of a batch, and rolls back the hosts on which it fails. */
export async function runBatch(
  hosts: HostRun[],
  batch: BatchNumber | undefined,
  { step, hostNames, onceBlocks, onceRecords }: SharedStepState,
  rollback: RollbackScheduler,
  { settings, control }: RolloutContext,
): Promise<void> {
  const semaphore = new Semaphore(settings.parallel);
  const barriers = new BatchBarriers(hosts);

  const runHost = async (host: HostRun): Promise<void> => {
    let releasePermit = await semaphore.acquire();
    const coordinator: StepContext['coordinator'] = {
      hosts: hostNames,
      requestedTask: step,
      isSharded: settings.shard !== undefined && settings.shard.count > 1,
      addUndo: (undo) => {
        rollback.addUndoStep(host, onceRecords.watchUndo(undo));
      },
      noteChange: onceRecords.noteChange.bind(onceRecords),
      once: (name, block) => {
        const first = onceBlocks.get(name);
        // Inside `h.step`, the scope's log folds the line.
        const log = currentScope(({ hostState }) => hostState === host.hostState)?.log ?? host.hostState.log;
        if (first) log.write('info', `once("${name}") is left to ${first.host.hostState.name}`);
        // Start the block only after it is recorded, because it may call `once` again before its first await.
        const entry = first ?? {
          host,
          outcome: Promise.resolve().then(() => onceRecords.run(host, step.name, name, block)),
        };
        onceBlocks.set(name, entry);
        return entry.outcome;
      },
      barrier: async (name) => {
        releasePermit();
        // The permit is free during the wait, so that hosts beyond the `parallel` limit can reach the
        // barrier.
        await barriers.arrive(host, name);
        const releaseNewPermit = await semaphore.acquire();
        releasePermit();
        releasePermit = releaseNewPermit;
        if (!host.isRunning) releaseNewPermit();
      },
    };
    if (!control.cancelled.aborted && host.nextStep === step) await host.run({ step, batch, coordinator });
    barriers.leave(host);
    await rollback.rollBackIfDue(host);
    host.endIfDone();
    releasePermit();
  };
  await Promise.all(hosts.map(runHost));
}
