import { AsyncResource } from 'node:async_hooks';
import { onAbort } from '../async/abort.js';
import { UsageError } from '../errors/usage-error.js';
import type { Report } from '../events/report.js';
import { failureText } from '../report/failures.js';
import { enclosingDryRun, dryRunSettings } from '../run/dry-run-context.js';
import { settingsFromLibrary } from '../settings/from-library.js';
import type { RunSettings } from '../settings/run-settings.js';

/**
 * Runs tasks, a script or an upload from your own program, with the same settings as the command line.
 *
 * Resolves to the JSON report even if hosts failed, so check `report.status`. Rejects with a `UsageError`
 * if nothing ran because the settings or a recipe are invalid. Never exits the process.
 *
 * @example
 * const report = await run({ hosts: ['deploy@web1'], exec: 'uptime' });
 * if (report.status !== 'passed') process.exitCode = 1;
 */
export async function run(settings: RunSettings = {}): Promise<Report> {
  const { Run } = await import('../run/run.js');
  const outerPlan = enclosingDryRun()?.plan;
  const started = new Run(settingsFromLibrary({ ...settings, ...dryRunSettings(settings) }), {
    // Write as the caller. If that is a recipe, stdout leads to the log of the task that writes, so a write
    // as one of this run's own tasks would come back here.
    out: AsyncResource.bind((data: string | Uint8Array) => void process.stdout.write(data)),
    // Print nothing to stderr: the `UsageError` below has the same message.
    err: () => undefined,
  });
  const stopListening =
    settings.signal && onAbort(settings.signal, started.control.cancel.bind(started.control));
  const { report } = await started.execute();
  stopListening?.();
  outerPlan?.addNested(report);
  if (report.error?.kind === 'usage') throw new UsageError(failureText(report.error));
  return report;
}
