import type { CommandRequest } from '../../shell-protocol/script-runner.js';
import { NoShellError, toNoShellError, waitForShell } from '../../shell-protocol/wait-for-shell.js';
import type { WaitingShell } from '../../shell-protocol/waiting-shell.js';
import { FIRST_SHELL_COMMAND } from '../../shell/wait-for-script.js';
import type { SshSession } from '../ssh-session.js';
import { openChannel, RequestRefusedError } from './open-channel.js';

type ShellOptions = Partial<Pick<CommandRequest, 'onTerminal' | 'pty'> & { command: string }>;

/**
 * Opens a channel and starts a waiting shell on it. `timeoutMs` limits the wait for the channel, and then
 * separately the wait for the shell.
 */
export async function startShell(
  session: SshSession,
  timeoutMs: number,
  { onTerminal = false, pty, command = FIRST_SHELL_COMMAND }: ShellOptions = {},
): Promise<WaitingShell> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(toNoShellError({ kind: 'timeout', printed: '', exitCode: null }));
    }, timeoutMs);
  });
  let hasFailed = false;
  try {
    const opening = openChannel(session, command, { onTerminal, pty }, (channel) => {
      clearTimeout(timer);
      if (hasFailed) channel.close();
      return waitForShell(channel, session.interrupted, onTerminal, timeoutMs);
    });
    return await Promise.race([opening, timeout]);
  } catch (error) {
    hasFailed = true;
    throw error instanceof RequestRefusedError && !onTerminal
      ? new NoShellError('The server refused to run a command.', '', false)
      : error;
  } finally {
    clearTimeout(timer);
  }
}
