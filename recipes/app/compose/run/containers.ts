// Tells a project's containers apart, and creates and removes them with care for their volumes.
import type { HostContext } from 'salticid-ci';
import type { Container } from '../../../docker/containers.js';
import { composeWords } from '../../../docker/docker.js';
import { PROBE, QUIET } from '../../../probe.js';
import { parseListeners, type Listener } from '../../sockets.js';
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

/** With `keepVolumes`, a container that has anonymous volumes stays, stopped, so that a rollback gets them back. */
export async function retire(
  h: HostContext,
  containers: Container[],
  { keepVolumes }: { keepVolumes: boolean },
): Promise<void> {
  if (containers.length === 0) return;
  const kept = containers.filter((container) => keepVolumes && anonymousVolumesOf(container).length > 0);
  // The engine cannot rename a container that has crashed and waits for its restart.
  const rename = ({ id, name }: Container): string => {
    const command = `docker rename ${id} ${h.quote(`${name}-${id.slice(0, 6)}${RETIRED}`)}`;
    return `${command} 2>/dev/null || { docker stop ${id} >/dev/null; ${command}; }`;
  };
  const script = [
    ...containers.filter((container) => !isRetired(container)).map(rename),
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
