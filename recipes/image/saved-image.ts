// Finds an image's configuration and layers in the archive of `docker save`.
import { fullName, hasTag, imageFromConfig, type Image, type ImageConfig } from './image.js';
import type { SavedArchive } from './saved-archive.js';
import type { Slice } from './tar.js';

export interface SavedImage extends Image {
  /** The configuration file, byte for byte. */
  config: Buffer;
  /** One for each of `layers`. */
  blobs: LayerBlob[];
}

export interface LayerBlob {
  /** The digest of the uncompressed layer. */
  layer: string;
  /** The digest of `content`. */
  digest: string;
  compression: 'gzip' | 'zstd' | undefined;
  content: Slice;
}

interface ImagePaths {
  Config: string;
  Layers: string[] | null;
}

/** An OCI index or manifest. */
interface Manifest {
  manifests?: { digest: string; annotations?: Record<string, string> }[];
  config?: { digest: string };
  layers?: { digest: string }[];
}

/** Of an image for several platforms, it takes that for `platform`. Gives `undefined` for an unknown format. */
export async function readSavedImage(
  archive: SavedArchive,
  name: string,
  platform: string,
): Promise<SavedImage | undefined> {
  const listed = await readJson<(ImagePaths & { RepoTags: string[] | null })[]>(archive, 'manifest.json');
  const usual = listed?.find(({ RepoTags }) => hasTag(RepoTags, name));
  const index = await readJson<Manifest>(archive, 'index.json');
  const named = index?.manifests?.filter(
    ({ annotations }) => annotations?.['io.containerd.image.name'] === fullName(name),
  );
  const candidates = [...(usual ? [usual] : []), ...(await findImages(archive, named))];
  const images = await Promise.all(candidates.map((paths) => readImage(archive, name, paths)));
  return images.find((image) => image?.platform === platform) ?? images[0];
}

export function blobPath(digest: string): string {
  return `blobs/${digest.replace(':', '/')}`;
}

async function findImages(
  archive: SavedArchive,
  manifests: Manifest['manifests'] = [],
): Promise<ImagePaths[]> {
  const found: ImagePaths[] = [];
  for (const { digest } of manifests) {
    const {
      config,
      layers = [],
      manifests: nested,
    } = (await readJson<Manifest>(archive, blobPath(digest))) ?? {};
    if (config)
      found.push({ Config: blobPath(config.digest), Layers: layers.map((layer) => blobPath(layer.digest)) });
    found.push(...(await findImages(archive, nested)));
  }
  return found;
}

async function readImage(
  archive: SavedArchive,
  name: string,
  paths: ImagePaths,
): Promise<SavedImage | undefined> {
  const entry = archive.entries.get(paths.Config);
  if (!entry) return undefined;
  const config = await readStart(entry, entry.size);
  const parsed = JSON.parse(config.toString()) as Partial<ImageConfig>;
  if (!parsed.rootfs) return undefined;
  const image = imageFromConfig(name, parsed as ImageConfig);
  const blobs: LayerBlob[] = [];
  for (const [position, layer] of image.layers.entries()) {
    const path = paths.Layers?.[position] ?? '';
    const content = archive.entries.get(path);
    if (!content || !/^sha256:[\da-f]{64}$/.test(layer)) return undefined;
    const magic = (await readStart(content, 4)).toString('hex');
    const compression = magic.startsWith('1f8b08') ? 'gzip' : magic === '28b52ffd' ? 'zstd' : undefined;
    blobs.push({ layer, digest: compression ? `sha256:${path.slice(-64)}` : layer, compression, content });
  }
  return { ...image, config, blobs };
}

async function readJson<T>({ entries }: SavedArchive, path: string): Promise<T | undefined> {
  const entry = entries.get(path);
  return entry && (JSON.parse((await readStart(entry, entry.size)).toString()) as T);
}

async function readStart({ file, start }: Slice, length: number): Promise<Buffer> {
  return (await file.read(Buffer.alloc(length), 0, length, start)).buffer;
}
