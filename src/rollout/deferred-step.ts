import { setMaxListeners } from 'node:events';
import { UsageError } from '../errors/usage-error.js';
import { toFailure } from '../events/failure.js';
import type { Failure } from '../events/report.js';
import type { DeferredStep, RolloutCoordinator } from '../host/rollout-coordinator.js';
import { runTask } from '../host/run-task.js';
import type { HostState } from '../host/host-state.js';

const PHASES = {
  undo: { step: 'an undo step', once: 'in the rollback' },
  finalize: { step: 'a finalize step', once: 'in a finalize step' },
};

/** Runs one undo or finalize step. Returns its failure, if it has one. */
export async function runDeferredStep(
  hostState: HostState,
  { run, scope, coordinator }: DeferredStep,
  phase: keyof typeof PHASES,
): Promise<Failure | undefined> {
  const options = {
    coordinator: adaptCoordinator(coordinator, phase),
    cancel: neverAborted(),
    savedScope: scope,
  };
  await hostState.connection.check();
  try {
    await runTask(hostState, options, (h) => run(h));
    return undefined;
  } catch (error) {
    return toFailure(error, 'recipe');
  }
}

/** The commands of these steps are never cancelled, because a half-finished undo is worse than none. */
function neverAborted(): AbortSignal {
  const { signal } = new AbortController();
  setMaxListeners(0, signal);
  return signal;
}

/** Hosts run these steps at different times, so barriers and the gate do not wait. */
function adaptCoordinator(coordinator: RolloutCoordinator, phase: keyof typeof PHASES): RolloutCoordinator {
  const ignore = (): undefined => undefined;
  return {
    ...coordinator,
    once: (name, block) => coordinator.once(`${name}, ${PHASES[phase].once}`, block),
    barrier: () => Promise.resolve(),
    gate: undefined,
    // Ignore new undo steps: the step may call the task that registered it.
    addUndo: ignore,
    addFinalize: phase === 'undo' ? ignore : coordinator.addFinalize,
    addCheck: ({ name, error }) => {
      if (error)
        throw new UsageError(`The check "${name}" of ${PHASES[phase].step} failed: ${error.message}`);
    },
  };
}
