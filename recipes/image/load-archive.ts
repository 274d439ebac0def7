// Builds the archive that `docker load` gets. It has the images' own configuration files, and only the layers
// that the engine lacks. The classic store reads its manifest.json, and the containerd store its index.json.
import { createHash } from 'node:crypto';
import type { HostEngine } from './host-engine.js';
import { countSharedLayers, fullName } from './image.js';
import { patchLayer, type PieceFinder } from './patch.js';
import type { Instruction } from './receiver.js';
import type { SavedArchive } from './saved-archive.js';
import { blobPath, type LayerBlob, type SavedImage } from './saved-image.js';
import { BLOCK, createReader, fileHeader, paddingFor, readRange } from './tar.js';

const OCI = 'application/vnd.oci.image';

/** How the layers go to a host that can patch. */
export interface Patching {
  findPiece: PieceFinder | undefined;
  /** The layers whose copy the host has. */
  copies: ReadonlyMap<string, { size: number }>;
  /** The layers whose copy it should have afterwards. */
  kept: ReadonlySet<string>;
}

/**
 * Returns the layers that the engine lacks, or with `withShared` all. For a host that can patch, the new ones are
 * uncompressed. A shared one keeps the form in which later archives will name it.
 */
export async function layersToSend(
  archive: SavedArchive,
  images: readonly SavedImage[],
  { layerLists, cache }: HostEngine,
  withShared: boolean,
): Promise<LayerBlob[]> {
  const lacked = images.flatMap(({ layers, blobs }) => blobs.slice(countSharedLayers(layers, layerLists)));
  const wanted = withShared ? images.flatMap(({ blobs }) => blobs) : lacked;
  const sent: LayerBlob[] = [];
  for (const blob of new Map(wanted.map((blob) => [blob.layer, blob])).values()) {
    const isPlain = cache && (lacked.includes(blob) || cache.copies.has(blob.layer));
    const content = isPlain && blob.compression === 'gzip' && (await archive.gunzip(blob.content));
    sent.push(content ? { ...blob, digest: blob.layer, compression: undefined, content } : blob);
  }
  return sent;
}

/** Without `patching`, it yields only bytes. The manifests come last, so that a cut-off archive loads nothing. */
export function* loadArchive(
  images: readonly SavedImage[],
  missing: readonly LayerBlob[],
  patching?: Patching,
): Generator<Instruction> {
  for (const blob of missing) {
    const { content } = blob;
    yield fileHeader(blobPath(blob.digest), content.size);
    if (patching && !blob.compression) yield* layerInstructions(blob, patching);
    else yield* readRange(createReader(content), 0, content.size);
    yield Buffer.alloc(paddingFor(content.size));
  }
  for (const [path, content] of describeImages(images, missing, patching?.copies))
    yield* [fileHeader(path, content.length), content, Buffer.alloc(paddingFor(content.length))];
  yield Buffer.alloc(2 * BLOCK);
}

function* layerInstructions(
  { layer, content }: LayerBlob,
  { findPiece, copies, kept }: Patching,
): Generator<Instruction> {
  if (copies.has(layer)) {
    yield { begin: layer, check: true, keep: false };
    yield { layer, offset: 0, length: content.size };
    yield { index: Buffer.alloc(0) };
  } else if (findPiece || kept.has(layer)) {
    yield { begin: layer, check: findPiece !== undefined, keep: kept.has(layer) };
    yield* patchLayer(content, findPiece ?? (() => undefined));
  } else yield* readRange(createReader(content), 0, content.size);
}

/** Returns the archive's files other than layers, by path. */
function describeImages(
  images: readonly SavedImage[],
  missing: readonly LayerBlob[],
  copies: Patching['copies'] | undefined,
): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  const json = (value: unknown): Buffer => Buffer.from(JSON.stringify(value));
  const addBlob = (type: string, content: Buffer) => {
    const digest = `sha256:${createHash('sha256').update(content).digest('hex')}`;
    files.set(blobPath(digest), content);
    return { mediaType: `${OCI}.${type}.v1+json`, digest, size: content.length };
  };
  // A layer is named in the form in which the engine got it, so that `docker save` works there too.
  const describeLayer = (saved: LayerBlob) => {
    const sent = missing.find(({ layer }) => layer === saved.layer);
    const copy = sent ? undefined : copies?.get(saved.layer);
    if (copy) return { mediaType: `${OCI}.layer.v1.tar`, digest: saved.layer, size: copy.size };
    const { compression, digest, content } = sent ?? saved;
    return {
      mediaType: `${OCI}.layer.v1.tar${compression ? `+${compression}` : ''}`,
      digest,
      size: content.size,
    };
  };

  const described = images.map((image) => {
    const { name } = image;
    const [config, layers] = [addBlob('config', image.config), image.blobs.map(describeLayer)];
    const manifest = json({ schemaVersion: 2, mediaType: `${OCI}.manifest.v1+json`, config, layers });
    const annotations = {
      'io.containerd.image.name': fullName(name),
      'org.opencontainers.image.ref.name': name.slice(name.lastIndexOf(':') + 1),
    };
    return {
      forIndex: { ...addBlob('manifest', manifest), annotations },
      forList: {
        Config: blobPath(config.digest),
        RepoTags: [name],
        Layers: layers.map(({ digest }) => blobPath(digest)),
      },
    };
  });
  const manifests = described.map(({ forIndex }) => forIndex);
  return files
    .set('oci-layout', json({ imageLayoutVersion: '1.0.0' }))
    .set('index.json', json({ schemaVersion: 2, mediaType: `${OCI}.index.v1+json`, manifests }))
    .set('manifest.json', json(described.map(({ forList }) => forList)));
}
