import type { HostContext } from 'salticid-ci';
import { checkOptionNames } from '../options.js';
import { describe, recordFacts, recordLive, versionOf } from './facts.js';
import { decideForAllHosts, listByValue, type HostLayout } from './all-hosts.js';
import { historyProbe, parseHistory } from './history/show.js';
import { readReleases, runningRelease, timeOfRelease, type DeployLayout } from './layout.js';
import { hostState, runState } from './run-state.js';
import type { Release, ReleaseOptions } from './types.js';

// `readReleases` has set `$link`. grep exits with 1 if no line matches.
const LINES_OF_LIVE_RELEASE = `link=\${link%/}; of_live() { [ -z "$link" ] || grep -F -e "\${link##*/}" "$1" || [ $? = 1 ]; }
${historyProbe('of_live')}`;

/** The live release of one host, as returned by `releaseStatus`. */
export interface ReleaseStatus extends Omit<Release, 'previous'> {
  /** Who deployed it, or `undefined` if neither the history nor `revisions.log` says. */
  readonly deployedBy: string | undefined;
  /** When it was created, such as `2026-01-31T23:59:59Z`, or `undefined` if its ID is not a time. */
  readonly deployedAt: string | undefined;
}

/**
 * Resolves to the live release, and records the facts `release`, `revision`, `deployedBy` and `deployedAt`. It
 * changes nothing. It throws if this host has no live release, if that release's run or a rollback to it never
 * passed here, or if the task's other hosts are on another release. If that has the same revision, as after a
 * retried or sharded deploy, it only warns.
 * @example task('status', (h) => releaseStatus(h, { path: '/srv/app' }));
 */
export async function releaseStatus(
  h: HostContext,
  options: Pick<ReleaseOptions, 'path'>,
): Promise<ReleaseStatus> {
  checkOptionNames('releaseStatus', options, ['path']);
  const layout = await readReleases(h, options.path, LINES_OF_LIVE_RELEASE);
  const { root, live } = layout;
  const version = live && versionOf(layout, live.id);
  recordLive(h, root, version);
  if (version === undefined) throw new Error(`${root} has no live release. Deploy one, or check the path.`);
  const { id, revision } = version;
  const deploy = parseHistory(layout.found).findLast(
    ({ action, release }) => action !== 'rollback' && release === id,
  );
  const [deployedBy, deployedAt] = [deploy?.by, timeOfRelease(id)];
  recordFacts(h, root, { deployedBy, deployedAt });
  const details = [deployedBy && ` by ${deployedBy}`, deployedAt && ` at ${deployedAt}`].join('');
  h.log(`release ${describe(version)} is live${details && `, deployed${details}`}`);

  const allHosts = await h.step('compare with the other hosts', () =>
    decideForAllHosts(h, options.path, layout, ({ hosts }) => ({ hosts, usual: mostCommonRelease(hosts) })),
  );
  const problems = [problemOnHost(h, layout, id)];
  if (id !== allHosts.usual) {
    const hosts = [...allHosts.hosts.filter(({ name }) => name !== h.name), { name: h.name, layout }];
    const list = listByValue(hosts, (other) => describe(versionOf(other, other.live?.id ?? '')));
    const usualLayout = allHosts.hosts.find(({ layout: other }) => other.live?.id === allHosts.usual)?.layout;
    if (revision !== undefined && revision === usualLayout?.revisions.get(allHosts.usual ?? ''))
      h.warn(
        `This host got the same revision from another deploy, whose build or settings may differ: ${list}.`,
      );
    else problems.push(`The hosts are on different releases: ${list}.`);
  }
  if (problems.some(Boolean))
    throw new Error(`${problems.filter(Boolean).join('\n')}\nDeploy again, or roll back.`);
  return { id, folder: `${root}/releases/${id}`, revision, deployedBy, deployedAt };
}

function problemOnHost(h: HostContext, layout: DeployLayout, id: string): string | undefined {
  // What this run has done is marked as passed only when the run ends.
  if (id === runState(h).releaseId || hostState(h).rolledBack.has(layout.root)) return undefined;
  const running = runningRelease(layout);
  if (running !== id)
    return `The rollback to ${id} did not finish, so the application may still run ${running}.`;
  if (!layout.rejected.includes(id)) return undefined;
  return `The live release ${id} never passed here: its run failed, was killed, or is still going.`;
}

/** Returns the release that most hosts are on. In a tie, it is the newest. */
function mostCommonRelease(hosts: HostLayout[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { live } of hosts.map(({ layout }) => layout))
    if (live) counts.set(live.id, (counts.get(live.id) ?? 0) + 1);
  return [...counts].sort(([idA, a], [idB, b]) => b - a || idB.localeCompare(idA))[0]?.[0];
}
