import { NOTE_END } from '../shell/preludes/notes.js';

const MAX_NOTE_LENGTH = 64;

/**
 * Removes the notes of a script's shell from a stream of bytes. A note may be split between chunks, so bytes
 * that could be its start are held back until the next chunk.
 */
export class NoteFilter {
  #heldBack: Buffer = Buffer.alloc(0);

  constructor(
    private readonly prefix: Buffer,
    private readonly onNote: (note: string) => void,
    private readonly onData: (chunk: Buffer) => void,
  ) {}

  write(chunk: Buffer): void {
    let data = this.#heldBack.length > 0 ? Buffer.concat([this.#heldBack, chunk]) : chunk;
    for (;;) {
      const found = data.indexOf(this.prefix);
      const start = found < 0 ? startOfPartialPrefix(data, this.prefix) : found;
      if (start > 0) this.onData(data.subarray(0, start));
      data = data.subarray(start);
      const end = data.indexOf(NOTE_END, this.prefix.length);
      if (end < 0) break;
      this.onNote(data.toString('latin1', this.prefix.length, end));
      data = data.subarray(end + NOTE_END.length);
    }
    this.#heldBack = data;
    if (data.length > this.prefix.length + MAX_NOTE_LENGTH) this.flush();
  }

  /** Passes on the bytes that were held back. Call it when the stream has ended. */
  flush(): void {
    if (this.#heldBack.length > 0) this.onData(this.#heldBack);
    this.#heldBack = Buffer.alloc(0);
  }
}

/** Returns the index from which the end of `data` could be the start of `prefix`, or else its length. */
function startOfPartialPrefix(data: Buffer, prefix: Buffer): number {
  for (let start = Math.max(0, data.length - prefix.length + 1); start < data.length; start++) {
    if (data.compare(prefix, 0, data.length - start, start) === 0) return start;
  }
  return data.length;
}
