import { OWNER_RWX, type LocalEntry, type ReadableContent } from '../entry.js';
import { readFileChunks, readSmallFile } from '../local/read-file.js';
import { encodeHeader, TAR_BLOCK_SIZE, type HeaderFields } from './header.js';
import { joinChunks } from './join-chunks.js';

const MAX_HEADER_NAME_BYTES = 99;
const END_LENGTH = 2 * TAR_BLOCK_SIZE;

export function paddingAfter(size: number): number {
  return (TAR_BLOCK_SIZE - (size % TAR_BLOCK_SIZE)) % TAR_BLOCK_SIZE;
}

/** A file that the host's script needs, and that is no part of the uploaded tree. */
export interface ExtraFile extends ReadableContent {
  path: string;
  /** Differs for different contents. */
  cacheKey: string;
}

/**
 * A tar archive with `entries` inside `directory`, and then `extras`. It ends with the empty file `endMarker`,
 * so the host can check that the whole archive arrived.
 */
export class TarArchive {
  constructor(
    private readonly entries: readonly LocalEntry[],
    private readonly directory: string,
    private readonly endMarker: string,
    private readonly extras: readonly ExtraFile[] = [],
  ) {}

  /** Yields the offset of each file's content. */
  *files(): Generator<{ entry: LocalEntry; start: number }, undefined> {
    let offset = 0;
    for (const entry of this.entries) {
      offset += this.#headerLength(entry);
      if (entry.kind === 'file') yield { entry, start: offset };
      offset += entry.size + paddingAfter(entry.size);
    }
  }

  length(): number {
    let length = TAR_BLOCK_SIZE + END_LENGTH;
    for (const entry of this.entries)
      length += this.#headerLength(entry) + entry.size + paddingAfter(entry.size);
    for (const { size } of this.extras) length += TAR_BLOCK_SIZE + size + paddingAfter(size);
    return length;
  }

  /** Yields the archive's bytes. Small pieces are joined, because each write to a channel costs a packet. */
  chunks(chunkSize: number): Generator<Buffer> {
    return joinChunks(this.#pieces(chunkSize), chunkSize);
  }

  *#pieces(chunkSize: number): Generator<Buffer> {
    for (const entry of this.entries) {
      yield encodeEntryHeader(entry, this.directory);
      if (entry.kind !== 'file') continue;
      yield* entry.size < chunkSize ? [readSmallFile(entry)] : readFileChunks(entry, chunkSize);
      yield Buffer.alloc(paddingAfter(entry.size));
    }
    for (const { path, size, read } of this.extras) {
      yield encodeHeader({ name: path, type: 'file', size });
      yield* read(0, size);
      yield Buffer.alloc(paddingAfter(size));
    }
    yield encodeHeader({ name: this.endMarker, type: 'file', size: 0 });
    yield Buffer.alloc(END_LENGTH);
  }

  #headerLength({ path, link = '' }: LocalEntry): number {
    return TAR_BLOCK_SIZE + longNameRecordLength(`${this.directory}/${path}`) + longNameRecordLength(link);
  }
}

/** Returns all that comes before an entry's content. */
export function encodeEntryHeader(entry: LocalEntry, directory: string): Buffer {
  const { kind, size, link = '' } = entry;
  const name = `${directory}/${entry.path}`;
  const mode = kind === 'directory' ? entry.mode | OWNER_RWX : entry.mode;
  if (kind === 'other') throw new Error(`${name} cannot be put in an archive.`);
  const longLink = encodeLongName(link, 'longLink');
  const longName = encodeLongName(name, 'longName');
  const header = encodeHeader({
    name: longName ? 'long' : name,
    link: longLink ? 'long' : link,
    type: kind,
    mode,
    size,
    mtime: entry.mtime,
  });
  if (!longLink && !longName) return header;
  return Buffer.concat([longLink, longName, header].filter((record) => record !== undefined));
}

/**
 * Returns a GNU long-name record if `text` does not fit in a header. Every tar reads GNU long names as plain
 * bytes, while a pax header would be converted to the host's locale.
 */
function encodeLongName(text: string, type: HeaderFields['type']): Buffer | undefined {
  const length = longNameRecordLength(text);
  if (length === 0) return undefined;
  const record = Buffer.alloc(length);
  record.set(encodeHeader({ name: '././@LongLink', type, size: Buffer.byteLength(text) + 1 }));
  record.write(text, TAR_BLOCK_SIZE);
  return record;
}

function longNameRecordLength(text: string): number {
  const length = Buffer.byteLength(text);
  return length <= MAX_HEADER_NAME_BYTES ? 0 : TAR_BLOCK_SIZE + length + 1 + paddingAfter(length + 1);
}
