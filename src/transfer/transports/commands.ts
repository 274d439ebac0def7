import type { CommandResult } from '../../errors/command-error.js';
import { describeExit } from '../../shell-protocol/script-runner.js';
import { ByteReader } from '../byte-reader.js';
import type { TransferCommand, TransferCommandRunner } from '../context.js';
import { MissingProgramError, TransferError, UnexpectedEndError } from '../transfer-error.js';

const EXIT_MISSING_PROGRAM = 96;
const MAX_STDERR_LINES = 5;
const INSTALL_ADVICE = 'Install it on the host.';
const MOUNT_ADVICE = 'A file that is a mount point cannot be replaced. Pass inPlace: true to write into it.';

/**
 * Returns a script line that exits with a special code if the host lacks one of these programs. Put it before
 * any line that changes something.
 */
export function requirePrograms(...programs: string[]): string {
  return `for program in ${programs.join(' ')}; do command -v $program >/dev/null || { echo $program >&2; exit ${EXIT_MISSING_PROGRAM}; }; done`;
}

/** Returns the result of a successful command. Otherwise throws with the host's stderr and `advice`. */
export function checkTransferResult(result: CommandResult, advice: string): CommandResult {
  if (result.ok) return result;
  if (result.exitCode === EXIT_MISSING_PROGRAM)
    throw new MissingProgramError(`the host has no ${result.stderr}.\n${INSTALL_ADVICE}`, result);
  const reasons = result.stderr.trim().split('\n').slice(0, MAX_STDERR_LINES).join('\n');
  const isMountPoint = /^mv: .*resource busy/im.test(reasons);
  throw new TransferError(
    `${reasons || `the host's side ${describeExit(result)}.`}\n${isMountPoint ? MOUNT_ADVICE : result.exitCode === 127 ? INSTALL_ADVICE : advice}`,
    result,
  );
}

export interface StreamingCommand extends Pick<TransferCommand, 'text' | 'stdin'> {
  advice: string;
  /** Reads the output while the command runs. */
  read: (reader: ByteReader) => Promise<void>;
  /** Called if `read` fails, to let the command exit by itself. Without it, the command is killed. */
  stopGracefully?: () => void;
}

/**
 * Runs a command and reads its output as it arrives. If both the command and `read` fail, it throws the error
 * that caused the other one.
 */
export async function runStreamingCommand(
  run: TransferCommandRunner,
  { text, stdin, advice, read, stopGracefully }: StreamingCommand,
): Promise<CommandResult> {
  const reader = new ByteReader();
  const controller = new AbortController();
  const running = run({ text, stdin, onBytes: reader.push, signal: controller.signal }).finally(() => {
    reader.end();
  });
  running.catch(() => undefined);
  try {
    await read(reader);
  } catch (error) {
    reader.end();
    if (error instanceof UnexpectedEndError) checkTransferResult(await running, advice);
    else if (stopGracefully) stopGracefully();
    else controller.abort();
    await running.catch((commandError: unknown) => {
      // Prefer a cancellation or timeout to the error message that the stopped command may have printed.
      if (stopGracefully && !(commandError instanceof TransferError)) throw commandError;
    });
    throw error;
  }
  reader.end();
  return checkTransferResult(await running, advice);
}
