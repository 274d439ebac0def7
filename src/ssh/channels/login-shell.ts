import { constants } from 'node:os';
import type { Writable } from 'node:stream';
import type { ClientChannel } from 'ssh2';
import { raceWithAbort } from '../../async/abort.js';
import { ConnectionError } from '../../errors/connection-error.js';
import type { SshSession } from '../ssh-session.js';
import { requestChannel } from './open-channel.js';

interface PtySize {
  columns: number;
  rows: number;
}

type LoginShellOutput = Record<'out' | 'err', (data: Uint8Array) => void>;

/** The account's own shell, opened for a person to use interactively. */
export interface LoginShell {
  input: Writable;
  resize: (size: PtySize) => void;
  /**
   * The exit code, or 128 plus the signal number if a signal ended the shell, as a local shell reports it.
   * Rejects if the status is unknown.
   */
  exitStatus: Promise<number>;
}

/** A program to run instead of the account's shell. */
export interface ConsoleProgram {
  command: string;
  /** Talks to the program on the channel, before the person's terminal is connected to it. */
  start?: (channel: ClientChannel, connectionLost: AbortSignal, onTerminal: boolean) => Promise<void>;
}

export function openLoginShell(
  session: SshSession,
  terminal: (PtySize & { term: string }) | undefined,
  output: LoginShellOutput,
  program?: ConsoleProgram,
): Promise<LoginShell> {
  const { client, ended } = session;
  const pty = terminal ? { term: terminal.term, cols: terminal.columns, rows: terminal.rows } : false;
  return requestChannel(
    session,
    (done) => (program ? client.exec(program.command, { pty }, done) : client.shell(pty, done)),
    shellRefusedError,
    (channel: ClientChannel) => {
      const wrap = (): LoginShell => wrapChannel(session, channel, output);
      return program?.start?.(channel, ended, terminal !== undefined).then(wrap) ?? wrap();
    },
  );
}

function wrapChannel(
  session: SshSession,
  channel: ClientChannel,
  { out, err }: LoginShellOutput,
): LoginShell {
  let status: number | undefined;
  channel.on('data', out);
  channel.stderr.on('data', err);
  channel.on('exit', (code: number | null, signal?: string) => {
    const numbers: Partial<Record<string, number>> = constants.signals;
    status = code ?? 128 + (numbers[signal ?? ''] ?? 127);
  });
  const closed = new Promise((resolve) => channel.on('close', resolve));
  const exitStatus = raceWithAbort(closed, session.ended)
    .catch(() => undefined)
    .then(() => {
      if (status !== undefined) return status;
      const cause =
        (session.ended.reason as Error | undefined)?.message ?? 'the shell ended without an exit status';
      throw new ConnectionError(`${cause}.\nCheck the host, and open the console again.`);
    });
  return {
    input: channel,
    resize: ({ rows, columns }) => {
      channel.setWindow(rows, columns, 0, 0);
    },
    exitStatus,
  };
}

function shellRefusedError(): ConnectionError {
  return new ConnectionError(
    "the server refused a terminal or a shell.\nAllow them with PermitTTY and in the key's options.",
  );
}
