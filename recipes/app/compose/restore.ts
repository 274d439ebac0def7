// Puts back containers that ran by hand, when the first deploy over them fails. Their files and variables may be gone
// or changed, so each is made again from the engine's own description of it.
import type { HostContext } from 'salticid-ci';
import { readContainers } from '../../docker/containers.js';
import { PROBE, QUIET } from '../../probe.js';
import { isByHand, isRetired, retire } from './run/containers.js';

/** A part of what `docker inspect` says. */
export interface Snapshot {
  Id: string;
  Name: string;
  Image: string;
  State: { Running: boolean; StartedAt: string };
  Config: { Image: string };
  HostConfig: { Mounts?: { Target: string }[] | null };
  Mounts: { Name?: string; Destination: string }[];
  NetworkSettings: {
    Networks: Record<string, { Aliases: string[] | null; IPAMConfig: unknown; Links: unknown }>;
  };
}

export async function takeSnapshots(h: HostContext, ids: string[]): Promise<Snapshot[]> {
  if (ids.length === 0) return [];
  const { stdout } = await h.$(PROBE)`docker container inspect ${ids}`;
  return (JSON.parse(stdout) as Snapshot[]).sort((a, b) =>
    a.State.StartedAt.localeCompare(b.State.StartedAt),
  );
}

/** Removes our containers, and makes those of the snapshots again. Volumes stay. */
export async function restoreContainers(
  h: HostContext,
  project: string,
  snapshots: Snapshot[],
): Promise<void> {
  const present = await readContainers(h, { project });
  const isIntact = ({ Id }: Snapshot): boolean =>
    present.some((container) => container.id === Id && !isRetired(container));
  const unwanted = present.filter(
    (container) =>
      !isByHand(container) || (isRetired(container) && snapshots.some(({ Id }) => Id === container.id)),
  );
  await retire(h, unwanted, { keepVolumes: false });
  const newIds = new Map<string, string>();
  for (const snapshot of snapshots) {
    const { Id, State, Config } = snapshot;
    if (!isIntact(snapshot)) {
      const { stdout: named } = await h.$({
        ...PROBE,
        check: false,
      })`docker image inspect --format '{{.Id}}' ${Config.Image}`;
      let request = JSON.stringify(
        createRequest(snapshot, named === snapshot.Image ? Config.Image : snapshot.Image),
      );
      for (const [from, to] of newIds) request = request.replaceAll(from, to);
      newIds.set(Id, await create(h, snapshot, request));
    }
    if (State.Running) await h.$(QUIET)`docker start ${newIds.get(Id) ?? Id}`;
  }
}

/** An older engine takes only one network at first. */
function createRequest({ Config, HostConfig, Mounts, NetworkSettings }: Snapshot, image: string): object {
  const anonymous = Mounts.filter(({ Name = '' }) => /^[\da-f]{64}$/.test(Name));
  const others = (HostConfig.Mounts ?? []).filter(
    ({ Target }) => !anonymous.some(({ Destination }) => Destination === Target),
  );
  const first = Object.entries(NetworkSettings.Networks).filter(
    ([name]) => name === primaryNetwork(HostConfig),
  );
  return {
    ...Config,
    Image: image,
    HostConfig: {
      ...HostConfig,
      Mounts: [
        ...others,
        ...anonymous.map(({ Name, Destination }) => ({ Type: 'volume', Source: Name, Target: Destination })),
      ],
    },
    NetworkingConfig: {
      EndpointsConfig: Object.fromEntries(
        first.map(([name, { Aliases, IPAMConfig, Links }]) => [name, { Aliases, IPAMConfig, Links }]),
      ),
    },
  };
}

function primaryNetwork(hostConfig: object): unknown {
  return 'NetworkMode' in hostConfig ? hostConfig.NetworkMode : undefined;
}

/** No command of Docker's takes a whole description, so this speaks to the engine through the client. */
async function create(
  h: HostContext,
  { Name, HostConfig, NetworkSettings }: Snapshot,
  body: string,
): Promise<string> {
  const name = Name.slice(1);
  const head = [
    `POST /containers/create?name=${name} HTTP/1.0`,
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  // The engine drops a request whose sender has closed its end, so the input stays open until the container is there.
  const { stdout } = await h.$({ ...QUIET, stdin: `${head.join('\r\n')}\r\n\r\n${body}`, check: false })`
{ cat; for try in $(seq 100); do docker container inspect ${name} >/dev/null 2>&1 && break; sleep 0.1; done; } | docker system dial-stdio`;
  const id = /"Id":"(\w+)"/.exec(stdout)?.[1];
  if (id === undefined)
    throw new Error(
      `The container ${name} could not be put back. Start it by hand, with docker compose up -d.\n${stdout.split('\n').at(-1)}`,
    );
  for (const [network, { Aliases }] of Object.entries(NetworkSettings.Networks)) {
    const flags = (Aliases ?? []).flatMap((alias) => ['--alias', alias]);
    if (network !== primaryNetwork(HostConfig))
      await h.$(QUIET)`docker network connect ${flags} ${network} ${id}`;
  }
  return id;
}
