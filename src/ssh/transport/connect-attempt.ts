import type { Duplex } from 'node:stream';
import ssh2, { type Algorithms, type ClientErrorExtensions, type ConnectConfig } from 'ssh2';
import { onAbort } from '../../async/abort.js';
import { describeSystemError } from '../../text/system-error.js';
import type { ConnectAttemptError } from '../connect-attempt-error.js';
import type { Endpoint } from '../endpoint.js';
import type { AlgorithmLists } from './algorithms.js';
import { failedHandshakeError, unfinishedHandshakeError } from './handshake-errors.js';
import { extendKeyExchange } from './internals.js';
import { ServerHello } from './server-hello.js';

/**
 * Runs an ssh2 client on a socket, from the first byte until the caller calls `succeed` or `fail`. Both
 * logging in and scanning host keys use it.
 */
export class ConnectAttempt<T> {
  readonly client = new ssh2.Client();
  readonly serverHello: ServerHello;
  /** Settled by `succeed`, by `fail`, or by a connection error. */
  readonly result: Promise<T>;
  /**
   * Builds the error for a disconnect, or for a timeout if no reason is given. The caller may replace it
   * after the key exchange.
   */
  interruptionError: (disconnectReason: string | undefined) => ConnectAttemptError;
  #settle: { resolve: (value: T) => void; reject: (error: unknown) => void } | undefined;
  #stopListening = (): void => undefined;

  constructor(
    private readonly endpoint: Endpoint,
    readonly socket: Duplex,
    private readonly algorithms: AlgorithmLists,
  ) {
    this.serverHello = new ServerHello(socket.pause());
    this.result = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    this.interruptionError = (disconnectReason) =>
      unfinishedHandshakeError(endpoint, socket, this.serverHello, disconnectReason);
  }

  /** Whether `result` is not yet settled. */
  get isPending(): boolean {
    return this.#settle !== undefined;
  }

  /** The host key algorithms that both sides offer, in our order. */
  get commonHostKeyAlgorithms(): string[] {
    const theirs = this.serverHello.algorithms?.HostKeyAlgorithms ?? [];
    return this.algorithms.HostKeyAlgorithms.filter((name) => theirs.includes(name));
  }

  /** Starts the handshake. Never pass ssh2 a `debug` function: its messages contain secrets. */
  start(config: ConnectConfig, signal: AbortSignal): void {
    const { client, endpoint, algorithms, serverHello } = this;
    client.on('error', (error: Error & ClientErrorExtensions) => {
      if (!this.isPending) return;
      const cause = `the server hung up (${'errno' in error ? describeSystemError(error) : error.message})`;
      if (error.level === 'handshake')
        this.fail(failedHandshakeError(endpoint, algorithms, serverHello, error.message));
      else this.fail(this.interruptionError(error.level === 'protocol' ? 'the server hung up' : cause));
    });
    for (const event of ['end', 'close']) {
      this.socket.on(event, () => {
        if (this.isPending) this.fail(this.interruptionError('the server hung up'));
      });
    }
    client.once('handshake', () => {
      serverHello.close();
    });
    const { KexAlgorithms: kex, HostKeyAlgorithms: serverHostKey, Ciphers: cipher, MACs: hmac } = algorithms;
    client.connect({
      ...config,
      sock: this.socket,
      username: endpoint.user,
      readyTimeout: 0,
      algorithms: { kex, serverHostKey, cipher, hmac } as Algorithms,
    });
    extendKeyExchange(client);
    this.#stopListening = onAbort(signal, () => {
      this.fail(this.interruptionError(undefined));
    });
  }

  /** Resolves `result` and leaves the socket open. */
  succeed(value: T): void {
    this.#stopListening();
    this.#settle?.resolve(value);
    this.#settle = undefined;
  }

  /** Rejects `result` and closes the socket. Does nothing if `result` is already settled. */
  fail(error: unknown): void {
    if (!this.#settle) return;
    this.#stopListening();
    this.#settle.reject(error);
    this.#settle = undefined;
    this.closeSocket();
  }

  /**
   * Closes the socket. It also drains it, because a gateway's channel is freed only after all its buffered
   * data has been read.
   */
  closeSocket(): void {
    this.socket.removeAllListeners('data').resume().destroy();
  }
}
