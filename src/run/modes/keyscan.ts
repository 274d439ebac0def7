import { inParallel } from '../../async/in-parallel.js';
import { groupBy } from '../../maps.js';
import type { KeyscanResult } from '../../ssh/connection-manager.js';
import { formatList, indent } from '../../text/format.js';
import { openConnectionManager } from '../host-states.js';
import { hostsForMode } from './mode-hosts.js';
import type { ModeContext } from './run-mode.js';

/**
 * `--keyscan`: prints the known_hosts lines of the selected hosts and their gateways, in order and without
 * duplicates.
 */
export async function keyscan(context: ModeContext): Promise<number> {
  const { settings, bus, print, unmasked } = context;
  const hosts = await hostsForMode('keyscan', context);
  const network = await openConnectionManager(
    hosts.map(({ endpoint }) => endpoint),
    context,
  );
  const scans: (KeyscanResult & { name: string })[] = [];
  await inParallel([...hosts.entries()], settings.parallel, async ([index, { name, endpoint }]) => {
    scans[index] = { name, ...(await network.keyscan(endpoint, bus.notesAbout(name))) };
  });

  for (const line of new Set(scans.flatMap(({ lines }) => lines))) print(`${line}\n`);
  const failed = scans.filter(({ error }) => error);
  for (const [problem, same] of groupBy(failed, ({ error }) => error?.message ?? '')) {
    const names = formatList(
      same.map(({ name }) => bus.masker.clean(name)),
      50,
    );
    unmasked.err(`${names}: ${indent(bus.masker.clean(problem)).trimStart()}\n`);
  }
  return failed.length > 0 ? 1 : 0;
}
