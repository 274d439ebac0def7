// Tells a project's containers apart, and creates and removes them with care for their volumes.
import type { HostContext } from 'salticid-ci';
import { readContainers, type Container } from '../../../docker/containers.js';
import { composeWords, dockerCommand } from '../../../docker/docker.js';
import { PROBE, QUIET } from '../../../probe.js';
import { parseListeners, type Listener } from '../../sockets.js';
import { formatModel, type Model } from '../model.js';
import { LABELS } from '../project/pin.js';
import type { ReleaseRecord } from '../records.js';

/**
 * Ends the name of a container that is on its way out. The engine finishes a stop even if the run is killed, so a
 * later run must not take such a container for one that runs.
 */
const RETIRED = '-removed';

export const isByHand = ({ labels }: Container): boolean => labels[LABELS.root] === undefined;
export const isSlot = ({ labels }: Container): boolean => labels[LABELS.port] !== undefined;
export const isRetired = ({ name }: Container): boolean => name.endsWith(RETIRED);

/** Compose creates the new container under such a name, and renames it when the old one is gone. */
export const isHalfMade = ({ name }: Container): boolean => /^[\da-f]{12}_/.test(name);

export function anonymousVolumesOf({ mounts }: Container): { name: string; target: string }[] {
  return mounts.flatMap(({ Name = '', Destination }) =>
    /^[\da-f]{64}$/.test(Name) ? { name: Name, target: Destination } : [],
  );
}

/** Where the processes of a container listen, in its own network. */
export async function listenersOf(h: HostContext, id: string): Promise<Listener[]> {
  const { stdout } = await h.$({
    ...PROBE,
    check: false,
  })`pid=$(docker container inspect --format '{{.State.Pid}}' ${id})
grep -Ehs '^ *[0-9]+: [0-9A-F:]+ [0-9A-F:]+ 0A ' /proc/$pid/net/tcp /proc/$pid/net/tcp6`;
  // Docker's own name server is at 127.0.0.11.
  return parseListeners(stdout).filter(({ address }) => address !== '127.0.0.11');
}

/** Our models hold all that Compose needs, so it must read no `.env`, and leave other containers alone. */
export function composeFor({ location, composeEnv }: ReleaseRecord, file: string) {
  return {
    words: composeWords({ ...location, files: [file], envFiles: ['/dev/null'] }),
    env: { ...composeEnv, COMPOSE_IGNORE_ORPHANS: '1', COMPOSE_REMOVE_ORPHANS: '0' },
  };
}

/** Replaces the containers of these services, and of no other. Compose hands their anonymous volumes on. */
export async function recreate(
  h: HostContext,
  record: ReleaseRecord,
  model: Model,
  services: string[],
): Promise<void> {
  const present = await readContainers(h, { project: record.location.project, services });
  const isSpare = (container: Container): boolean =>
    isHalfMade(container) &&
    present.some((other) => other.service === container.service && !isHalfMade(other));
  const spares = present.filter(isSpare);
  const stopping = present.filter(
    (container) => isRetired(container) || spares.some(({ service }) => service === container.service),
  );
  const { words, env } = composeFor(record, '-');
  const images = [...new Set(services.map((name) => model.services[name]?.image ?? ''))];
  const script = [
    `docker image inspect ${images.map(h.quote).join(' ')} >/dev/null`,
    ...forContainers('docker stop', stopping),
    ...forContainers('docker rm -f', spares),
    dockerCommand(h, [
      ...words,
      'up',
      '--detach',
      '--no-deps',
      '--force-recreate',
      '--no-build',
      ...services,
    ]),
  ];
  const { ok, stderr } = await h.exec(script.join('\n'), {
    ...QUIET,
    check: false,
    env,
    stdin: formatModel(model),
  });
  if (ok) return;
  // The other lines only show Compose's progress.
  const reason = stderr
    .split('\n')
    .filter((line) => !/^\s*(?:Container|Network|Volume) /.test(line))
    .join('\n');
  throw new Error(
    `${services.join(', ')} could not be started. ${adviceFor(reason, record)}\n${reason.trim()}`,
  );
}

/** With `keepVolumes`, a container that has anonymous volumes stays, stopped, so that a rollback gets them back. */
export async function retire(
  h: HostContext,
  containers: Container[],
  { keepVolumes }: { keepVolumes: boolean },
): Promise<void> {
  if (containers.length === 0) return;
  const kept = containers.filter((container) => keepVolumes && anonymousVolumesOf(container).length > 0);
  const script = [
    ...containers
      .filter((container) => !isRetired(container))
      .map(({ id, name }) => `docker rename ${id} ${h.quote(`${name}-${id.slice(0, 6)}${RETIRED}`)}`),
    ...forContainers('docker update --restart no', kept),
    ...forContainers('docker stop', containers),
    ...forContainers(
      'docker rm -f',
      containers.filter((container) => !kept.includes(container)),
    ),
  ];
  await h.exec(script.join('\n'), QUIET);
}

/** Returns the command with the containers' IDs, or nothing if there are none. */
export function forContainers(command: string, containers: Container[]): string[] {
  return containers.length === 0 ? [] : [`${command} ${containers.map(({ id }) => id).join(' ')} >/dev/null`];
}

function adviceFor(reason: string, { id }: ReleaseRecord): string {
  if (/no such image/i.test(reason))
    return `An image of release ${id} was removed from the host, as by docker system prune. Deploy that version again.`;
  if (/port is already allocated|address already in use/.test(reason))
    return 'Something else has one of its ports. Stop that, or choose another port.';
  if (/is already in use by container/.test(reason))
    return 'Another container has its container_name. Remove that one, or choose another name.';
  return 'Correct what Compose says:';
}
