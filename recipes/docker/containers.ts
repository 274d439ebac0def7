import type { HostContext } from 'salticid-ci';
import { PROBE } from '../probe.js';

/** A part of what `docker inspect` says. The variables are left out, because they hold secrets. */
export interface Container {
  id: string;
  name: string;
  /** Its Compose service, or else its name. */
  service: string;
  labels: Partial<Record<string, string>>;
  /** The image's name, as it was given. */
  image: string;
  imageId: string;
  restartPolicy: string;
  restarts: number;
  publishesPorts: boolean;
  /** Its IP addresses, while it runs. */
  addresses: string[];
  mounts: { Type: string; Source: string; Destination: string; RW: boolean; Name?: string }[];
  /** The time since it last started, by the host's clock. */
  uptimeSeconds: number;
  state: {
    Status: string;
    ExitCode: number;
    Pid: number;
    StartedAt: string;
    OOMKilled?: boolean;
    Error?: string;
    Health?: { Status: string; Log: { ExitCode: number; Output: string }[] | null } | null;
  };
}

/** The containers of a Compose project's services, without those of `compose run`. Or containers by name. */
export type ContainerSelection =
  { project: string; services?: readonly string[] | undefined } | { names: readonly string[] };

const FIELDS = {
  id: '.Id',
  name: '.Name',
  labels: '.Config.Labels',
  image: '.Config.Image',
  imageId: '.Image',
  restartPolicy: '.HostConfig.RestartPolicy.Name',
  restarts: '.RestartCount',
  ports: '.HostConfig.PortBindings',
  networks: '.NetworkSettings.Networks',
  mounts: '.Mounts',
  state: '.State',
};
/** The `--format` of `docker container inspect` whose lines `parseContainer` reads. */
export const INSPECT_FORMAT = `{${Object.entries(FIELDS)
  .map(([name, field]) => `"${name}":{{json ${field}}}`)
  .join(',')} }`;

type Inspected = Omit<Container, 'labels' | 'mounts'> & {
  labels: Container['labels'] | null;
  mounts: Container['mounts'] | null;
  ports: object | null;
  networks: Record<string, { IPAddress?: string }> | null;
};

/** Returns the selected containers that exist, running or not. A dry run gives none. */
export async function readContainers(h: HostContext, selection: ContainerSelection): Promise<Container[]> {
  const list =
    'names' in selection
      ? `set -- ${selection.names.map(h.quote).join(' ')}`
      : `ids=$(docker ps -aq ${projectFilter(h, selection.project)}); set -- $ids`;
  // `inspect` also fails for a container that is gone, so `docker ps` tells whether the engine is at fault.
  const script = `${list}
date +%s
[ $# = 0 ] || docker container inspect --format '${INSPECT_FORMAT}' "$@" 2>/dev/null || docker ps -q >/dev/null`;
  const { stdout } = await h.within('/', () => h.exec(script, PROBE));
  const [now, ...lines] = stdout.split('\n').filter(Boolean);
  const services = 'names' in selection ? undefined : selection.services;
  return lines
    .map((line) => parseContainer(line, Number(now)))
    .filter(({ service }) => services?.includes(service) ?? true);
}

/** The flags of `docker ps` that select the containers of a project's services. */
export function projectFilter(h: HostContext, project: string): string {
  return `--filter ${h.quote(`label=com.docker.compose.project=${project}`)} --filter label=com.docker.compose.oneoff=False`;
}

/** `now` is the host's time, in seconds. */
export function parseContainer(line: string, now: number): Container {
  const { ports, networks, ...inspected } = JSON.parse(line) as Inspected;
  const name = inspected.name.replace(/^\//, '');
  const labels = inspected.labels ?? {};
  return {
    ...inspected,
    name,
    labels,
    service: labels['com.docker.compose.service'] ?? name,
    mounts: inspected.mounts ?? [],
    publishesPorts: Object.keys(ports ?? {}).length > 0,
    addresses: Object.values(networks ?? {}).flatMap(({ IPAddress }) => IPAddress || []),
    uptimeSeconds: now - Date.parse(inspected.state.StartedAt) / 1000,
  };
}
