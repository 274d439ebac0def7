import type { HostContext } from 'salticid-ci';
import type { DeployLayout } from './layout.js';
import { hostState } from './run-state.js';

/** A release, as the log and the facts name it. */
export interface Version {
  id: string;
  revision: string | undefined;
}

/** What is live while a switch is on its way, and after its connection was lost. */
export const UNKNOWN: Version = { id: 'unknown', revision: undefined };

export function versionOf({ revisions }: DeployLayout, id: string): Version {
  return { id, revision: revisions.get(id) };
}

/** Records what is live on this host: a release, or `undefined` for none. */
export function recordLive(h: HostContext, root: string, live: Version | undefined): void {
  recordFacts(h, root, { release: live?.id ?? 'none', revision: live?.revision });
}

/** Records facts about a deploy directory. Those of a host's second directory have its path in their names. */
export function recordFacts(h: HostContext, root: string, facts: Record<string, string | undefined>): void {
  const state = hostState(h);
  // A dry run knows no facts. A plan's say what is live now, and not what would be.
  if ((h.dryRun && !h.plan) || state.skippedLinks.has(root)) return;
  const suffix = (state.firstRoot ??= root) === root ? '' : ` in ${root}`;
  h.record(Object.fromEntries(Object.entries(facts).map(([name, value]) => [name + suffix, value])));
}

/** Logs a line such as "release 20260131093000 (abc1234) is live, was 20260130170000 (0f3e9d1)". */
export function logLive(h: HostContext, live: Version, previous: Version | undefined): void {
  if (h.dryRun) return;
  const before = previous?.id === live.id ? ', as before' : `, was ${previous ? describe(previous) : 'none'}`;
  h.log(`release ${describe(live)} is live${before}`);
}

/** Returns the title of a switch. In a plan, it also names the revisions and the release that is replaced. */
export function switchTitle(h: HostContext, verb: string, to: Version, from: Version | undefined): string {
  if (!h.plan) return `${verb} to release ${to.id}`;
  return `${verb} to release ${describe(to)}, ${from ? `in place of ${describe(from)}` : 'the first one'}`;
}

/** Names a release and its revision. Only a commit is shortened, because other text may hold a secret. */
export function describe({ id, revision }: Version): string {
  if (revision === undefined) return id;
  return `${id} (${revision.replace(/^([0-9a-f]{7})(?:[0-9a-f]{33}|[0-9a-f]{57})(-dirty)?$/, '$1$2')})`;
}
