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

/** Opens a channel that runs a command line. `onOpen` is called before the channel emits any event. */
export function openChannel<T>(
  session: SshSession,
  command: string,
  { onTerminal, pty = PTY_OPTIONS }: Pick<CommandRequest, 'onTerminal' | 'pty'>,
  onOpen: (channel: ClientChannel) => T,
): Promise<T> {
  session.ended.throwIfAborted();
  const opening = new Promise<T>((resolve, reject) => {
    session.client.exec(command, onTerminal ? { pty } : {}, (error, channel) => {
      // A lost connection also fails the request. Reject one tick later, so that the caller gets the
      // connection's error, which explains more.
      if (error)
        setImmediate(reject, 'reason' in error ? new ChannelRefusedError() : requestRefusedError(onTerminal));
      else resolve(onOpen(channel.on('error', () => undefined)));
    });
  });
  return raceWithAbort(opening, session.ended);
}

function requestRefusedError(onTerminal: boolean): RequestRefusedError {
  return new RequestRefusedError(
    onTerminal
      ? "the server refused a terminal.\nAllow it with PermitTTY and in the key's options. If the command needs none, leave pty off."
      : 'the server refused to run a command.\nUse an account that may run commands.',
  );
}
