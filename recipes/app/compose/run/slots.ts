// Runs the web service on one of the app's two ports. Each slot is a Compose service of its own, such as `web-3001`,
// which the other containers reach under the web service's name.
import type { HostContext } from 'salticid-ci';
import { readContainers, type Container } from '../../../docker/containers.js';
import { runOrExplain } from '../../../scripts.js';
import type { HostApp } from '../../host-app.js';
import { demandFreePort } from '../../sockets.js';
import { withAliases, type Model, type Service } from '../model.js';
import { LABELS } from '../project/pin.js';
import type { ReleaseRecord } from '../records.js';
import { anonymousVolumesOf, isHalfMade, isRetired, retire } from './containers.js';
import { recreate } from './recreate.js';
import { copyFilesOf } from './services.js';

export async function startSlot(
  h: HostContext,
  app: HostApp,
  record: ReleaseRecord,
  port: number,
): Promise<void> {
  const web = record.web?.service ?? '';
  const containers = await readContainers(h, { project: record.location.project });
  const name = slotName(web, port);
  await retire(
    h,
    onPort(containers, port).filter(({ service }) => service !== name),
    { keepVolumes: false },
  );
  if (onPort(containers, port).length === 0)
    await runOrExplain(h, demandFreePort(app, port), `${web} was not started.`);
  const former = containers
    .filter(
      (container) => (container.labels[LABELS.slotOf] ?? container.service) === web && !isHalfMade(container),
    )
    .sort((a, b) => Number(isRetired(a)) - Number(isRetired(b)) || a.uptimeSeconds - b.uptimeSeconds)[0];
  await copyFilesOf(h, app.root, record, [web]);
  await recreate(
    h,
    app.root,
    record,
    slotModel(record, port, { isPublic: !app.proxy && app.instance === undefined, former }),
    [name],
  );
}

/** Without a proxy, the next start in this slot takes the container's anonymous volumes over. */
export async function stopSlot(h: HostContext, project: string, port: number): Promise<void> {
  const containers = await readContainers(h, { project });
  const stopped = onPort(containers, port);
  const used = containers
    .filter((container) => !stopped.includes(container))
    .flatMap(anonymousVolumesOf)
    .map(({ name }) => name);
  await retire(h, stopped, {
    keepVolumes: stopped.flatMap(anonymousVolumesOf).some(({ name }) => !used.includes(name)),
  });
}

export function slotName(web: string, port: number): string {
  return `${web}-${port}`;
}

function onPort(containers: Container[], port: number): Container[] {
  return containers.filter(({ labels }) => labels[LABELS.port] === String(port));
}

/** `former` is the container that the slot follows. Compose would hand its anonymous volumes on, and so do we. */
export function slotModel(
  { model, web, images }: ReleaseRecord,
  port: number,
  { isPublic, former }: { isPublic: boolean; former: Container | undefined },
): Model {
  const name = web?.service ?? '';
  const service = model.services[name] ?? {};
  const mounts = service.volumes ?? [];
  const isAnonymous = (target: string): boolean => {
    const mount = mounts.find((found) => found.target === target);
    return mount
      ? mount.type === 'volume' && mount.source === undefined
      : (images[name]?.volumes.includes(target) ?? false);
  };
  const handedOn = (former ? anonymousVolumesOf(former) : []).filter(({ target }) => isAnonymous(target));
  const slot: Service = {
    ...withAliases(service, [name, service.container_name]),
    ...{ container_name: undefined, scale: undefined, restart: 'unless-stopped' },
    deploy: service.deploy && { ...service.deploy, replicas: 1 },
    ports: [{ target: web?.port ?? 0, published: String(port), ...(!isPublic && { host_ip: '127.0.0.1' }) }],
    labels: { ...service.labels, [LABELS.port]: String(port), [LABELS.slotOf]: name },
    volumes: [
      ...mounts.filter(({ target }) => !handedOn.some((volume) => volume.target === target)),
      ...handedOn.map(({ name: source, target }) => ({ type: 'volume', source, target })),
    ],
  };
  const external = Object.fromEntries(
    handedOn.map((volume) => [volume.name, { name: volume.name, external: true }]),
  );
  return {
    ...model,
    services: { ...model.services, [slotName(name, port)]: slot },
    volumes: { ...model.volumes, ...external },
  };
}
