// The output of `docker save`, in a temporary file on this machine.
import { createWriteStream } from 'node:fs';
import { mkdtemp, open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { HostContext } from 'salticid-ci';
import { createReader, MAX_READ, readEntries, readRange, type Slice } from './tar.js';

const ARCHIVES = Symbol('saved archives');

export interface SavedArchive {
  whole: Slice;
  entries: Map<string, Slice>;
  /** Unpacks an entry into a temporary file, once. */
  gunzip: (entry: Slice) => Promise<Slice>;
}

interface SharedArchive {
  saving: Promise<SavedArchive>;
  files: FileHandle[];
  users: number;
}

/** Runs `block` with the saved images. Hosts that ask for the same `key` meanwhile share one archive. */
export async function withSavedArchive<T>(
  h: HostContext,
  { names, key }: { names: readonly string[]; key: string },
  block: (archive: SavedArchive) => Promise<T>,
): Promise<T> {
  const archives = h.store(ARCHIVES, () => new Map<string, SharedArchive>(), { scope: 'run' });
  const files: FileHandle[] = [];
  const shared = archives.get(key) ?? { saving: save(h, names, files), files, users: 0 };
  archives.set(key, shared);
  shared.users++;
  try {
    // The host that began to save may have been stopped. That is no reason for this one to fail.
    const saving =
      shared.files === files ? shared.saving : shared.saving.catch(() => save(h, names, shared.files));
    return await block(await saving);
  } finally {
    if (--shared.users === 0) {
      archives.delete(key);
      await Promise.all(shared.files.map((file) => file.close()));
    }
  }
}

async function save(h: HostContext, names: readonly string[], files: FileHandle[]): Promise<SavedArchive> {
  const whole = await temporaryFile(files, (path) => h.local`docker save --output ${path} ${names}`);
  const entries = new Map<string, Slice>();
  const links = new Map<string, string>();
  for (const { path, link, offset, size } of readEntries(createReader(whole), whole.size)) {
    if (link === undefined) entries.set(path, { file: whole.file, start: offset, size });
    else links.set(path, posix.join(posix.dirname(path), link));
  }
  // Before version 25, Docker saves a repeated layer as a link.
  for (const [path, target] of links) {
    const entry = entries.get(target);
    if (entry) entries.set(path, entry);
  }

  const unpacked = new Map<Slice, Promise<Slice>>();
  const gunzip = (entry: Slice): Promise<Slice> => {
    const unpack = (path: string): Promise<void> =>
      pipeline(copyChunks(entry), createGunzip({ chunkSize: MAX_READ / 4 }), createWriteStream(path));
    const slice = unpacked.get(entry) ?? temporaryFile(files, unpack);
    unpacked.set(entry, slice);
    return slice;
  };
  return { whole, entries, gunzip };
}

function* copyChunks(slice: Slice): Generator<Buffer> {
  for (const chunk of readRange(createReader(slice), 0, slice.size)) yield Buffer.from(chunk);
}

/** Opens the file that `write` makes, and deletes its name at once, so that even a killed run leaves nothing. */
async function temporaryFile(files: FileHandle[], write: (path: string) => Promise<unknown>): Promise<Slice> {
  const folder = await mkdtemp(join(process.env.RUNNER_TEMP || tmpdir(), 'salticid-image-'));
  try {
    await write(join(folder, 'archive'));
    const file = await open(join(folder, 'archive'));
    files.push(file);
    return { file, start: 0, size: (await file.stat()).size };
  } finally {
    // Windows may refuse while the file is open.
    await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }
}
