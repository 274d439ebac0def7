import type { Duplex } from 'node:stream';
import { wireStrings } from '../public-key.js';
import type { AlgorithmLists } from './algorithms.js';

const MOST_BYTES = 32 * 1024;
const GREETING = /^SSH-[^\r\n]*\r?\n/m;
// A packet's length, its padding's length, its type and a cookie.
const BEFORE_THE_LISTS = 4 + 1 + 1 + 16;

/** What a server says in the clear at the start, which ssh2 keeps to itself. It is parsed only when asked for. */
export class Opening {
  readonly #chunks: Buffer[] = [];
  #length = 0;
  readonly #keep = (chunk: Buffer): void => {
    // A copy, because ssh2 decrypts in place.
    if (this.#length < MOST_BYTES) this.#chunks.push(Buffer.from(chunk));
    this.#length += chunk.length;
  };

  constructor(private readonly socket: Duplex) {
    socket.prependListener('data', this.#keep);
  }

  /** Stops listening. */
  close(): void {
    this.socket.off('data', this.#keep);
  }

  /** Whether it has named itself as an SSH server. */
  get greeted(): boolean {
    return GREETING.test(this.#text());
  }

  /** The first line that it sent, fit to show. */
  get firstLine(): string {
    return (/[^\r\n]+/.exec(this.#text())?.[0] ?? '').replace(/[^ -~]/g, '?').slice(0, 100);
  }

  /** The algorithms that it offers, once it has sent them. */
  get offer(): AlgorithmLists | undefined {
    const greeting = GREETING.exec(this.#text());
    if (!greeting) return undefined;
    const start = greeting.index + greeting[0].length + BEFORE_THE_LISTS;
    const lists = wireStrings(Buffer.concat(this.#chunks), start, 5).map((list) =>
      list.toString().split(','),
    );
    const [KexAlgorithms = [], HostKeyAlgorithms = [], Ciphers = [], , MACs] = lists;
    return MACs && { KexAlgorithms, HostKeyAlgorithms, Ciphers, MACs };
  }

  #text(): string {
    return Buffer.concat(this.#chunks).toString('latin1');
  }
}
