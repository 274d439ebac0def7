// The piece that fills a chunk usually ends within this many bytes after the chunk's size.
const SPARE_BYTES = 16 * 1024;

/** Collects small pieces of a stream until they make a chunk. */
export class ChunkJoiner {
  /** After a call of `reserve`, it has room for at least one more byte. */
  buffer = Buffer.alloc(0);
  #length = 0;

  /** With `reusesBuffer`, a chunk is valid only until the next piece is added. */
  constructor(
    private readonly chunkSize: number,
    private readonly reusesBuffer: boolean,
  ) {}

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
    } else if (start === 0) this.buffer.fill(0);
    return start;
  }

  add(bytes: Buffer): void {
    const start = this.reserve(bytes.length);
    this.buffer.set(bytes, start);
  }

  /** Adds the pieces, and yields the chunks that become full. A piece that is a chunk by itself is not copied. */
  *addAll(pieces: Iterable<Buffer>): Generator<Buffer> {
    for (const piece of pieces) {
      if (this.#length === 0 && piece.length >= this.chunkSize) yield piece;
      else this.add(piece);
      if (this.isFull) yield this.take();
    }
  }

  take(): Buffer {
    const chunk = this.buffer.subarray(0, this.#length);
    if (!this.reusesBuffer) this.buffer = Buffer.alloc(0);
    this.#length = 0;
    return chunk;
  }
}
