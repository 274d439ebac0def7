import { onAbort } from '../errors/cancellation.js';
import { UsageError } from '../errors/usage-error.js';
import type { Report } from '../events/report.js';
import { failureText } from '../report/failures.js';
import { settingsFromProgram } from '../settings/from-program.js';
import type { RunSettings } from '../settings/run-settings.js';

/**
 * Does what the command line does, and resolves to the JSON report whether hosts passed or failed.
 * Rejects with a `UsageError` if the settings or a recipe are bad, and nothing ran. Never exits the process.
 * @example const report = await run({ hosts: ['deploy@web1'], exec: 'uptime' });
 */
export async function run(settings: RunSettings = {}): Promise<Report> {
  const { Run } = await import('./run.js');
  const started = new Run(settingsFromProgram(settings), {
    out: (data) => process.stdout.write(data),
    // The rejection says the same.
    err: () => undefined,
  });
  const stopListening =
    settings.signal && onAbort(settings.signal, started.control.cancel.bind(started.control));
  const { report } = await started.execute();
  stopListening?.();
  if (report.error?.kind === 'usage') throw new UsageError(failureText(report.error));
  return report;
}
