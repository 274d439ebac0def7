// Each image of a release has a tag of ours on the host, which nothing else moves or removes.
import { digest } from '../model.js';

export interface Image {
  /** The name in the Compose file, if the image is not built. */
  name: string | undefined;
  /** Our tag. */
  tag: string;
  /** Equal for two images with the same layers and settings, whatever engine holds them. */
  identity: string;
  /** `undefined` in a plan that has not seen the image. */
  exposedPorts: number[] | undefined;
  /** The paths of its `VOLUME` instructions. */
  volumes: string[];
}

/** By service. */
export type Images = Record<string, Image>;

export type ImageFacts = Pick<Image, 'identity' | 'exposedPorts' | 'volumes'> & {
  id: string;
  platform: string;
};

export const INSPECT = ['image', 'inspect', '--format', '{{json .}}'];

/** Labels are left out. They name the commit or the version of Compose, and change nothing that runs. */
const SETTINGS = [
  'Env',
  'Cmd',
  'Entrypoint',
  'User',
  'WorkingDir',
  'ExposedPorts',
  'Volumes',
  'Healthcheck',
  'StopSignal',
];

interface Inspected {
  Id: string;
  Os: string;
  Architecture: string;
  RootFS: { Layers?: string[] };
  Config: Partial<Record<string, object | string | null>> | null;
}

/** Parses one line of what `docker` prints for `INSPECT`. */
export function parseImage(line: string): ImageFacts {
  const { Id, Os, Architecture, RootFS, Config } = JSON.parse(line) as Inspected;
  // Engines differ in how they print a setting that is empty.
  const settings = SETTINGS.map((key) =>
    Object.keys(Config?.[key] ?? '').length > 0 ? Config?.[key] : null,
  );
  return {
    id: Id,
    platform: `${Os}/${Architecture}`,
    identity: digest([RootFS.Layers, settings]),
    exposedPorts: Object.keys(Config?.ExposedPorts ?? {}).map((port) => parseInt(port)),
    volumes: Object.keys(Config?.Volumes ?? {}),
  };
}

export function toImage(
  name: string | undefined,
  tag: string,
  { identity, exposedPorts, volumes }: ImageFacts,
): Image {
  return { name, tag, identity, exposedPorts, volumes };
}

/** Stands in for an image that a plan cannot see. */
export function unknownImage(name: string | undefined): Image {
  return { name, tag: 'unknown', identity: 'unknown', exposedPorts: undefined, volumes: [] };
}

/** No registry can have a name under `.invalid`, so a missing image is never pulled from a stranger. */
export function repositoryOf(project: string, service: string): string {
  return `${repositoryPrefix(project)}${pathPart(service)}`;
}

export function repositoryPrefix(project: string): string {
  return `salticid.invalid/${pathPart(project)}/`;
}

function pathPart(name: string): string {
  if (/^[a-z\d]+(?:(?:[._]|-+)[a-z\d]+)*$/.test(name)) return name;
  return `${name.toLowerCase().replace(/[^a-z\d]/g, '')}${digest(name).slice(0, 6)}`;
}
