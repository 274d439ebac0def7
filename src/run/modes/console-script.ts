import { randomUUID } from 'node:crypto';
import { ConnectionError } from '../../errors/connection-error.js';
import { UsageError } from '../../errors/usage-error.js';
import { shellSwitchesFor } from '../../host/command/build-script.js';
import { SudoPassword } from '../../host/command/sudo-password.js';
import type { ScheduledHost } from '../../inventory/schedule.js';
import { ShellSwitchError, switchShell } from '../../shell-protocol/shell-switch.js';
import { waitForShell } from '../../shell-protocol/wait-for-shell.js';
import { consoleLine } from '../../shell/console-line.js';
import { interpreterScript, isPosixShell, parseShebang } from '../../shell/dialects.js';
import { EXEC_WAITING_SHELL } from '../../shell/wait-for-script.js';
import type { ConsoleProgram } from '../../ssh/channels/login-shell.js';
import type { ModeContext } from './run-mode.js';

/**
 * Returns how `--console` starts the `exec` script. As in a run, the script and its variables go to a waiting
 * shell, so that neither `ps` nor the account's login shell sees them.
 */
export function consoleScript(
  text: string,
  host: ScheduledHost,
  { settings, prompter }: ModeContext,
): ConsoleProgram {
  const { loginShell, sudo, stopOnError, connectTimeout: timeoutMs } = settings;
  const shell = host.options.shell ?? settings.shell;
  const user = sudo && host.endpoint.user !== 'root' ? 'root' : undefined;
  if (shell === 'none') {
    if (user === undefined && !loginShell && Object.keys(host.env).length === 0) return { command: text };
    throw new UsageError(
      'env, secrets, sudo and login-shell need a POSIX shell, and shell is none. Leave them out.',
    );
  }
  const interpreter = parseShebang(text, stopOnError) ?? (isPosixShell(shell) ? undefined : shell);
  const line = consoleLine(interpreter ? interpreterScript(interpreter, text) : text, host.env, stopOnError);
  const askForPassword = prompter && (() => prompter.secret('The sudo password: '));
  const sudoPassword = new SudoPassword(host.options.sudoPassword ?? settings.sudoPassword, askForPassword);
  const switches = shellSwitchesFor(
    { hostState: { shell, loginShell, sudoPassword }, user },
    false,
    randomUUID(),
  );

  return {
    command: EXEC_WAITING_SHELL,
    start: async (channel, connectionLost, onTerminal) => {
      let waiting = await waitForShell(channel, connectionLost, onTerminal, timeoutMs);
      try {
        for (const shellSwitch of switches) waiting = await switchShell(waiting, shellSwitch, { timeoutMs });
      } catch (error) {
        throw error instanceof ShellSwitchError ? new ConnectionError(error.message) : error;
      }
      channel.write(line);
    },
  };
}
