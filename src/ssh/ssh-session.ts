import { setMaxListeners } from 'node:events';
import type { Duplex } from 'node:stream';
import type { Client } from 'ssh2';
import { onAbort } from '../async/abort.js';
import { ConnectionError } from '../errors/connection-error.js';
import { describeSystemError } from '../text/system-error.js';
import { countChannels, onServerAnswer, sendKeepalive } from './transport/internals.js';

// Longer than a few lost packets take, and short enough to leave time for a rollback after a cancel.
const ANSWER_TIMEOUT_MS = 2500;
const MAX_UNANSWERED_KEEPALIVES = 3;

// A socket through a gateway has no `ref` or `unref`. The gateway's own socket keeps the process alive.
const openSockets = new Set<Duplex & { ref?: () => void; unref?: () => void }>();

/** Sets whether the open sessions keep the process from exiting, as they do by default. */
export function setSessionsKeepProcessAlive(keepAlive: boolean): void {
  for (const socket of openSockets) socket[keepAlive ? 'ref' : 'unref']?.();
}

/** One authenticated SSH connection, from login until it ends. Reconnecting creates a new session. */
export class SshSession {
  readonly channels: ReturnType<typeof countChannels>;
  readonly #endController = new AbortController();
  readonly #interruptController = new AbortController();
  /** Aborted with a `ConnectionError` as soon as the session is lost or closed. */
  readonly ended: AbortSignal = this.#endController.signal;
  /** Like `ended`, but not aborted if `isUsedUp`. All output has then arrived, and can still be read. */
  readonly interrupted: AbortSignal = this.#interruptController.signal;
  readonly #stopWatchingGateway: (() => void) | undefined;
  #checking: Promise<void> | undefined;

  constructor(
    readonly name: string,
    readonly client: Client,
    private readonly socket: Duplex,
    gateway: SshSession | undefined,
    keepaliveMs: number,
    /** Whether a channel may open while another command runs. */
    readonly mayOverlapChannels: boolean,
  ) {
    this.channels = countChannels(client);
    openSockets.add(socket);
    this.#sendKeepalives(keepaliveMs);
    setMaxListeners(0, this.ended, this.interrupted);
    client.on('error', (error) => {
      const cause = 'errno' in error ? describeSystemError(error) : error.message;
      this.#end(`the connection was lost (${cause})`);
    });
    for (const event of ['end', 'close']) {
      socket.on(event, () => {
        this.#end('the connection was lost (the other side closed it)');
      });
    }
    this.#stopWatchingGateway =
      gateway &&
      onAbort(gateway.ended, () => {
        this.#end(`the connection to the gateway ${gateway.name} was lost`);
      });
  }

  /** Whether the session has ended because its only channel closed. tinysshd ends every session that way. */
  get isUsedUp(): boolean {
    return this.ended.aborted && this.channels.opened === 1 && this.channels.closed === 1;
  }

  /** Asks the server for a reply, and ends the session if no data arrives in time. */
  endIfSilent(): Promise<void> {
    if (this.ended.aborted) return Promise.resolve();
    return (this.#checking ??= this.#receivesData().then((isAlive) => {
      this.#checking = undefined;
      if (!isAlive) this.#end('the connection was lost (it stopped answering)');
    }));
  }

  close(): void {
    if (!this.ended.aborted) this.client.end();
    this.#end('the connection was closed');
  }

  /** Replaces ssh2's keepalives, whose timer would keep the process alive. */
  #sendKeepalives(intervalMs: number): void {
    let unanswered = 0;
    const timer = setInterval(() => {
      if (++unanswered > MAX_UNANSWERED_KEEPALIVES)
        this.#end('the connection was lost (it stopped answering)');
      else sendKeepalive(this.client);
    }, intervalMs).unref();
    onServerAnswer(this.client, () => {
      unanswered = 0;
      if (!this.ended.aborted) timer.refresh();
    });
    onAbort(this.ended, clearInterval.bind(undefined, timer));
  }

  #receivesData(): Promise<boolean> {
    return new Promise((resolve) => {
      const finish = (isAlive: boolean): void => {
        clearTimeout(timer);
        stopListening();
        this.socket.off('data', onData);
        resolve(isAlive);
      };
      const onData = finish.bind(undefined, true);
      // Wait one more turn, because a busy event loop runs timers before it reads the reply.
      const timer = setTimeout(() => setImmediate(finish, false), ANSWER_TIMEOUT_MS);
      const stopListening = onAbort(this.ended, finish.bind(undefined, false));
      this.socket.on('data', onData);
      sendKeepalive(this.client);
    });
  }

  #end(reason: string): void {
    if (this.ended.aborted) return;
    this.#endController.abort(new ConnectionError(reason));
    if (!this.isUsedUp) this.#interruptController.abort(this.ended.reason);
    this.#stopWatchingGateway?.();
    openSockets.delete(this.socket);
    // A dead peer never answers a graceful close, and an open socket would keep the process alive.
    this.socket.destroy();
  }
}
