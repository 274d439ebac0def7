// Reads which images and layers a host's engine has, and checks that an image has arrived.
import type { HostContext } from 'salticid-ci';
import { dockerCommand, notInstalledError } from '../docker/docker.js';
import { findImage, type Image, type InspectedImage } from './image.js';
import { parseCache, READ_CACHE, type LayerCache } from './layer-cache.js';

/** Inspecting takes time, so only the newest images are searched for layers. */
const MAX_IMAGES = 100;

export interface HostEngine {
  platform: string;
  /** The layers of each of its images. */
  layerLists: string[][];
  /** Those of the wanted images that it has. */
  images: InspectedImage[];
  /** `undefined` if this host cannot patch layers. */
  cache: LayerCache | undefined;
}

export async function readHostEngine(h: HostContext, names: readonly string[]): Promise<HostEngine> {
  const script = `command -v docker >/dev/null || exit 0
docker version --format 'platform {{.Server.Os}}/{{.Server.Arch}}'
ids=$(docker image ls -q | sed -n 1,${MAX_IMAGES}p)
[ -z "$ids" ] || docker image inspect --format 'layers {{json .RootFS.Layers}}' $ids 2>/dev/null || true
${inspectScript(h, names)}
${READ_CACHE}`;
  const { stdout } = await h.exec(script, { echo: false, pty: false });
  const platform = /^platform (.*)$/m.exec(stdout)?.[1];
  if (platform === undefined) throw notInstalledError(h);
  return {
    platform,
    layerLists: (stdout.match(/^layers .*$/gm) ?? []).map((line) => line.match(/sha256:\w+/g) ?? []),
    images: parseInspected(stdout),
    cache: parseCache(stdout),
  };
}

/**
 * Builds a script that fails unless a container can be made from each image, and prints what `findDifferent`
 * reads. The containerd store can list an image, and report its load as done, although a layer is missing.
 */
export function checkScript(h: HostContext, images: readonly Image[]): string {
  const create = ({ name, platform }: Image): string =>
    `id=$(docker create --pull never --network none --platform ${h.quote(platform)} --entrypoint true ${h.quote(name)})
docker rm --volumes "$id" >/dev/null`;
  const names = images.map(({ name }) => name);
  return [...images.map(create), inspectScript(h, names)].join('\n');
}

/** Returns an image that the host has in another form, or not at all. */
export function findDifferent(checkOutput: string, images: readonly Image[]): Image | undefined {
  const inspected = parseInspected(checkOutput);
  return images.find(({ name, fingerprint }) => findImage(inspected, name)?.fingerprint !== fingerprint);
}

function inspectScript(h: HostContext, names: readonly string[]): string {
  return `${dockerCommand(h, ['image', 'inspect', '--format', 'inspected {{json .}}', ...names])} 2>/dev/null || true`;
}

function parseInspected(output: string): InspectedImage[] {
  return [...output.matchAll(/^inspected (\{.*\})$/gm)].map(
    ([, json = '']) => JSON.parse(json) as InspectedImage,
  );
}
