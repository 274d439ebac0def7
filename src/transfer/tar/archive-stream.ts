import { createHash } from 'node:crypto';
import type { TransferContext } from '../context.js';
import { totalSize, VERSION_FIELDS, type LocalEntry } from '../entry.js';
import { readFileChunks } from '../local/read-file.js';
import type { FileProgress, ProgressTracker } from '../progress-tracker.js';
import { END_MARKER, STAGED_TREE } from '../transports/shell/tree-script.js';
import { chooseCodec, takeSample } from './choose-codec.js';
import { blocksToStream, toBlocks, type CompressibleInput } from './compress.js';
import { TarArchive, type ExtraFile } from './pack.js';

// An uncompressed archive is cached for other hosts only if its files are smaller than this on average.
// Larger files are read as fast from their source as from the cache.
const SMALL_FILE_BYTES = 64 * 1024;

/** Packs entries for the script that installs a tree. Hosts that are sent the same archive share the work. */
export async function createArchiveStream(
  context: TransferContext,
  entries: readonly LocalEntry[],
  { extras = [], hostHasZstd }: { extras?: readonly ExtraFile[]; hostHasZstd?: boolean } = {},
): Promise<CompressibleInput> {
  const { chunkSize, host, shared } = context;
  const archive = new TarArchive(entries, STAGED_TREE, END_MARKER, extras);
  const size = totalSize(entries) + totalSize(extras);
  const sample = (): Buffer =>
    takeSample([...entries, ...extras], size, (file, start, end) =>
      'read' in file ? file.read(start, end) : readFileChunks(file, chunkSize, start, end),
    );
  const codec = await chooseCodec(context, { size, padding: archive.length() - size, sample }, hostHasZstd);
  const hasSmallFiles = size < entries.length * SMALL_FILE_BYTES;
  const open: CompressibleInput['open'] = (used) => {
    host.log('debug', `sending a tar stream${used ? `, compressed with ${used.program}` : ''}`);
    const pack = (): ReturnType<typeof toBlocks> => toBlocks(archive.chunks(chunkSize), used);
    const isShared = host.hostCount > 1 && (used !== undefined || hasSmallFiles);
    return blocksToStream(
      isShared ? shared.spooled(archiveCacheKey(entries, extras, [used?.program, chunkSize]), pack) : pack(),
      trackFileProgress(archive.files(), context.progress),
    );
  };
  return { codec, open };
}

function archiveCacheKey(
  entries: readonly LocalEntry[],
  extras: readonly ExtraFile[],
  settings: unknown[],
): string {
  const hash = createHash('sha256').update(settings.join());
  for (const entry of entries)
    hash.update(
      ['', entry.path, entry.mode, entry.source, ...VERSION_FIELDS.map((field) => entry[field])].join('\0'),
    );
  for (const { path, size, cacheKey } of extras) hash.update(`\0\0${path}\0${size}\0${cacheKey}`);
  return hash.digest('hex');
}

/** Returns a callback that converts progress through the archive into progress for each file. */
function trackFileProgress(
  files: ReturnType<TarArchive['files']>,
  progress: ProgressTracker,
): (bytes: number) => void {
  let [file, position] = [files.next().value, 0];
  let current: FileProgress | undefined;
  return (bytes) => {
    const from = position;
    position += bytes;
    for (; file && file.start <= position; file = files.next().value) {
      const end = file.start + file.entry.size;
      current ??= progress.startFile(file.entry.path, file.entry.size);
      current.advance(Math.min(end, position) - Math.max(file.start, from));
      if (end > position) return;
      current = undefined;
    }
  };
}
