import type { Readable } from 'node:stream';
import type { ClientChannel } from 'ssh2';
import { onAbort } from '../errors/cancellation.js';
import { ConnectionError } from '../errors/connection-error.js';
import { GREETING, START_COMMAND } from '../shell/protocol.js';
import type { Link } from './link.js';

const NOISE_LIMIT = 64 * 1024;

/** The server would not open one more channel. Nothing ran, so it is safe to ask again. */
export class ChannelRefused extends ConnectionError {}

/**
 * Opens a channel with a shell that waits for a script. Whatever the login's rc files print comes
 * before the greeting, and is dropped with it.
 */
export function startShell(link: Link, timeoutMs: number): Promise<ClientChannel> {
  let cleanUp = (): void => undefined;
  return new Promise<ClientChannel>((resolve, reject) => {
    const heard: string[] = [];
    let opened: ClientChannel | undefined;
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      reject(noShell('No shell answered within the connect-timeout.', heard));
      opened?.close();
    }, timeoutMs);
    const stopListening = onAbort(link.ended, () => {
      reject(link.ended.reason as Error);
    });
    cleanUp = () => {
      clearTimeout(timer);
      stopListening();
    };
    if (link.ended.aborted) return;

    link.client.exec(START_COMMAND, (error, channel) => {
      if (error) {
        reject('reason' in error ? refused() : noShell('The server refused to run a command.', heard));
        return;
      }
      opened = channel;
      channel.on('error', () => undefined);
      channel.on('close', () => {
        reject(noShell('The login ended before a shell answered.', heard));
      });
      void Promise.all([greeting(channel, heard, 0), greeting(channel.stderr, heard, 1)]).then(() => {
        resolve(channel);
      });
      if (late) channel.close();
    });
  }).finally(() => {
    cleanUp();
  });
}

function greeting(stream: Readable, heard: string[], slot: number): Promise<void> {
  return new Promise((resolve) => {
    let recent = '';
    const listen = (chunk: Buffer): void => {
      // The start is kept for an error message.
      if ((heard[slot] ?? '').length < NOISE_LIMIT) heard[slot] = (heard[slot] ?? '') + chunk.toString();
      recent = recent.slice(-64) + chunk.toString('latin1');
      if (!GREETING.test(recent)) return;
      stream.off('data', listen);
      resolve();
    };
    stream.on('data', listen);
  });
}

function refused(): ChannelRefused {
  return new ChannelRefused('the server refused to open a session.\nCheck MaxSessions in its sshd_config.');
}

function noShell(cause: string, heard: string[]): ConnectionError {
  const printed = heard.join('').trim();
  return new ConnectionError(
    `the login works, but it gives no POSIX shell. ${cause}\n` +
      'Use an account that has a shell and no forced command, and whose rc files neither wait for input nor redirect output.' +
      (printed === '' ? '' : `\nIt printed: ${printed}`),
  );
}
