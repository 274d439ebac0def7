// Reads which images and layers a host's engine has, and checks that an image has arrived.
import type { HostContext } from 'salticid-ci';
import { dockerCommand, notInstalledError } from '../docker/docker.js';
import { QUIET } from '../probe.js';
import { findImage, type Image, type InspectedImage } from './image.js';
import { chooseSources, parseCache, READ_CACHE, readIndexes, type LayerCache } from './layer-cache.js';

/** Inspecting takes time, so only the newest images are searched for layers. */
const MAX_IMAGES = 100;

export interface HostEngine {
  platform: string;
  /** The layers of each of its images. */
  layerLists: string[][];
  /** `undefined` if this host cannot patch layers. */
  cache: LayerCache | undefined;
  /** The index of each copy to patch from, by the layer's digest. */
  indexes: Map<string, Buffer>;
}

/** Returns those of the named images that the host has. */
export async function readHostImages(h: HostContext, names: readonly string[]): Promise<InspectedImage[]> {
  const { stdout } = await h.exec(`command -v docker || exit 0\n${inspectScript(h, names)}`, QUIET);
  if (stdout === '') throw notInstalledError(h);
  return parseInspected(stdout);
}

/** Reads what the host has that can shorten the transfer of `images`. */
export async function readHostEngine(h: HostContext, images: readonly Image[]): Promise<HostEngine> {
  const script = `docker version --format 'platform {{.Server.Os}}/{{.Server.Arch}}'
ids=$(docker image ls -q | sed -n 1,${MAX_IMAGES}p)
[ -z "$ids" ] || docker image inspect --format 'layers {{json .RootFS.Layers}}' $ids 2>/dev/null || true
${READ_CACHE}`;
  const { stdout } = await h.exec(script, QUIET);
  const cache = parseCache(stdout);
  return {
    platform: /^platform (.*)$/m.exec(stdout)?.[1] ?? '',
    layerLists: (stdout.match(/^layers .*$/gm) ?? []).map((line) => line.match(/sha256:\w+/g) ?? []),
    cache,
    indexes: cache ? await readIndexes(h, cache, chooseSources(cache, images)) : new Map<string, Buffer>(),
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
