import { onAbort } from '../errors/cancellation.js';
import { ConnectionError } from '../errors/connection-error.js';
import type { Crowd } from './crowd.js';
import { DialError } from './dial-error.js';
import { Dialler, type DialOptions } from './dial.js';
import type { Endpoint } from './endpoint.js';
import type { Link } from './link.js';
import { persist, type Approach } from './persist.js';

export interface ConnectionOptions extends DialOptions {
  connectTimeoutMs: number;
  crowd: Crowd;
}

/** The one connection to a host or gateway: made on first use, and again after it is lost. */
export class Connection {
  readonly #closing = new AbortController();
  readonly #approach: Approach;
  #current: Promise<Link> | undefined;
  #scan: Promise<string[]> | undefined;
  #wasUp = false;

  constructor(
    private readonly endpoint: Endpoint,
    gateway: Connection | undefined,
    private readonly options: ConnectionOptions,
  ) {
    this.#approach = { ...options, endpoint, gateway, closing: this.#closing.signal };
  }

  /** Connects, unless it is connected. Rejects with a `ConnectionError`. */
  link(): Promise<Link> {
    return (this.#current ??= this.#connect().then(
      (link) => this.#adopt(link),
      (error: unknown) => {
        // A host that was up may be rebooting. Other failures are kept, so that the hosts behind a
        // gateway do not each try its login, or wait out its timeout, again.
        if (this.#wasUp && error instanceof DialError && error.worthRetrying) this.#current = undefined;
        throw error;
      },
    ));
  }

  /** The known_hosts lines of all the endpoint's keys, fetched once and without logging in to it. */
  hostKeys(): Promise<string[]> {
    return (this.#scan ??= import('./keyscan.js').then(({ scanKeys }) =>
      scanKeys(this.#approach, this.options.trust.nameOf(this.endpoint)),
    ));
  }

  /** Ends it for good, also if it is still connecting. */
  close(): void {
    this.#closing.abort(new ConnectionError('the connection was closed'));
  }

  #adopt(link: Link): Link {
    this.#wasUp = true;
    const stopListening = onAbort(this.#closing.signal, () => {
      link.close();
    });
    onAbort(link.ended, () => {
      stopListening();
      this.#current = undefined;
    });
    return link;
  }

  #connect(): Promise<Link> {
    const dialler = new Dialler(this.endpoint, this.options);
    return persist(this.#approach, (gateway, giveUp) => dialler.dial(gateway, giveUp));
  }
}
