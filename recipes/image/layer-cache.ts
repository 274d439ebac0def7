// The copies of sent layers that a host keeps, to patch the next image from. They can be deleted at any time.
//
// In ~/.cache/salticid/layers, HASH.tar is a layer and HASH.index its index. KEY.image lists the layers of the
// image that was last sent to one repository. A layer that no such list names is deleted.
import { createHash } from 'node:crypto';
import type { HostContext } from 'salticid-ci';
import { fullName, repositoryOf, type Image } from './image.js';
import { MAX_INDEX_BYTES } from './patch.js';
import { hexOf } from './receiver.js';

const MAX_BYTES = 4 * 1024 ** 3;
/** The copies never take more than this share of the space that would be free without them. */
const MAX_SHARE_OF_FREE_SPACE = 0.2;
const MAX_AGE_DAYS = 30;

export interface LayerCache {
  folder: string;
  freeBytes: number;
  /** The sizes of each copy and its index, by the layer's digest. */
  copies: Map<string, { size: number; indexSize: number }>;
  /** The layers of each repository's last image, by its key. The latest comes first. */
  images: Map<string, string[]>;
}

type NamedLayers = Pick<Image, 'name' | 'layers'>;

/** Prints what `parseCache` reads. It prints nothing if the host lacks a program, or cannot have the folder. */
export const READ_CACHE = `(
  for program in perl gzip sha256sum; do command -v $program >/dev/null || exit 0; done
  folder=\${XDG_CACHE_HOME:-$HOME/.cache}/salticid/layers
  { mkdir -p "$folder" && chmod 700 "$folder" && cd "$folder"; } 2>/dev/null || exit 0
  find . -type f \\( -name '*.partial' -mmin +60 -o -name '*.image' -mtime +${MAX_AGE_DAYS} \\) -exec rm -f {} +
  echo "folder $PWD"
  df -Pk . | { read -r _; read -r _ _ _ free _; echo "free $free"; }
  perl -e 'print "file $_ ", -s $_ || 0, "\\n" for grep -f, glob "*"' 2>/dev/null
  for list in $(ls -t | grep '[.]image$'); do echo image "\${list%.image}" $(cat "$list"); done
) || true`;

export function parseCache(output: string): LayerCache | undefined {
  const folder = /^folder (.+)$/m.exec(output)?.[1];
  if (folder === undefined) return undefined;
  const sizeOf = (file: string): number =>
    Number(new RegExp(`^file ${file} (\\d+)$`, 'm').exec(output)?.[1] ?? 0);
  const copies = [...output.matchAll(/^file ([\da-f]{64})\.tar (\d+)$/gm)].map(
    ([, hex = '', size]) =>
      [`sha256:${hex}`, { size: Number(size), indexSize: sizeOf(`${hex}.index`) }] as const,
  );
  const images = [...output.matchAll(/^image ([\da-f]+) (.*)$/gm)].map(
    ([, key = '', list = '']) => [key, list.match(/sha256:[\da-f]{64}/g) ?? []] as [string, string[]],
  );
  const freeBytes = Number(/^free (\d+)$/m.exec(output)?.[1] ?? 0) * 1024;
  return { folder, freeBytes, copies: new Map(copies), images: new Map(images) };
}

/**
 * Chooses the copies to patch from: the layers of each repository's last image that the new one has replaced.
 * A new repository, such as a preview's, borrows those of the image that was sent last.
 */
export function chooseSources(cache: LayerCache, images: readonly NamedLayers[]): string[] {
  const [latest = []] = cache.images.values();
  const replaced = images.flatMap(({ name, layers }) =>
    (cache.images.get(keyOf(name)) ?? latest).filter((layer) => !layers.includes(layer)).reverse(),
  );
  const indexSize = (layer: string): number | undefined => cache.copies.get(layer)?.indexSize || undefined;
  return takeWhatFits(replaced, indexSize, MAX_INDEX_BYTES);
}

/**
 * Chooses the copies to have after these images are sent. Later images come first, and their upper layers,
 * which change most often. `sentSizes` has the layers that pass through the receiver.
 */
export function chooseKept(
  cache: LayerCache,
  images: readonly NamedLayers[],
  sentSizes: ReadonlyMap<string, number>,
): Set<string> {
  const used = [...cache.copies.values()].reduce((sum, { size }) => sum + size, 0);
  const limit = Math.min(MAX_BYTES, (cache.freeBytes + used) * MAX_SHARE_OF_FREE_SPACE);
  const replaced = images.map(({ name }) => keyOf(name));
  const others = [...cache.images].filter(([key]) => !replaced.includes(key)).map(([, layers]) => layers);
  const wanted = [...images.map(({ layers }) => layers), ...others].flatMap((layers) => layers.toReversed());
  return new Set(
    takeWhatFits(wanted, (layer) => sentSizes.get(layer) ?? cache.copies.get(layer)?.size, limit),
  );
}

/** Builds the script that records these images, and deletes the copies that are not `kept`. */
export function updateCacheScript(
  h: HostContext,
  cache: LayerCache,
  images: readonly NamedLayers[],
  kept: ReadonlySet<string>,
): string {
  const keys = new Set(images.map(({ name }) => keyOf(name)));
  const record = [...keys].map((key) => {
    const layers = images.filter(({ name }) => keyOf(name) === key).flatMap((image) => image.layers);
    return `echo ${layers.join(' ')} >${key}.image`;
  });
  const remove = [...cache.copies.keys()]
    .filter((layer) => !kept.has(layer))
    .map((layer) => `rm -f ${hexOf(layer)}.tar ${hexOf(layer)}.index`);
  return `(cd ${h.quote(cache.folder)} || exit; ${[...remove, ...record].join('; ')}) || true`;
}

/** Builds the script that deletes copies which may be damaged. */
export function discardScript(h: HostContext, cache: LayerCache, layers: readonly string[]): string {
  const files = layers.flatMap((layer) =>
    ['tar', 'index'].map((type) => `${cache.folder}/${hexOf(layer)}.${type}`),
  );
  return `rm -f -- ${files.map(h.quote).join(' ')} || true`;
}

/** A copy whose index cannot be read is left out. */
export async function readIndexes(
  h: HostContext,
  cache: LayerCache,
  layers: readonly string[],
): Promise<Map<string, Buffer>> {
  const read = (layer: string): Promise<Buffer> =>
    h
      .download(`${cache.folder}/${hexOf(layer)}.index`, undefined, { maxBytes: MAX_INDEX_BYTES })
      .catch(() => Buffer.alloc(0));
  return new Map(await Promise.all(layers.map(async (layer) => [layer, await read(layer)] as const)));
}

function keyOf(name: string): string {
  return createHash('sha256')
    .update(repositoryOf(fullName(name)))
    .digest('hex')
    .slice(0, 16);
}

function takeWhatFits(
  layers: string[],
  sizeOf: (layer: string) => number | undefined,
  limit: number,
): string[] {
  let total = 0;
  return [...new Set(layers)].filter((layer) => {
    const size = sizeOf(layer) ?? Infinity;
    if (total + size > limit) return false;
    total += size;
    return true;
  });
}
