import { ConnectionError } from '../errors/connection-error.js';
import { START_COMMAND } from '../shell/protocol.js';
import { GreetingListener, type Heard } from './greeting.js';
import type { Link } from './link.js';
import { openChannel, RequestRefused } from './open-channel.js';
import type { ShellChannel, WaitingShell } from './waiting-shell.js';

/** The login works, but no POSIX shell answers. */
export class NoShellError extends ConnectionError {
  constructor(
    cause: string,
    printed: string,
    /** Something else ran and succeeded: a forced command, which one more channel would run again. */
    readonly ranForcedCommand: boolean,
  ) {
    super(
      `the login works, but it gives no POSIX shell. ${cause}\n` +
        'Use an account that has a shell, and whose rc files neither wait for input nor redirect output. ' +
        'For a forced command, Windows or an appliance, set shell to none.' +
        (printed === '' ? '' : `\nIt printed: ${printed}`),
    );
  }
}

/** Opens a channel with a shell that waits for a script. */
export async function startShell(
  link: Link,
  timeoutMs: number,
  { onTerminal = false, command = START_COMMAND } = {},
): Promise<WaitingShell> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(noShell({ what: 'silence', printed: '', exitCode: null }));
    }, timeoutMs);
  });
  let late = false;
  try {
    const opening = openChannel(link, command, onTerminal, (channel) => {
      clearTimeout(timer);
      if (late) channel.close();
      return firstGreeting(channel, link.ended, onTerminal, timeoutMs);
    });
    return await Promise.race([opening, silence]);
  } catch (error) {
    late = true;
    throw error instanceof RequestRefused && !onTerminal
      ? new NoShellError('The server refused to run a command.', '', false)
      : error;
  } finally {
    clearTimeout(timer);
  }
}

/** Waits for the shell that `START_COMMAND` starts on this channel. */
export async function firstGreeting(
  channel: ShellChannel,
  lost: AbortSignal,
  onTerminal: boolean,
  timeoutMs: number,
): Promise<WaitingShell> {
  const listener = new GreetingListener({ channel, lost, onTerminal, pids: [], whereabouts: undefined });
  const heard = await listener.next({ timeoutMs }).finally(listener.close.bind(listener));
  if (heard.what === 'greeting') return heard.shell;
  channel.close();
  throw noShell(heard as Extract<Heard, { printed: string }>);
}

function noShell({ what, printed, exitCode }: Extract<Heard, { printed: string }>): NoShellError {
  const cause =
    what === 'end'
      ? 'The login ended before a shell answered.'
      : 'No shell answered within the connect-timeout.';
  return new NoShellError(cause, printed, exitCode === 0);
}
