// Keeps a proxy among the services working when a service behind it gets a new address. Such a proxy may look
// the address up only when it starts.
import type { HostContext } from 'salticid-ci';
import { readContainers, type Container } from '../../../docker/containers.js';
import { QUIET } from '../../../probe.js';
import type { ReleaseRecord } from '../records.js';
import { forContainers, isRetired, isSlot } from './containers.js';

/** Runs in a container. It fails if it finds no nginx. */
const RELOAD_NGINX = `for process in /proc/[0-9]*; do
  IFS= read -r title <$process/cmdline
  case $title in 'nginx: master'*) kill -HUP \${process#/proc/} && found=1;; esac
done
[ "$found" ]`;

/** Call it when the services in `replaced` have new containers. Those in `pending` are about to get some. */
export async function followServices(
  h: HostContext,
  record: ReleaseRecord,
  before: Container[],
  { replaced, pending }: { replaced: string[]; pending: string[] },
): Promise<void> {
  const containers = await readContainers(h, { project: record.location.project });
  const addressesOf = (list: Container[], name: string): string =>
    String(list.flatMap(({ service, addresses }) => (service === name ? addresses : [])).sort());
  const moved = replaced.filter((name) => addressesOf(before, name) !== addressesOf(containers, name));
  const others = containers.filter(({ service }) => !replaced.includes(service));
  if (moved.length > 0) await updateFronts(h, record, others, moved, pending);
}

/** Once one slot is left, a proxy that is older than it may know only its predecessor's address. */
export async function followSlot(h: HostContext, record: ReleaseRecord | undefined): Promise<void> {
  if (record?.web?.runs !== 'slots' || Object.keys(record.services).length === 1) return;
  const containers = await readContainers(h, { project: record.location.project });
  const slot = containers.find((container) => isSlot(container) && container.state.Status === 'running');
  const older = containers.filter(({ uptimeSeconds }) => slot && uptimeSeconds > slot.uptimeSeconds);
  await updateFronts(h, record, older, [record.web.service]);
}

/**
 * Each nginx is reloaded, which does no harm even if it is no proxy. Any other program must be restarted, so that
 * is done only if it publishes a port and depends on a service that has moved.
 */
async function updateFronts(
  h: HostContext,
  record: ReleaseRecord,
  containers: Container[],
  moved: string[],
  pending: string[] = [],
): Promise<void> {
  const running = containers.filter(
    (container) => container.state.Status === 'running' && !isRetired(container),
  );
  const reloaded = await reloadNginx(h, running);
  const toRestart = running.filter(
    (container) =>
      container.publishesPorts &&
      !reloaded.includes(container) &&
      !pending.includes(container.service) &&
      record.services[container.service]?.needs.some((needed) => moved.includes(needed)),
  );
  const log = (verb: string, fronts: Container[]): void => {
    const names = fronts.map(({ service }) => service).join(', ');
    if (names) h.log(`${verb} ${names}, because ${moved.join(', ')} has a new address`);
  };
  log('reloaded nginx in', reloaded);
  log('restarting', toRestart);
  for (const command of forContainers('docker restart', toRestart)) await h.exec(command, QUIET);
}

/** Resolves to the containers in which it has reloaded one. */
async function reloadNginx(h: HostContext, containers: Container[]): Promise<Container[]> {
  if (containers.length === 0) return [];
  const { stdout } = await h.$(QUIET)`for id in ${containers.map(({ id }) => id)}; do
  case $(docker top $id -o pid,args 2>/dev/null) in *'nginx: master'*)
    if docker exec $id sh -c ${RELOAD_NGINX} >/dev/null 2>&1; then echo $id; fi
  esac
done`;
  return containers.filter(({ id }) => stdout.includes(id));
}
