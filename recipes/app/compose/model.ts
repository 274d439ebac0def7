// A project as `docker compose config --format json` prints it: merged, interpolated and in long syntax.
// The types name only the members that we read or change. All others pass through.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';

export interface Model {
  name: string;
  services: Record<string, Service>;
  volumes?: Record<string, Resource>;
  networks?: Record<string, Resource>;
  secrets?: Record<string, Resource>;
  configs?: Record<string, Resource>;
}

export interface Service {
  image?: string | undefined;
  build?: Build | undefined;
  platform?: string | undefined;
  pull_policy?: string | undefined;
  profiles?: string[] | undefined;
  command?: string[] | null | undefined;
  entrypoint?: string[] | null | undefined;
  environment?: Record<string, string | null> | undefined;
  labels?: Record<string, string> | undefined;
  container_name?: string | undefined;
  restart?: string | undefined;
  stop_grace_period?: string | undefined;
  scale?: number | undefined;
  deploy?: { replicas?: number | undefined; restart_policy?: object } | undefined;
  healthcheck?: { disable?: boolean } | undefined;
  depends_on?: Record<string, { condition: string; restart?: boolean }> | undefined;
  ports?: { target: number; published?: string; host_ip?: string; protocol?: string }[] | undefined;
  expose?: string[] | undefined;
  networks?: Record<string, { aliases?: string[] } | null> | undefined;
  network_mode?: string | undefined;
  external_links?: string[] | undefined;
  volumes?: Mount[] | undefined;
  volumes_from?: string[] | undefined;
  secrets?: { source: string }[] | undefined;
  configs?: { source: string }[] | undefined;
}

export interface Build {
  context: string;
  dockerfile?: string | undefined;
  args?: Record<string, string | null> | undefined;
  additional_contexts?: Record<string, string> | undefined;
  secrets?: { source: string }[];
  platforms?: string[] | undefined;
  tags?: string[] | undefined;
}

export interface Mount {
  type: string;
  /** A path on the host, or the key of a volume. An anonymous volume has none. */
  source?: string;
  target: string;
  read_only?: boolean;
}

/** A volume, network, secret or config. */
export interface Resource {
  name?: string;
  external?: boolean;
  file?: string;
  environment?: string;
}

/** Compose doubles each `$` in what it prints, so that it can read that again. */
export function parseModel(text: string): Model {
  return JSON.parse(text, (_, value: unknown) =>
    typeof value === 'string' ? value.split('$$').join('$') : value,
  ) as Model;
}

export function formatModel(model: object): string {
  return JSON.stringify(
    model,
    (_, value: unknown) => (typeof value === 'string' ? value.split('$').join('$$') : value),
    1,
  );
}

export function mapValues<A, B>(
  record: Record<string, A> | undefined,
  map: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record ?? {}).map(([key, value]) => [key, map(value, key)]));
}

/** A short hash of a JSON value. */
export function digest(value: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify([value]))
    .digest('hex')
    .slice(0, 16);
}

/** Whether a path on the host is `folder`, or lies below it. */
export function isInside(folder: string, path: string): boolean {
  return posix.relative(folder, path).split('/')[0] !== '..';
}

export function replicasOf(service: Service): number {
  return service.scale ?? service.deploy?.replicas ?? 1;
}

/** The names and values that a service's container and its build get. */
export function variablesOf({ environment, build }: Service): [string, string][] {
  return [environment, build?.args]
    .flatMap((values) => Object.entries(values ?? {}))
    .filter((entry): entry is [string, string] => entry[1] !== null);
}

/** The paths on the host that a service mounts, with the files of its secrets and configs. */
export function hostPathsOf(model: Model, service: Service): { path: string; isWritable: boolean }[] {
  const binds = (service.volumes ?? []).flatMap(({ type, source, read_only }) =>
    type === 'bind' && source !== undefined ? { path: source, isWritable: !read_only } : [],
  );
  const files = filesOf(model, service).flatMap((resource) => resource?.file ?? []);
  return [...binds, ...files.map((path) => ({ path, isWritable: false }))];
}

/** The secrets and configs that a service uses. */
export function filesOf(model: Model, service: Service): (Resource | undefined)[] {
  return (['secrets', 'configs'] as const).flatMap((kind) =>
    (service[kind] ?? []).map(({ source }) => model[kind]?.[source]),
  );
}

/** Returns the model with another path in each bind mount, secret and config. */
export function mapHostPaths(model: Model, map: (path: string) => string): Model {
  const mapFile = (resource: Resource): Resource =>
    resource.file === undefined ? resource : { ...resource, file: map(resource.file) };
  const mapMount = (mount: Mount): Mount =>
    mount.type === 'bind' && mount.source !== undefined ? { ...mount, source: map(mount.source) } : mount;
  return {
    ...model,
    services: mapValues(model.services, (service) => ({
      ...service,
      volumes: service.volumes?.map(mapMount),
    })),
    secrets: mapValues(model.secrets, mapFile),
    configs: mapValues(model.configs, mapFile),
  };
}

/** Lets the other containers of its networks reach a service under more names. */
export function withAliases(service: Service, names: (string | undefined)[]): Service {
  const aliases = names.filter((name) => name !== undefined);
  if (!service.networks || aliases.length === 0) return service;
  const networks = mapValues(service.networks, (network) => ({
    ...network,
    aliases: [...(network?.aliases ?? []), ...aliases],
  }));
  return { ...service, networks };
}
