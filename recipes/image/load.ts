// The two ways to load images into a host's engine. Each checks the result.
import type { HostContext } from 'salticid-ci';
import { QUIET } from '../probe.js';
import { compress } from './compress.js';
import { checkScript, findDifferent, readHostEngine, type HostEngine } from './host-engine.js';
import type { Image } from './image.js';
import { chooseKept, discardScript, updateCacheScript } from './layer-cache.js';
import { layersToSend, loadArchive } from './load-archive.js';
import { createPieceFinder } from './patch.js';
import { encodeInstructions, RECEIVER } from './receiver.js';
import type { SavedArchive } from './saved-archive.js';
import type { LayerBlob, SavedImage } from './saved-image.js';
import { createReader, readRange } from './tar.js';

const DOCKER_LOAD = 'docker load --quiet';

export interface LoadResult {
  sentBytes: number;
  /** Why the images are not on the host as they should be. */
  problem: string | undefined;
  /** Whether Docker took the archive, and can make containers from it. */
  isLoaded: boolean;
}

/** Sends the archive of `docker save` as it is. */
export function loadAll(
  h: HostContext,
  { whole }: SavedArchive,
  images: readonly Image[],
): Promise<LoadResult> {
  return load(h, images, DOCKER_LOAD, readRange(createReader(whole), 0, whole.size));
}

/** Leaves out the layers that the host has, and patches the others from its copies of older ones. */
export async function loadChanges(
  h: HostContext,
  archive: SavedArchive,
  images: readonly SavedImage[],
  engine: HostEngine,
): Promise<LoadResult> {
  const first = await loadLayers(h, images, engine, await layersToSend(archive, images, engine, false));
  if (first.problem === undefined || !first.isLoaded) return first;
  // The containerd store of Docker 28 counts an image as incomplete if it has a layer only in another compression.
  const { cache } = await readHostEngine(h, []);
  const now = { ...engine, cache, indexes: new Map<string, Buffer>() };
  const second = await loadLayers(h, images, now, await layersToSend(archive, images, now, true));
  return { ...second, sentBytes: first.sentBytes + second.sentBytes };
}

async function loadLayers(
  h: HostContext,
  images: readonly SavedImage[],
  { cache, indexes }: HostEngine,
  missing: readonly LayerBlob[],
): Promise<LoadResult> {
  if (!cache) return load(h, images, DOCKER_LOAD, loadArchive(images, missing) as Iterable<Buffer>);

  const { copies } = cache;
  const plain = missing.filter(({ compression }) => !compression);
  const kept = chooseKept(cache, images, new Map(plain.map(({ layer, content }) => [layer, content.size])));
  const findPiece = indexes.size > 0 ? createPieceFinder(indexes) : undefined;
  const script = `gzip -dc | LC_ALL=C perl -e ${h.quote(RECEIVER)} ${h.quote(cache.folder)} | ${DOCKER_LOAD}
${updateCacheScript(h, cache, images, kept)}`;
  const instructions = loadArchive(images, missing, { findPiece, copies, kept });
  const result = await load(h, images, script, encodeInstructions(instructions));
  if (!result.isLoaded)
    await h.exec(discardScript(h, cache, [...indexes.keys(), ...missing.map(({ layer }) => layer)]));
  return result;
}

async function load(
  h: HostContext,
  images: readonly Image[],
  script: string,
  input: Iterable<Buffer>,
): Promise<LoadResult> {
  let sentBytes = 0;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of compress(input)) {
      sentBytes += chunk.length;
      yield chunk;
    }
  }
  const options = { ...QUIET, stdin: counted(), check: false };
  // The log names a slow script by its first line.
  const lines = ['# docker load', script, checkScript(h, images)];
  const { ok, stdout, stderr } = await h.exec(lines.join('\n'), options);
  if (!ok) return { sentBytes, isLoaded: false, problem: stderr.trim() || 'docker load failed' };
  const different = findDifferent(stdout, images);
  return {
    sentBytes,
    isLoaded: true,
    problem: different && `${different.name} differs from the image that was sent`,
  };
}
