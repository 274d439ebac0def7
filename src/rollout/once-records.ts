import { CancelledError } from '../errors/cancelled-error.js';
import type { OnceReport } from '../events/report.js';
import type { DeferredStep } from '../host/rollout-coordinator.js';
import type { HostRun } from './host-run.js';

interface OnceRecord extends Pick<OnceReport, 'name' | 'task' | 'status'> {
  host: HostRun;
  hasChanged: boolean;
  hasUndoRun: boolean;
}

/** Records what became of each `h.once` block, for the report. */
export class OnceRecords {
  readonly #records: OnceRecord[] = [];

  /** Runs a block and records it. A block that never ends stays `cancelled`. */
  async run(host: HostRun, task: string, name: string, block: () => Promise<unknown>): Promise<unknown> {
    const record: OnceRecord = {
      name,
      task,
      host,
      status: 'cancelled',
      hasChanged: false,
      hasUndoRun: false,
    };
    this.#records.push(record);
    try {
      const value = await block();
      record.status = 'passed';
      return value;
    } catch (error) {
      if (!(error instanceof CancelledError)) record.status = 'failed';
      throw error;
    }
  }

  /** Notes that a command or a transfer inside the block may have changed something. */
  noteChange(name: string | undefined): void {
    const record = this.#find(name);
    if (record) record.hasChanged = true;
  }

  /** If the undo step was added inside a block, returns one that also records that it has run. */
  watchUndo(step: DeferredStep): DeferredStep {
    const record = this.#find(step.scope.once);
    // A step of `h.aroundRollback` undoes nothing by itself.
    if (!record || step.when !== undefined) return step;
    record.hasChanged = true;
    const run: DeferredStep['run'] = (h) => {
      record.hasUndoRun = true;
      return step.run(h);
    };
    return { ...step, run };
  }

  /** Leaves out blocks that left nothing behind: those that only read something, and all in a dry run. */
  report(): OnceReport[] {
    return this.#records
      .filter(({ hasChanged, host }) => hasChanged && !host.hostState.backend.isDryRun)
      .map(({ name, task, host, status, hasUndoRun }) => ({
        name,
        task,
        host: host.hostState.name,
        status,
        rollback: hasUndoRun ? host.rollback : 'none',
      }));
  }

  #find(name: string | undefined): OnceRecord | undefined {
    return name === undefined ? undefined : this.#records.findLast((record) => record.name === name);
  }
}
