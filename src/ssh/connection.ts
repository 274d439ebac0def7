import { setTimeout as sleep } from 'node:timers/promises';
import { onAbort } from '../errors/cancellation.js';
import { ConnectionError } from '../errors/connection-error.js';
import { firstLine } from '../text/clip.js';
import { formatDuration } from '../text/phrases.js';
import { DialError } from './dial-error.js';
import { dial, type DialOptions } from './dial.js';
import type { Endpoint } from './endpoint.js';
import type { Link } from './link.js';

export interface ConnectionOptions extends DialOptions {
  connectTimeoutMs: number;
}

const FIRST_PAUSE_MS = 200;
const LONGEST_PAUSE_MS = 4000;

/** The one connection to a host or gateway: made on first use, and again after it is lost. */
export class Connection {
  readonly #closing = new AbortController();
  #current: Promise<Link> | undefined;
  #wasUp = false;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly gateway: Connection | undefined,
    private readonly options: ConnectionOptions,
  ) {}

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

  async #connect(): Promise<Link> {
    // The gateway has its own allowance of time, so this one starts after it.
    await this.gateway?.link();
    const { connectTimeoutMs, note } = this.options;
    const deadline = performance.now() + connectTimeoutMs;
    let earlier: DialError | undefined;

    for (let attempts = 1; ; attempts++) {
      const outcome = await this.#attempt(deadline);
      if (!(outcome instanceof DialError)) return outcome;
      if (!outcome.worthRetrying) throw this.#named(outcome.message, false);

      // The jitter keeps hosts that one sshd turned away from all coming back together.
      const pause =
        Math.min(FIRST_PAUSE_MS * 2 ** (attempts - 1), LONGEST_PAUSE_MS) * (0.5 + Math.random() / 2);
      const left = deadline - performance.now();
      if (left < pause + FIRST_PAUSE_MS) {
        // An attempt that the deadline cut short says less than the one before it.
        const { message } = left <= 0 ? (earlier ?? outcome) : outcome;
        throw this.#named(`${message} The connect-timeout is ${formatDuration(connectTimeoutMs)}.`, true);
      }
      note(earlier ? 'debug' : 'info', `${firstLine(outcome.message)} Trying again.`);
      earlier = outcome;
      await sleep(pause, undefined, { signal: this.#closing.signal });
    }
  }

  async #attempt(deadline: number): Promise<Link | DialError> {
    this.#closing.signal.throwIfAborted();
    const gateway = await this.gateway?.link();
    const giveUp = new AbortController();
    const abort = (): void => {
      giveUp.abort();
    };
    const timer = setTimeout(abort, Math.ceil(deadline - performance.now()) + 1);
    const stopListening = onAbort(this.#closing.signal, abort);
    try {
      return await dial(this.endpoint, gateway, giveUp.signal, this.options);
    } catch (error) {
      this.#closing.signal.throwIfAborted();
      if (error instanceof DialError) return error;
      throw error;
    } finally {
      clearTimeout(timer);
      stopListening();
    }
  }

  #named(message: string, worthRetrying: boolean): DialError {
    const { role, name } = this.endpoint;
    return new DialError(role === 'gateway' ? `at the gateway ${name}, ${message}` : message, worthRetrying);
  }
}
