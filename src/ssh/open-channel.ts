import type { ClientChannel } from 'ssh2';
import { unlessAborted } from '../errors/cancellation.js';
import { ConnectionError } from '../errors/connection-error.js';
import type { Link } from './link.js';

const TERMINAL = { term: 'dumb', cols: 200, rows: 50 };

/** The server would not open one more channel. Nothing ran, so it is safe to ask again. */
export class ChannelRefused extends ConnectionError {
  constructor() {
    super('the server refused to open a session.\nCheck MaxSessions in its sshd_config.');
  }
}

/** The server opened a channel, but would not give it a terminal or run a command on it. */
export class RequestRefused extends ConnectionError {}

/** Asks the server to run a command line. `adopt` gets the channel before any of its events. */
export function openChannel<T>(
  link: Link,
  command: string,
  onTerminal: boolean,
  adopt: (channel: ClientChannel) => T,
): Promise<T> {
  link.ended.throwIfAborted();
  const opening = new Promise<T>((resolve, reject) => {
    link.client.exec(command, onTerminal ? { pty: TERMINAL } : {}, (error, channel) => {
      // A lost connection fails the request too, and is the better explanation.
      if (error) setImmediate(reject, 'reason' in error ? new ChannelRefused() : refusal(onTerminal));
      else resolve(adopt(channel.on('error', () => undefined)));
    });
  });
  return unlessAborted(opening, link.ended);
}

function refusal(onTerminal: boolean): RequestRefused {
  return new RequestRefused(
    onTerminal
      ? "the server refused a terminal.\nTurn pty off, or allow it with PermitTTY and in the key's options."
      : 'the server refused to run a command.\nUse an account that may run commands.',
  );
}
