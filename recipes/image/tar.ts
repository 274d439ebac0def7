// Reads tar archives in place, in constant memory, and writes their headers. Reads are synchronous, because a
// promise for each of a layer's many small files would cost more than reading and hashing it.
import { readSync } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { Header } from 'tar/header';

export const BLOCK = 512;
/** The most that one read returns. */
export const MAX_READ = 1024 * 1024;

/** A range of an open file. */
export interface Slice {
  file: FileHandle;
  start: number;
  size: number;
}

export interface TarEntry {
  path: string;
  /** What a symbolic link points at. */
  link: string | undefined;
  /** Where its content starts. */
  offset: number;
  size: number;
}

/** Returns bytes of a slice. They are valid until the next call. */
export type Reader = (offset: number, length: number) => Buffer;

export function createReader({ file, start, size }: Slice): Reader {
  const buffer = Buffer.allocUnsafe(Math.min(size, MAX_READ));
  let [from, to] = [0, 0];
  return (offset, length) => {
    if (offset < from || offset + length > to) {
      const bytesRead = readSync(file.fd, buffer, 0, Math.min(buffer.length, size - offset), start + offset);
      [from, to] = [offset, offset + bytesRead];
      if (bytesRead < length) throw new Error('The archive of docker save ends early. Check the disk space.');
    }
    return buffer.subarray(offset - from, offset - from + length);
  };
}

/** Yields the bytes from `start` to `end`. Each chunk is valid until the next is asked for. */
export function* readRange(read: Reader, start: number, end: number): Generator<Buffer> {
  for (let offset = start; offset < end; offset += MAX_READ)
    yield read(offset, Math.min(MAX_READ, end - offset));
}

/** Yields the entries of an archive of `size` bytes, up to the first block that is no valid header. */
export function* readEntries(read: Reader, size: number): Generator<TarEntry> {
  for (let offset = BLOCK; offset <= size;) {
    const header = decodeHeader(read(offset - BLOCK, BLOCK));
    const length = header?.size ?? 0;
    if (!header?.cksumValid || length < 0 || offset + length > size) return;
    const link = header.type === 'SymbolicLink' ? header.linkpath : undefined;
    yield { path: header.path ?? '', link, offset, size: length };
    offset += length + paddingFor(length) + BLOCK;
  }
}

function decodeHeader(block: Buffer): Header | undefined {
  try {
    return new Header(block);
  } catch {
    return undefined;
  }
}

export function fileHeader(path: string, size: number): Buffer {
  const block = Buffer.alloc(BLOCK);
  new Header({ path, size, type: 'File', mode: 0o644, uid: 0, gid: 0, mtime: new Date(0) }).encode(block);
  return block;
}

export function paddingFor(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK;
}
