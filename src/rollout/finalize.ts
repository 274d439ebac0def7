import { raceWithAbort } from '../async/abort.js';
import { Semaphore } from '../async/semaphore.js';
import type { Failure } from '../events/report.js';
import { formatList } from '../text/format.js';
import type { RolloutContext } from './context.js';
import { runDeferredStep } from './deferred-step.js';
import type { HostRun } from './host-run.js';

/**
 * Runs the `h.finalize` steps of the hosts that passed. A step that was added inside `h.once` runs only if
 * every host passed. A failure is a warning, and does not stop the other steps.
 */
export async function finalizeHosts(
  hosts: readonly HostRun[],
  { settings, bus, control }: RolloutContext,
): Promise<void> {
  const allPassed = hosts.every(({ hasPassed }) => hasPassed);
  const unfinished = new Set(hosts.filter((host) => host.hasPassed && host.finalizeSteps.length > 0));
  const semaphore = new Semaphore(settings.parallel);

  const finalize = async (host: HostRun): Promise<void> => {
    const { hostState, finalizeSteps } = host;
    // A step may add further steps.
    for (let step = finalizeSteps.shift(); step; step = finalizeSteps.shift()) {
      if (control.abandoned.aborted) return;
      if (step.scope.once !== undefined && !allPassed) continue;
      hostState.backend.startTask('finalize');
      const failure = await runDeferredStep(hostState, step, 'finalize');
      if (failure) hostState.backend.recordGap();
      const problem = hostState.backend.hasSimulatedResults ? 'needs real results' : 'failed';
      if (failure)
        bus.note(
          'warning',
          `${hostState.name}: a finalize step ${problem}: ${describeFinalizeFailure(failure)}`,
        );
    }
    unfinished.delete(host);
    hostState.log.emit({ type: 'host-end', status: 'passed' });
  };

  const finalizing = Promise.all([...unfinished].map((host) => semaphore.withPermit(() => finalize(host))));
  await raceWithAbort(finalizing, control.abandoned).catch((error: unknown) => {
    if (!control.abandoned.aborted) throw error;
  });
  if (unfinished.size === 0) return;
  const names = formatList([...unfinished].map(({ hostState }) => hostState.name));
  bus.note('warning', `The run ended before the finalize steps of ${names} did. Check those hosts.`);
}

function describeFinalizeFailure({ message, file, line }: Failure): string {
  return file === undefined ? message : `${message}\nat ${file}:${line ?? 1}`;
}
