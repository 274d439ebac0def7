import { OWNER_RWX, type LocalEntry } from '../entry.js';
import { readFileChunks, readFileInto } from '../local/read-file.js';
import { encodeHeader, TAR_BLOCK_SIZE, type HeaderFields } from './header.js';

const MAX_HEADER_NAME_BYTES = 99;
const END_LENGTH = 2 * TAR_BLOCK_SIZE;
// The last file of a chunk usually ends within this many bytes after the chunk's size.
const SPARE_BYTES = 16 * 1024;

export function paddingAfter(size: number): number {
  return (TAR_BLOCK_SIZE - (size % TAR_BLOCK_SIZE)) % TAR_BLOCK_SIZE;
}

/** A file that the host's script needs, and that is no part of the uploaded tree. */
export interface ExtraFile {
  path: string;
  size: number;
  read: (start: number, end: number) => Iterable<Buffer>;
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

  /** Returns the offset of each file's content, and the total length of the archive. */
  layout(): { files: { entry: LocalEntry; start: number }[]; length: number } {
    const files: { entry: LocalEntry; start: number }[] = [];
    let length = 0;
    for (const entry of this.entries) {
      length +=
        TAR_BLOCK_SIZE +
        longNameRecordLength(`${this.directory}/${entry.path}`) +
        longNameRecordLength(entry.link ?? '');
      if (entry.kind === 'file') files.push({ entry, start: length });
      length += entry.size + paddingAfter(entry.size);
    }
    for (const { size } of this.extras) length += TAR_BLOCK_SIZE + size + paddingAfter(size);
    return { files, length: length + TAR_BLOCK_SIZE + END_LENGTH };
  }

  /** Yields the archive's bytes. Small pieces are joined, because each write to a channel costs a packet. */
  *chunks(chunkSize: number): Generator<Buffer> {
    const joiner = new Joiner(chunkSize);
    for (const entry of this.entries) {
      const { kind, size } = entry;
      const header = encodeEntryHeader(entry, this.directory);
      if (size < chunkSize) {
        // Most of the time goes into small files, so they are read straight into their place.
        const start = joiner.reserve(header.length + size + paddingAfter(size));
        joiner.buffer.set(header, start);
        if (kind === 'file') readFileInto(entry, joiner.buffer, start + header.length);
        if (joiner.isFull) yield joiner.take();
      } else yield* joiner.join(header, readFileChunks(entry, chunkSize), size);
    }
    for (const { path, size, read } of this.extras)
      yield* joiner.join(encodeHeader({ name: path, type: 'file', size }), read(0, size), size);
    joiner.add(encodeHeader({ name: this.endMarker, type: 'file', size: 0 }));
    joiner.reserve(END_LENGTH);
    yield joiner.take();
  }
}

/** Collects the pieces of an archive until they make a chunk. */
class Joiner {
  /** The bytes after those that are reserved are zeros, and there is always at least one. */
  buffer = Buffer.alloc(0);
  #length = 0;

  constructor(private readonly chunkSize: number) {}

  get isFull(): boolean {
    return this.#length >= this.chunkSize;
  }

  /** Adds `count` zeros, and returns where they start in `buffer`. */
  reserve(count: number): number {
    const start = this.#length;
    this.#length += count;
    if (this.#length >= this.buffer.length) {
      const larger = Buffer.alloc(Math.max(this.#length, this.chunkSize) + SPARE_BYTES);
      this.buffer.copy(larger, 0, 0, start);
      this.buffer = larger;
    }
    return start;
  }

  add(bytes: Buffer): void {
    const start = this.reserve(bytes.length);
    this.buffer.set(bytes, start);
  }

  /** Adds a file with its header and padding, and yields the chunks that become full. */
  *join(header: Buffer, content: Iterable<Buffer>, size: number): Generator<Buffer> {
    this.add(header);
    for (const piece of content) {
      if (this.#length === 0 && piece.length >= this.chunkSize) yield piece;
      else this.add(piece);
      if (this.isFull) yield this.take();
    }
    this.reserve(paddingAfter(size));
  }

  take(): Buffer {
    const chunk = this.buffer.subarray(0, this.#length);
    [this.buffer, this.#length] = [Buffer.alloc(0), 0];
    return chunk;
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
