import type { Duplex } from 'node:stream';
import ssh2, { type ClientErrorExtensions, type ConnectConfig } from 'ssh2';
import { onAbort } from '../../errors/cancellation.js';
import { systemReason } from '../../text/files.js';
import type { DialError } from '../dial-error.js';
import type { Endpoint } from '../endpoint.js';
import { inSsh2Terms, type AlgorithmLists } from './algorithms.js';
import { failedHandshake, unfinishedHandshake } from './handshake-errors.js';
import { Opening } from './opening.js';

/** An SSH client on a socket, from its first byte until its user says that it has succeeded or failed. */
export class Session<T> {
  readonly client = new ssh2.Client();
  readonly opening: Opening;
  /** Settled by `succeed`, by `fail`, or by a fault of the connection. */
  readonly outcome: Promise<T>;
  /** Describes a hang-up, or with no cause a timeout. Its user replaces it once keys are exchanged. */
  describeFault: (hangUp: string | undefined) => DialError;
  #settle: { resolve: (value: T) => void; reject: (error: unknown) => void } | undefined;
  #stopListening = (): void => undefined;

  constructor(
    private readonly endpoint: Endpoint,
    readonly socket: Duplex,
    private readonly algorithms: AlgorithmLists,
  ) {
    this.opening = new Opening(socket.pause());
    this.outcome = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    this.describeFault = (hangUp) => unfinishedHandshake(endpoint, socket, this.opening, hangUp);
  }

  /** Whether the outcome is still open. */
  get isPending(): boolean {
    return this.#settle !== undefined;
  }

  /** Starts the handshake. Never pass ssh2 a `debug` function: its messages hold secrets. */
  start(config: ConnectConfig, giveUp: AbortSignal): void {
    const { client, endpoint, algorithms, opening } = this;
    client.on('error', (error: Error & ClientErrorExtensions) => {
      if (!this.isPending) return;
      const cause = `the server hung up (${'errno' in error ? systemReason(error) : error.message})`;
      if (error.level === 'handshake')
        this.fail(failedHandshake(endpoint, algorithms, opening, error.message));
      else this.fail(this.describeFault(error.level === 'protocol' ? 'the server hung up' : cause));
    });
    for (const event of ['end', 'close']) {
      this.socket.on(event, () => {
        if (this.isPending) this.fail(this.describeFault('the server hung up'));
      });
    }
    client.once('handshake', () => {
      opening.close();
    });
    client.connect({
      ...config,
      sock: this.socket,
      username: endpoint.user,
      readyTimeout: 0,
      algorithms: inSsh2Terms(algorithms),
    });
    this.#stopListening = onAbort(giveUp, () => {
      this.fail(this.describeFault(undefined));
    });
  }

  /** Leaves the socket open. */
  succeed(value: T): void {
    this.#stopListening();
    this.#settle?.resolve(value);
    this.#settle = undefined;
  }

  /** Closes the socket. Does nothing once the outcome is settled. */
  fail(error: unknown): void {
    if (!this.#settle) return;
    this.#stopListening();
    this.#settle.reject(error);
    this.#settle = undefined;
    this.hangUp();
  }

  /** Closes the socket. A gateway's channel is freed only when all that it holds has been read. */
  hangUp(): void {
    this.socket.removeAllListeners('data').resume().destroy();
  }
}
