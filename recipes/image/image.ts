// Names and compares images. An image's id differs between Docker's two stores, so it is of no use for that.
import { UsageError } from 'salticid-ci';

export interface Image {
  name: string;
  /** The digests of the uncompressed layers, from the base up. */
  layers: string[];
  /** Such as `linux/amd64`. */
  platform: string;
  /** The same text for the same image, in any engine. */
  fingerprint: string;
}

/** The fields of an image's configuration file that we use. */
export interface ImageConfig {
  os: string;
  architecture: string;
  created?: string | undefined;
  config?: Record<string, unknown> | null;
  rootfs: { diff_ids?: string[] | undefined };
}

/** The same fields, as `docker image inspect` names them. */
export interface InspectedImage {
  RepoTags: string[] | null;
  Os: string;
  Architecture: string;
  Created?: string;
  Config: Record<string, unknown> | null;
  RootFS: { Layers?: string[] };
}

// Each version of Docker adds other fields of its own to these.
const SETTINGS = [
  ...['User', 'Env', 'Entrypoint', 'Cmd', 'WorkingDir', 'Labels'],
  ...['ExposedPorts', 'Volumes', 'StopSignal', 'Healthcheck'],
];

export function imageFromConfig(
  name: string,
  { os, architecture, created = '', config, rootfs }: ImageConfig,
): Image {
  const layers = rootfs.diff_ids ?? [];
  const platform = `${os}/${architecture}`;
  // Before version 25, Docker does not show a health check's `StartInterval`.
  const settings = JSON.stringify(
    SETTINGS.map((setting) => config?.[setting]),
    (key, value: unknown) => (key === 'StartInterval' ? undefined : canonical(value)),
  );
  const createdAt = Math.max(Date.parse(created) || 0, 0);
  return { name, layers, platform, fingerprint: [platform, createdAt, ...layers, settings].join(' ') };
}

export function findImage(inspected: readonly InspectedImage[], name: string): Image | undefined {
  const found = inspected.find(({ RepoTags }) => hasTag(RepoTags, name));
  if (!found) return undefined;
  const { Os: os, Architecture: architecture, Created: created, Config: config, RootFS } = found;
  return imageFromConfig(name, { os, architecture, created, config, rootfs: { diff_ids: RootFS.Layers } });
}

/** Sorts an object's keys, and makes all empty values alike. */
function canonical(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value || null;
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  if (entries.length === 0) return null;
  return Array.isArray(value) ? value : Object.fromEntries(entries);
}

/** Checks a name, and adds the tag `latest` if it has none. Without a tag, `docker save` takes all tags. */
export function withTag(name: unknown): string {
  if (typeof name !== 'string' || !/^[a-z\d[][\w.:/[\]-]*$/i.test(name))
    throw new UsageError(
      "sendImage takes h, and then an image's name and tag: sendImage(h, 'shop:v42'). Name an id or a digest with docker tag first.",
    );
  return repositoryOf(name) === name ? `${name}:latest` : name;
}

export function repositoryOf(name: string): string {
  return name.replace(/:[^:/]*$/, '');
}

/** Adds what Docker implies: `redis:7` is `docker.io/library/redis:7`. */
export function fullName(name: string): string {
  const path = name.replace(/^(index\.)?docker\.io\//, '');
  if (!path.includes('/')) return `docker.io/library/${path}`;
  return /^([^/]*[.:][^/]*|localhost)\//.test(path) ? path : `docker.io/${path}`;
}

export function hasTag(tags: readonly string[] | null, name: string): boolean {
  return (tags ?? []).some((tag) => fullName(tag) === fullName(name));
}

/** Counts the layers that an engine has already. It can reuse a layer only on top of the same lower layers. */
export function countSharedLayers(layers: readonly string[], others: readonly (readonly string[])[]): number {
  return others.reduce((most, other) => {
    const firstDifference = layers.findIndex((layer, index) => layer !== other[index]);
    return Math.max(most, firstDifference < 0 ? layers.length : firstDifference);
  }, 0);
}
