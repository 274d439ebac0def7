// Chooses the one release that all hosts go back to.
import type { HostContext } from 'salticid-ci';
import { changeStep } from '../scripts.js';
import {
  decideForAllHosts,
  listByValue,
  listHosts,
  visit,
  type AllHosts,
  type HostLayout,
} from './all-hosts.js';
import { goodReleases, runningRelease, type DeployLayout } from './layout.js';
import { hostState } from './run-state.js';
import { markRollbackScript } from './switch.js';
import type { ReleaseOptions } from './types.js';

/** Returns the release that this host goes back to, or `undefined` if it has none. */
export async function findTarget(
  h: HostContext,
  path: ReleaseOptions['path'],
  layout: DeployLayout,
): Promise<string | undefined> {
  const { root } = layout;
  const { target, chooser, hosts } = await decideForAllHosts(h, path, layout, (allHosts) => ({
    target: agreeOnTarget(h, allHosts, root),
    chooser: h.name,
    hosts: allHosts.hosts,
  }));
  if (target === undefined) return chooseTarget(h, [layout], root);
  if (chooser === h.name) await noteTarget(h, hosts, target);
  if (goodReleases(layout).includes(target)) return target;
  throw new Error(
    `The other hosts go back to ${target}, which is not a good release in ${root}. They chose it without seeing this directory.\n` +
      'Deploy again, or name a release with the to option. If the path differs by host, pass it as a function: path: (h) => ….',
  );
}

/** Returns the target of all hosts, or `undefined` if they share no release and must go back separately. */
function agreeOnTarget(h: HostContext, { hosts, unread }: AllHosts, root: string): string | undefined {
  const layouts = hosts.map(({ layout }) => layout);
  const usable = (layout: DeployLayout): string[] => [...goodReleases(layout), layout.live?.id ?? ''];
  if (heldByAll(layouts, usable).length === 0) {
    h.warn(
      'The hosts share no release, as after a sharded deploy, so each goes back by itself. ' +
        'Check afterwards that they have the same revision.',
    );
    return undefined;
  }
  const target = chooseTarget(h, layouts, root);
  // A single host reports that itself.
  if (target === undefined && hosts.length > 1) {
    const held = listByValue(hosts, (layout) => goodReleases(layout).join(', ') || 'none');
    throw new Error(
      `${root} has no good release before ${newest(layouts.map(({ live }) => live?.id))} that all hosts hold, so nothing was changed. ` +
        `Deploy an earlier revision, or name a release with the to option.\nGood releases: ${held}.`,
    );
  }
  if (target !== undefined && unread.length > 0)
    h.warn(
      `Release ${target} was chosen without ${listHosts(unread)}, which could not be read. ` +
        `To roll back there later, pass to: '${target}'.`,
    );
  return target;
}

/**
 * Returns the target of an unfinished rollback, or else the newest good release that all hosts hold and that
 * is older than the newest live one.
 */
function chooseTarget(h: HostContext, layouts: DeployLayout[], root: string): string | undefined {
  const good = heldByAll(layouts, goodReleases);
  const before = (ids: (string | undefined)[]): string | undefined => {
    const limit = newest(ids);
    return good.findLast((id) => id < limit);
  };
  // Where each host ends if the rollbacks that have started are finished.
  const destinations = layouts.map(({ rollback, live }) => rollback?.to ?? live?.id);
  // A second call in one run goes further back, although later batches have not followed the first yet.
  if (hostState(h).rolledBack.has(root)) return before(destinations);
  const unfinished = layouts.find(({ rollback }) => rollback && rollback.to <= rollback.from)?.rollback?.to;
  if (unfinished === undefined || !good.includes(unfinished) || destinations.some((id) => id !== unfinished))
    return before(layouts.map(({ live }) => live?.id));
  h.log(`finishing the rollback to ${unfinished}, which did not pass before`);
  return unfinished;
}

/** Leaves a marker on every host, so that a retry on only some of them ends on the same release. */
async function noteTarget(h: HostContext, hosts: HostLayout[], target: string): Promise<void> {
  const marks = () =>
    hosts.map((host) => {
      const { root, live } = host.layout;
      const from = live && live.id !== target ? live.id : runningRelease(host.layout);
      return visit(h, host, (other) =>
        other.exec(`cd ${h.quote(root)}; ${markRollbackScript(target, from)}`),
      );
    });
  // A host that fails here must not stop the others from going back.
  await changeStep(h, `note on each host that the rollback goes to ${target}`, () =>
    Promise.allSettled(marks()),
  );
}

function heldByAll(layouts: DeployLayout[], idsOf: (layout: DeployLayout) => string[]): string[] {
  const [first = [], ...others] = layouts.map(idsOf);
  return first.filter((id) => others.every((ids) => ids.includes(id)));
}

function newest(ids: (string | undefined)[]): string {
  return ids.reduce<string>((latest, id = '') => (id > latest ? id : latest), '');
}
