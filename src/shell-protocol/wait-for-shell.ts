import { ConnectionError } from '../errors/connection-error.js';
import { ReadyListener, type ReadyFailure } from './ready-listener.js';
import type { ShellChannel, WaitingShell } from './waiting-shell.js';

const EXPIRED_PASSWORD = /password has expired|password change required|required to change your password/i;

/** The login works, but no POSIX shell answers. */
export class NoShellError extends ConnectionError {
  /** Whether SFTP and SCP would fail too, or would run a forced command again. */
  readonly rulesOutTransfers: boolean;

  constructor(
    cause: string,
    printed: string,
    /**
     * True if another command ran and succeeded. That is a forced command, which each new channel would run
     * again.
     */
    ranForcedCommand: boolean,
  ) {
    const isExpired = EXPIRED_PASSWORD.test(printed);
    super(
      (isExpired
        ? "the login works, but the account's password has expired, so the server runs nothing.\nLog in with ssh and change it. For an account that uses only keys, turn expiry off with chage."
        : `the login works, but it gives no POSIX shell. ${cause}\n` +
          'Use an account that has a shell, and whose rc files neither wait for input nor redirect output. ' +
          'For a forced command, Windows or an appliance, set shell to none.') +
        (printed === '' ? '' : `\nIt printed: ${printed}`),
    );
    this.rulesOutTransfers = ranForcedCommand || isExpired;
  }
}

/**
 * Waits until the first shell on a new channel is ready. If none answers, closes the channel and throws a
 * `NoShellError`.
 */
export async function waitForShell(
  channel: ShellChannel,
  connectionLost: AbortSignal,
  onTerminal: boolean,
  timeoutMs: number,
): Promise<WaitingShell> {
  const listener = new ReadyListener({ channel, connectionLost, onTerminal, pids: [], info: undefined });
  const result = await listener.next({ timeoutMs }).finally(listener.close);
  if (result.kind === 'ready') return result.shell;
  channel.close();
  throw toNoShellError(result as ReadyFailure);
}

export function toNoShellError({ kind, printed, exitCode }: ReadyFailure): NoShellError {
  const cause =
    kind === 'closed'
      ? 'The login ended before a shell answered.'
      : 'No shell answered within the connect-timeout.';
  return new NoShellError(cause, printed, exitCode === 0);
}
