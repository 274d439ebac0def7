import type { HostContext } from 'salticid-ci';
import type { LogsRequest } from '../runtime.js';

/** Shows the journal of the units that match these patterns. It runs as root. */
export async function showJournal(
  h: HostContext,
  units: string[],
  { lines, follow, since }: LogsRequest,
): Promise<void> {
  const flags = units.flatMap((unit) => ['-u', unit]);
  if (since !== undefined) flags.push(`--since=${/^\d+[smhd]$/.test(since) ? `-${since}` : since}`);
  // Following is not read-only, because a plan would then never end.
  if (follow) await h.$({ capture: false })`journalctl --no-pager -n ${lines} ${flags} --follow`;
  else await h.$({ readOnly: true })`journalctl --no-pager -n ${lines} ${flags}`;
}
