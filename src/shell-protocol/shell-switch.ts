import { ReadyListener, type ReadyResult, type ReadyWaitOptions } from './ready-listener.js';
import type { WaitingShell } from './waiting-shell.js';

/** Replaces a waiting shell with another on the same channel: through sudo, a login or a named shell. */
export interface ShellSwitch {
  /** The line that makes the current shell start the next one. */
  line: string;
  /** A form of `line` that never reads its input, so the script may follow it at once. Only sudo has one. */
  aheadLine?: string;
  /** Code that runs first, and exits if the script must not start. A shell that stops the script skips it. */
  guard?: string;
  /** Builds the error message, with advice, from what the failed switch printed. */
  describeFailure: (printed: string) => string;
  password?: {
    prompt: string;
    /** Called only if the prompt appears. `send` resolves to true if the password was accepted. */
    offer: (send: (password: string) => Promise<boolean>) => Promise<void>;
  };
}

/** A shell switch failed. The script has not run. */
export class ShellSwitchError extends Error {
  constructor(
    message: string,
    readonly exitCode: number | null = null,
  ) {
    super(message);
  }
}

/**
 * Performs a shell switch, and returns the new waiting shell. Closes the channel if the switch fails.
 *
 * Until the new shell is ready, only a requested password is sent. So a script is never read as a password,
 * and a password is never run as a script.
 */
export async function switchShell(
  shell: WaitingShell,
  shellSwitch: ShellSwitch,
  waitOptions: ReadyWaitOptions & { onPrompt?: () => void },
): Promise<WaitingShell> {
  const listener = new ReadyListener(shell, shellSwitch.password?.prompt);
  const send = async (line: string): Promise<ReadyResult> => {
    shell.channel.write(`${line}\n`);
    const result = await listener.next(waitOptions);
    if (result.kind === 'closed')
      throw new ShellSwitchError(shellSwitch.describeFailure(result.printed), result.exitCode);
    if (result.kind === 'timeout')
      throw new ShellSwitchError(
        shellSwitch.describeFailure(`no answer within the connect-timeout. ${result.printed}`.trim()),
      );
    return result;
  };
  try {
    let result = await send(shellSwitch.line);
    if (result.kind === 'prompt') {
      waitOptions.onPrompt?.();
      await shellSwitch.password?.offer(async (password) => (result = await send(password)).kind === 'ready');
    }
    if (result.kind === 'ready') return result.shell;
    throw new ShellSwitchError(shellSwitch.describeFailure(listener.printed));
  } catch (error) {
    if (!shell.connectionLost.aborted) shell.channel.close();
    throw error;
  } finally {
    listener.close();
  }
}
