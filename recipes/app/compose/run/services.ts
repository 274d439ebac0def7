// Starts, replaces and removes the services that run in place.
import type { HostContext } from 'salticid-ci';
import { readContainers, type Container } from '../../../docker/containers.js';
import { waitForServices } from '../../../docker/services.js';
import { LOG_LINES } from '../../../log-on-failure.js';
import { PROBE, QUIET } from '../../../probe.js';
import { copyFiles } from '../files/copy.js';
import { LABELS } from '../project/pin.js';
import { inStartOrder } from '../project/services.js';
import type { ReleaseRecord } from '../records.js';
import { forContainers, isRetired, listenersOf } from './containers.js';
import { followServices } from './fronts.js';
import { recreate } from './recreate.js';

/** Replaces these services, each after those that it needs, and waits until they are ready. */
export async function startServices(
  h: HostContext,
  root: string,
  record: ReleaseRecord,
  names: string[],
): Promise<void> {
  const { project } = record.location;
  const before = await readContainers(h, { project });
  const isGoingBack = before.some(({ labels }) => (labels[LABELS.release] ?? '') > record.id);
  const needsOf = (name: string): string[] => record.services[name]?.needs ?? [];
  const groups = inStartOrder(names, needsOf);
  for (const [index, group] of groups.entries()) {
    await copyFilesOf(h, root, record, group);
    await recreate(h, root, record, record.model, group);
    await followServices(h, record, before, { replaced: group, pending: groups.slice(index + 1).flat() });
    const jobs = group.filter((name) => record.services[name]?.kind === 'job');
    await waitUntilReady(
      h,
      record,
      group.filter((name) => !jobs.includes(name)),
    );
    await waitForJobs(h, project, jobs).catch((error: unknown) => {
      // An older migration may not know the newer database. That must not keep the older code from running.
      if (!isGoingBack) throw error;
      h.warn(`Release ${record.id} goes on without a job that failed. ${(error as Error).message}`);
    });
  }
}

export function copyFilesOf(
  h: HostContext,
  root: string,
  { services, mounts }: ReleaseRecord,
  names: string[],
): Promise<void> {
  const paths = names.flatMap((name) => services[name]?.hostPaths ?? []);
  return copyFiles(
    h,
    root,
    mounts.filter(({ path }) => paths.includes(path)),
  );
}

/**
 * Gives each running server that the files leave without a restart policy one, so that it is back after a reboot.
 * Resolves to the other running services that have none. Each may be a long job, which a policy would run again
 * and again.
 */
export async function enableAtBoot(
  h: HostContext,
  record: ReleaseRecord,
  containers: Container[],
): Promise<string[]> {
  const servers: Container[] = [];
  const others = new Set<string>();
  for (const container of containers) {
    const { service: name, state, restartPolicy } = container;
    const [service, kind] = [record.model.services[name], record.services[name]?.kind];
    if (!service || service.deploy?.restart_policy || kind === 'job') continue;
    if (state.Status !== 'running' || !/^(?:no)?$/.test(restartPolicy) || isRetired(container)) continue;
    const isServer =
      kind === 'server' ||
      (service.network_mode === undefined && (await listenersOf(h, container.id)).length > 0);
    if (!isServer) others.add(name);
    else if (service.restart === undefined) servers.push(container);
  }
  for (const command of forContainers('docker update --restart unless-stopped', servers))
    await h.exec(command, QUIET);
  return [...others];
}

export async function waitUntilReady(
  h: HostContext,
  record: ReleaseRecord,
  services: string[],
): Promise<void> {
  if (services.length === 0) return;
  const containers = await waitForServices(h, { project: record.location.project, services });
  const ended = containers.find(
    ({ service, state }) => record.services[service]?.kind === 'server' && state.Status !== 'running',
  );
  if (ended)
    throw new Error(
      `The service ${ended.service} exited with 0, and should stay up. Keep its command in the foreground.\n${await logOf(h, ended.id)}`,
    );
  await enableAtBoot(h, record, containers);
}

async function waitForJobs(h: HostContext, project: string, services: string[]): Promise<void> {
  if (services.length === 0) return;
  while (
    (await waitForServices(h, { project, services }, { watchSeconds: 0 })).some(
      ({ state }) => state.Status === 'running',
    )
  )
    await h.sleep('500ms');
}

export async function logOf(h: HostContext, container: string): Promise<string> {
  const { stdout } = await h.$({ ...PROBE, check: false })`docker logs --tail ${LOG_LINES} ${container} 2>&1`;
  return stdout.trim() === '' ? 'Its log is empty.' : `Its log ends with:\n${stdout.trimEnd()}`;
}
