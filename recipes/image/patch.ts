// Describes a layer as new bytes and as pieces of older layers. A piece is a file's content, or a part of a
// large one. It is found by its hash, so a file that was renamed or moved to another layer is found too.
//
// The host keeps an index beside each layer's copy, which only this file writes and reads. It has a record for
// each piece: 6 bytes of its SHA-256, and its position in blocks. A short hash is enough, because the host checks
// the whole layer that it has built.
import { createHash } from 'node:crypto';
import { BLOCK, createReader, paddingFor, readEntries, readRange, type Slice } from './tar.js';

const PIECE = 128 * 1024;
const HASH_BYTES = 6;
const RECORD_BYTES = HASH_BYTES + 4;
/** This bounds the memory for an image with very many files. */
export const MAX_INDEX_BYTES = 400_000 * RECORD_BYTES;

/** A range of a layer's copy on the host. */
export interface Copy {
  layer: string;
  offset: number;
  length: number;
}

/** Returns where the host has a piece, by its hash. */
export type PieceFinder = (hash: number) => Omit<Copy, 'length'> | undefined;

export function createPieceFinder(indexes: ReadonlyMap<string, Buffer>): PieceFinder {
  const sources = [...indexes].map(([layer, index]) => {
    const blocks = new Map<number, number>();
    for (let at = 0; at + RECORD_BYTES <= index.length; at += RECORD_BYTES)
      blocks.set(index.readUIntBE(at, HASH_BYTES), index.readUInt32BE(at + HASH_BYTES));
    return { layer, blocks };
  });
  return (hash) => {
    for (const { layer, blocks } of sources) {
      const block = blocks.get(hash);
      if (block !== undefined) return { layer, offset: block * BLOCK };
    }
    return undefined;
  };
}

/**
 * Yields the parts of a layer in order, and last its index. Bytes are valid until the next part is asked for.
 * What cannot be read as tar is passed on as bytes.
 */
export function* patchLayer(
  content: Slice,
  findPiece: PieceFinder,
): Generator<Buffer | Copy | { index: Buffer }> {
  const read = createReader(content);
  const index = Buffer.allocUnsafe(MAX_INDEX_BYTES);
  let [indexed, done] = [0, 0];
  for (const { offset: start, size } of readEntries(read, content.size)) {
    const end = Math.min(start + size + paddingFor(size), content.size);
    yield* readRange(read, done, start);
    for (let offset = start; offset < end; offset += PIECE) {
      const piece = read(offset, Math.min(PIECE, end - offset));
      const hash = createHash('sha256').update(piece).digest().readUIntBE(0, HASH_BYTES);
      if (indexed < index.length) {
        index.writeUIntBE(hash, indexed, HASH_BYTES);
        indexed = index.writeUInt32BE(offset / BLOCK, indexed + HASH_BYTES);
      }
      const found = findPiece(hash);
      yield found ? { ...found, length: piece.length } : piece;
    }
    done = end;
  }
  yield* readRange(read, done, content.size);
  yield { index: index.subarray(0, indexed) };
}
