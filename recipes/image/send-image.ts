import { UsageError, type HostContext } from 'salticid-ci';
import { PROBE, QUIET } from '../probe.js';
import { checkScript, readHostEngine, readHostImages, type HostEngine } from './host-engine.js';
import { findImage, withTag, type Image, type InspectedImage } from './image.js';
import { loadAll, loadChanges } from './load.js';
import { withSavedArchive, type SavedArchive } from './saved-archive.js';
import { readSavedImage } from './saved-image.js';

/**
 * Makes an image of this machine's Docker exist on the host under the same name, with no registry. It sends only
 * the layers that the host lacks, and of a rebuilt layer only the files that changed. For that, the host keeps
 * a copy of the last image's layers in `~/.cache/salticid/layers`. The result is checked, and in any doubt the
 * whole image is sent.
 * @example await sendImage(h, 'shop:v42');
 */
export function sendImage(h: HostContext, image: string): Promise<void> {
  return sendImages(h, [image]);
}

/** Sends several images at once, so that a layer which they share is sent once. */
export async function sendImages(h: HostContext, images: readonly string[]): Promise<void> {
  const names = [...new Set(images.map(withTag))];
  if (names.length === 0) return;
  await h.step(`send ${names.join(', ')}`, () => send(h, names), { effect: 'change' });
}

async function send(h: HostContext, names: string[]): Promise<void> {
  const [local, onHost] = await Promise.all([readLocalImages(h, names), readHostImages(h, names)]);
  const images = await withoutPresent(h, local, onHost);
  if (images.length === 0) {
    h.log(`the host has ${names.join(', ')} already`);
    return;
  }
  const wanted = { names: images.map(({ name }) => name), key: JSON.stringify(images) };
  // The host is read while the images are saved.
  const engine = readHostEngine(h, images);
  await Promise.all([
    engine,
    withSavedArchive(h, wanted, async (archive) => sendArchive(h, archive, images, await engine)),
  ]);
}

async function sendArchive(
  h: HostContext,
  archive: SavedArchive,
  local: Image[],
  engine: HostEngine,
): Promise<void> {
  const found = await Promise.all(local.map(({ name }) => readSavedImage(archive, name, engine.platform)));
  const saved = found.filter((image) => image !== undefined);
  const images = local.map((image, index) => found[index] ?? image);
  for (const { name, platform } of images.filter((image) => image.platform !== engine.platform))
    h.warn(
      `${name} is for ${platform}, so this host can run it only with emulation. Build it with --platform ${engine.platform}.`,
    );

  let result = saved.length === local.length ? await loadChanges(h, archive, saved, engine) : undefined;
  if (result?.problem !== undefined)
    h.log(`sending all layers, because the changes alone did not load: ${result.problem}`);
  if (!result || result.problem !== undefined) result = await loadAll(h, archive, images);
  const names = images.map(({ name }) => name).join(', ');
  if (result.problem !== undefined)
    throw new Error(
      `Docker on ${h.name} could not load ${names}. Check its free disk space, and its log: journalctl -u docker\n${result.problem}`,
    );
  h.log(`sent ${formatSize(result.sentBytes)} for ${names} (${formatSize(archive.whole.size)})`);
}

async function readLocalImages(h: HostContext, names: string[]): Promise<Image[]> {
  // For a missing image it fails, but still prints a list. Any other failure is thrown with its advice.
  const { stdout } = await h.local(PROBE)`docker image inspect ${names} || docker version >/dev/null`;
  const inspected = JSON.parse(stdout || '[]') as InspectedImage[];
  return names.map((name) => {
    const image = findImage(inspected, name);
    if (image) return image;
    throw new UsageError(
      `Docker on this machine has no image ${name}. Build or pull it first. With docker buildx build, add --load.`,
    );
  });
}

/** Leaves out the images that the host has under the same name, and can use. */
async function withoutPresent(h: HostContext, images: Image[], onHost: InspectedImage[]): Promise<Image[]> {
  const present = images.filter(
    ({ name, fingerprint }) => findImage(onHost, name)?.fingerprint === fingerprint,
  );
  if (present.length === 0) return images;
  const { ok } = await h.exec(checkScript(h, present), { ...QUIET, check: false });
  return ok ? images.filter((image) => !present.includes(image)) : images;
}

function formatSize(bytes: number): string {
  if (bytes < 1e5) return `${Math.ceil(bytes / 1000)} KB`;
  return `${(bytes / 1e6).toFixed(bytes < 1e7 ? 2 : 0)} MB`;
}
