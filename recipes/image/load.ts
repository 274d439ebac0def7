// The two ways to load images into a host's engine. Each checks the result.
import type { HostContext } from 'salticid-ci';
import { QUIET } from '../probe.js';
import { compress } from './compress.js';
import { checkScript, findDifferent, type HostEngine } from './host-engine.js';
import type { Image } from './image.js';
import { chooseKept, discardScript, updateCacheScript } from './layer-cache.js';
import { loadArchive, missingLayers } from './load-archive.js';
import { createPieceFinder } from './patch.js';
import { encodeInstructions, RECEIVER } from './receiver.js';
import type { SavedArchive } from './saved-archive.js';
import type { SavedImage } from './saved-image.js';
import { createReader, readRange } from './tar.js';

const DOCKER_LOAD = 'docker load --quiet';

export interface LoadResult {
  sentBytes: number;
  /** Why the images are not on the host as they should be. */
  problem: string | undefined;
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
  const { cache, indexes } = engine;
  const missing = await missingLayers(archive, images, engine);
  if (!cache) return load(h, images, DOCKER_LOAD, loadArchive(images, missing) as Iterable<Buffer>);

  const { copies } = cache;
  const plain = missing.filter(({ compression }) => !compression);
  const kept = chooseKept(cache, images, new Map(plain.map(({ layer, content }) => [layer, content.size])));
  const findPiece = indexes.size > 0 ? createPieceFinder(indexes) : undefined;
  const script = `gzip -dc | LC_ALL=C perl -e ${h.quote(RECEIVER)} ${h.quote(cache.folder)} | ${DOCKER_LOAD}
${updateCacheScript(h, cache, images, kept)}`;
  const instructions = loadArchive(images, missing, { findPiece, copies, kept });
  const result = await load(h, images, script, encodeInstructions(instructions));
  if (result.problem !== undefined)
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
  if (!ok) return { sentBytes, problem: stderr.trim() || 'docker load failed' };
  const different = findDifferent(stdout, images);
  return { sentBytes, problem: different && `${different.name} differs from the image that was sent` };
}
