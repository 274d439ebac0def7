import type { Duplex } from 'node:stream';
import { readWireStrings } from '../public-key.js';
import type { AlgorithmLists } from './algorithms.js';

const MAX_RECORDED_BYTES = 32 * 1024;
const VERSION_LINE = /^SSH-[^\r\n]*\r?\n/m;
// The bytes before the algorithm lists in a KEXINIT packet: length, padding length, type and cookie.
const KEXINIT_HEADER_BYTES = 4 + 1 + 1 + 16;

/**
 * Records the unencrypted data that a server sends first: its version line and its algorithm lists. ssh2 does
 * not expose them. The data is parsed only on demand.
 */
export class ServerHello {
  #data = Buffer.alloc(0);
  readonly #record = (chunk: Buffer): void => {
    // This must be a copy, because ssh2 decrypts in place.
    if (this.#data.length < MAX_RECORDED_BYTES) this.#data = Buffer.concat([this.#data, chunk]);
  };

  constructor(private readonly socket: Duplex) {
    socket.prependListener('data', this.#record);
  }

  /** Stops recording. */
  close(): void {
    this.socket.off('data', this.#record);
  }

  /** The server's SSH version line, or an empty string if it has not sent one. */
  get versionLine(): string {
    return VERSION_LINE.exec(this.#text())?.[0] ?? '';
  }

  /** The first line that the server sent, shortened and made safe to print. */
  get firstLine(): string {
    return (/[^\r\n]+/.exec(this.#text())?.[0] ?? '').replace(/[^ -~]/g, '?').slice(0, 100);
  }

  /** The algorithms that the server offers, or undefined if it has not sent them yet. */
  get algorithms(): AlgorithmLists | undefined {
    const versionLine = VERSION_LINE.exec(this.#text());
    if (!versionLine) return undefined;
    const start = versionLine.index + versionLine[0].length + KEXINIT_HEADER_BYTES;
    const lists = readWireStrings(this.#data, start, 5).map((list) => list.toString().split(','));
    const [KexAlgorithms = [], HostKeyAlgorithms = [], Ciphers = [], , MACs] = lists;
    return MACs && { KexAlgorithms, HostKeyAlgorithms, Ciphers, MACs };
  }

  #text(): string {
    return this.#data.toString('latin1');
  }
}

/**
 * Whether a channel may open while another command runs. Dropbear may then drop the connection and all
 * its commands, so we must not try. An extension that only Dropbear offers identifies it, even if its version
 * line was changed.
 */
export function toleratesOverlappingChannels({ versionLine, algorithms }: ServerHello): boolean {
  return (
    !algorithms?.KexAlgorithms.includes('kexguess2@matt.ucc.asn.au') &&
    !versionLine.startsWith('SSH-2.0-dropbear')
  );
}
