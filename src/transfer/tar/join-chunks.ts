/**
 * Joins pieces until they have at least `size` bytes. With `maxSize`, the size doubles after each chunk, up to
 * that limit. A piece that is large enough by itself is not copied.
 */
export function* joinChunks(
  pieces: Iterable<Buffer>,
  size: number,
  maxSize = size,
): Generator<Buffer, undefined> {
  const held: Buffer[] = [];
  let length = 0;
  for (const piece of pieces) {
    held.push(piece);
    length += piece.length;
    if (length < size) continue;
    yield held.length === 1 ? piece : Buffer.concat(held);
    held.length = length = 0;
    size = Math.min(2 * size, maxSize);
  }
  if (length > 0) yield Buffer.concat(held);
}
