import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { locally } from '../transfer-error.js';

/** A piece of a stream as it travels, and how long it is before compression. */
export interface Block {
  bytes: Buffer;
  rawLength: number;
}

/** Lets many readers go through one stream at their own pace. The fastest makes each block, and a file keeps it. */
export class Spool {
  readonly #file: number;
  readonly #blocks: { length: number; rawLength: number }[] = [];
  #making: Promise<boolean> | undefined;

  constructor(
    private readonly source: AsyncGenerator<Block>,
    private readonly path: string,
  ) {
    this.#file = locally('write', path, () => openSync(path, 'ax+'));
  }

  async *read(): AsyncGenerator<Block> {
    for (let index = 0, position = 0; ;) {
      const block = this.#blocks[index];
      if (block) {
        const bytes = Buffer.allocUnsafe(block.length);
        position += locally('read', this.path, () => readSync(this.#file, bytes, 0, bytes.length, position));
        index++;
        yield { bytes, rawLength: block.rawLength };
      } else if (!(await (this.#making ??= this.#makeBlock()))) {
        return;
      }
    }
  }

  async close(): Promise<void> {
    await this.source.return(undefined);
    closeSync(this.#file);
  }

  /** The end, or a failure, stays in `#making` for every later reader. */
  async #makeBlock(): Promise<boolean> {
    const next = await this.source.next();
    if (next.done) return false;
    const { bytes, rawLength } = next.value;
    locally('write', this.path, () => {
      writeFileSync(this.#file, bytes);
    });
    this.#blocks.push({ length: bytes.length, rawLength });
    this.#making = undefined;
    return true;
  }
}
