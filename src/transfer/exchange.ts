import type { CommandResult } from '../errors/command-error.js';
import { Inbox } from './incoming/inbox.js';
import { EndedEarly, MissingProgram, TransferError } from './transfer-error.js';
import type { HostCommand, RunCommand } from './transport.js';

const MISSING_PROGRAM = 96;
const MOST_REASONS = 5;

/** A line of script that ends it, before it has changed anything, unless the host has these programs. */
export function needs(...programs: string[]): string {
  return `for program in ${programs.join(' ')}; do command -v $program >/dev/null || { echo $program >&2; exit ${MISSING_PROGRAM}; }; done`;
}

/** Throws with the host's own reason unless the command passed. */
export function checked(result: CommandResult, advice: string): CommandResult {
  if (result.ok) return result;
  if (result.exitCode === MISSING_PROGRAM)
    throw new MissingProgram(
      `the host has no ${result.stderr}.\nInstall it, or choose another transport with via.`,
      result,
    );
  const reasons = result.stderr.trim().split('\n').slice(0, MOST_REASONS).join('\n');
  const ending = result.signal ? `was killed by ${result.signal}` : `exited with ${String(result.exitCode)}`;
  throw new TransferError(`${reasons || `the host's side ${ending}.`}\n${advice}`, result);
}

export interface Exchange extends Pick<HostCommand, 'text' | 'stdin'> {
  advice: string;
  /** Reads the output while the command runs. */
  read: (inbox: Inbox) => Promise<void>;
  /** Makes the command end by itself, once `read` has failed. Without this it is killed. */
  windUp?: () => void;
}

/** Runs a command and reads its output as it comes. Of two failures, it throws the one that caused the other. */
export async function exchange(
  run: RunCommand,
  { text, stdin, advice, read, windUp }: Exchange,
): Promise<CommandResult> {
  const inbox = new Inbox();
  const stop = new AbortController();
  const running = run({ text, stdin, onBytes: inbox.push, signal: stop.signal }).finally(() => {
    inbox.end();
  });
  running.catch(() => undefined);
  try {
    await read(inbox);
  } catch (error) {
    inbox.end();
    if (error instanceof EndedEarly) checked(await running, advice);
    else if (windUp) windUp();
    else stop.abort();
    await running.catch((ending: unknown) => {
      // A command that a cancel or the timeout stops may complain as it dies.
      if (windUp && !(ending instanceof TransferError)) throw ending;
    });
    throw error;
  }
  inbox.end();
  return checked(await running, advice);
}
