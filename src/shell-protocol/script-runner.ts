import type { Readable } from 'node:stream';
import type { EncodedScript } from '../shell/encode.js';
import type { TerminalSession } from '../user-terminal.js';
import type { ShellSwitch } from './shell-switch.js';
import type { ShellChannel } from './waiting-shell.js';

/** The streams and callbacks of a command, whether it is sent to a waiting shell or as a plain SSH exec. */
export interface CommandRequest {
  onTerminal: boolean;
  /** The type and size of the terminal, if it stands for the user's own. */
  pty?: TerminalSession['pty'] | undefined;
  stdin: Readable | undefined;
  /** Aborting this kills the command and the processes that it started. */
  stopSignal: AbortSignal;
  onSent: (channel: ShellChannel) => void;
  /** If this returns a promise, reading pauses until the promise settles. */
  onStdout: (chunk: Buffer) => Promise<unknown> | undefined;
  onStderr: (chunk: Buffer) => void;
}

export interface ScriptRequest extends CommandRequest {
  shellSwitches: ShellSwitch[];
  script: EncodedScript;
  /** Answers the script's own sudo. `onFailure` is called if the password is wrong or cannot be passed on. */
  sudo?: { password: ScriptSudoPassword; onFailure: (error: unknown) => void };
}

/** The password for a script's own sudo. */
export interface ScriptSudoPassword {
  /** Returns the password, or throws if it is wrong. If it has not been tried yet, `check` must try it. */
  verified(check: (offer: NonNullable<ShellSwitch['password']>['offer']) => Promise<void>): Promise<string>;
  /** Records that sudo has refused the password, so that it is not sent again. */
  markWrong(): void;
}

export interface ExitStatus {
  exitCode: number | null;
  signal: string | null;
}

export function describeExit({ exitCode, signal }: ExitStatus): string {
  return exitCode === null ? `was killed by ${signal ?? 'a signal'}` : `exited with ${exitCode}`;
}

/** How a command ended. `not started` means that a setup step failed, so the script did not run. */
export type ScriptOutcome =
  /**
   * `outputLeftOpen` is true if a background process kept the output open. It is no longer read. `failedLine` is
   * the line that the shell noted as the one that ended the script.
   */
  | ({ kind: 'exited'; outputLeftOpen: boolean; failedLine: number | undefined } & ExitStatus)
  | ({ kind: 'stopped' | 'not started' } & ExitStatus)
  /**
   * The script may have run in full, in part or not at all. `stop` ends it if it is still running, and
   * rejects if the host does not confirm that.
   */
  | { kind: 'unknown'; reason: string; stop?: () => Promise<void> };
