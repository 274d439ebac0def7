import { UsageError } from '../../errors/usage-error.js';
import { buildSchedule, type ScheduledHost } from '../../inventory/schedule.js';
import type { ModeContext } from './run-mode.js';

/** Returns the selected hosts for a mode that connects to them. Throws if there are none. */
export async function hostsForMode(mode: string, { fleet, settings }: ModeContext): Promise<ScheduledHost[]> {
  const conflict =
    (settings.dryRun && 'dry-run') ||
    (settings.plan && 'plan') ||
    (settings.demo && 'demo') ||
    (settings.retryFailed && 'retry-failed');
  if (conflict) throw new UsageError(`--${mode} does not go with ${conflict}. Leave one out.`);
  const step = { name: `--${mode} flag`, run: () => Promise.resolve() };
  const { hosts } = await buildSchedule(
    fleet,
    { ...settings, task: [] },
    { hasRecipe: false, builtInSteps: [step], ignoresEnvironments: mode === 'keyscan' },
  );
  if (hosts.length === 0) throw new UsageError(`No host is left for --${mode}. Check limit and shard.`);
  return hosts;
}
