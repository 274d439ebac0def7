import { raceWithAbort } from '../../async/abort.js';
import type { CommandRequest } from '../../shell-protocol/script-runner.js';
import { NoShellError, toNoShellError, waitForShell } from '../../shell-protocol/wait-for-shell.js';
import type { WaitingShell } from '../../shell-protocol/waiting-shell.js';
import { EXEC_WAITING_SHELL } from '../../shell/wait-for-script.js';
import type { SshSession } from '../ssh-session.js';
import { openChannel, RequestRefusedError } from './open-channel.js';

/**
 * Opens a channel and starts a waiting shell on it. `timeoutMs` limits the wait for the channel, and then
 * separately the wait for the shell.
 */
export async function startShell(
  session: SshSession,
  timeoutMs: number,
  { onTerminal = false, pty }: Partial<Pick<CommandRequest, 'onTerminal' | 'pty'>> = {},
): Promise<WaitingShell> {
  const timeout = new AbortController();
  const timer = setTimeout(() => {
    timeout.abort(toNoShellError({ kind: 'timeout', printed: '', exitCode: null }));
  }, timeoutMs);
  try {
    const opening = openChannel(session, EXEC_WAITING_SHELL, { onTerminal, pty }, (channel) => {
      clearTimeout(timer);
      if (timeout.signal.aborted) channel.close();
      return waitForShell(channel, session.interrupted, onTerminal, timeoutMs);
    });
    return await raceWithAbort(opening, timeout.signal);
  } catch (error) {
    throw error instanceof RequestRefusedError && !onTerminal
      ? new NoShellError('The server refused to run a command.', '', false)
      : error;
  } finally {
    clearTimeout(timer);
  }
}
