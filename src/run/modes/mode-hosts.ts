import { UsageError } from '../../errors/usage-error.js';
import { scheduleHostsFor, type ScheduledHost } from '../../inventory/schedule.js';
import type { ModeContext } from './run-mode.js';

/** Returns the selected hosts for a mode that connects to them. Throws if there are none. */
export async function hostsForMode(mode: string, { fleet, settings }: ModeContext): Promise<ScheduledHost[]> {
  const conflict =
    (settings.dryRun && 'dry-run') ||
    (settings.plan && 'plan') ||
    (settings.demo && 'demo') ||
    (settings.retryFailed && 'retry-failed');
  if (conflict) throw new UsageError(`--${mode} does not go with ${conflict}. Leave one out.`);
  const { hosts } = await scheduleHostsFor(`--${mode} flag`, fleet, settings, mode === 'keyscan');
  if (hosts.length === 0) throw new UsageError(`No host is left for --${mode}. Check limit and shard.`);
  return hosts;
}
