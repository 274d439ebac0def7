import { inParallel } from '../../async/in-parallel.js';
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
    const scan = await network.keyscan(endpoint, (kind, text) => {
      bus.note(kind, `${name}: ${text}`);
    });
    scans[index] = { name, ...scan };
  });

  for (const line of new Set(scans.flatMap(({ lines }) => lines))) print(`${line}\n`);
  const problems = new Set(scans.flatMap(({ error }) => error?.message ?? []));
  for (const problem of problems) {
    const names = scans.filter(({ error }) => error?.message === problem).map(({ name }) => name);
    unmasked.err(
      `${formatList(names.map(bus.masker.clean.bind(bus.masker)), 50)}: ${indent(bus.masker.clean(problem)).trimStart()}\n`,
    );
  }
  return problems.size > 0 ? 1 : 0;
}
