import type { EventEmitter } from 'node:events';
import type { ClientChannel } from 'ssh2';
import { raceWithAbort } from '../../async/abort.js';
import { ConnectionError } from '../../errors/connection-error.js';
import type { CommandRequest } from '../../shell-protocol/script-runner.js';
import type { SshSession } from '../ssh-session.js';

const PTY_OPTIONS = { term: 'dumb', cols: 200, rows: 50 };

/** The server refused to open another channel. Nothing ran, so it is safe to retry. */
export class ChannelRefusedError extends ConnectionError {
  constructor() {
    super('the server refused to open a session.\nCheck MaxSessions in its sshd_config.');
  }
}

/** The server opened a channel, but refused to give it a terminal or to run a command on it. */
export class RequestRefusedError extends ConnectionError {}

/**
 * Asks for a channel with one of ssh2's methods. `onOpen` is called before the channel emits any event.
 * `refusedError` builds the error for a server that opened the channel, but refused to start anything on it.
 */
export function requestChannel<Channel extends EventEmitter, T>(
  session: SshSession,
  request: (done: (error: Error | undefined, channel: Channel) => void) => void,
  refusedError: (error: Error) => Error,
  onOpen: (channel: Channel) => T | Promise<T>,
): Promise<T> {
  session.ended.throwIfAborted();
  const opening = new Promise<T>((resolve, reject) => {
    request((error, channel) => {
      // A lost connection also fails the request. Reject one tick later, so that the caller gets the
      // connection's error, which explains more.
      if (error) setImmediate(reject, 'reason' in error ? new ChannelRefusedError() : refusedError(error));
      else resolve(onOpen(channel.on('error', () => undefined)));
    });
  });
  return raceWithAbort(opening, session.ended);
}

/** Opens a channel that runs a command line. */
export function openChannel<T>(
  session: SshSession,
  command: string,
  { onTerminal, pty = PTY_OPTIONS }: Pick<CommandRequest, 'onTerminal' | 'pty'>,
  onOpen: (channel: ClientChannel) => Promise<T>,
): Promise<T> {
  return requestChannel(
    session,
    (done) => session.client.exec(command, onTerminal ? { pty } : {}, done),
    () => requestRefusedError(onTerminal),
    onOpen,
  );
}

function requestRefusedError(onTerminal: boolean): RequestRefusedError {
  return new RequestRefusedError(
    onTerminal
      ? "the server refused a terminal.\nAllow it with PermitTTY and in the key's options. If the command needs none, leave pty off."
      : 'the server refused to run a command.\nUse an account that may run commands.',
  );
}
