import type { CommandResult } from '../errors/command-error.js';
import { describeSystemError } from '../text/system-error.js';

/**
 * A failed transfer. The message gives the reason, and then advice on a new line. The caller adds which
 * transfer it was.
 */
export class TransferError extends Error {
  constructor(
    message: string,
    /** The result of the script that failed, if there is one. */
    readonly result?: CommandResult,
  ) {
    super(message);
  }
}

/** The host lacks a program, and nothing was changed. */
export class MissingProgramError extends TransferError {}

/** The host stopped sending too soon. Its exit status or its stderr usually says why. */
export class UnexpectedEndError extends TransferError {
  constructor() {
    super("the host's answer ended too soon.\nRun again with verbose, and check the host.");
  }
}

export const WRITE_ADVICE = 'Check the path, that this user may write there, and that the disk has room.';
export const READ_ADVICE = 'Check that the path exists, and that this user may read all of it.';
export const CONFLICT_ADVICE = 'Remove it first, or use the delete setting, or h.sync with delete.';

/** Creates the error for an entry of a tree that cannot replace what the host has. */
export function conflictError(path: string, onHost: string, here: string): TransferError {
  return new TransferError(`${path} is a ${onHost} on the host, and a ${here} here.\n${CONFLICT_ADVICE}`);
}

/** Creates the error for data that a correctly working host would never send. */
export function invalidResponseError(what: string): TransferError {
  return new TransferError(
    `refused what the host sent: ${what}.\nCheck the host: it is faulty, or not to be trusted.`,
  );
}

/** Quotes text that came from a host for use in a message, with control characters escaped. */
export function quoteUntrusted(text: string): string {
  return JSON.stringify(text);
}

/** Runs local file system calls, and turns a system error into a `TransferError` that names `path`. */
export function withLocalFileErrors<T>(verb: 'read' | 'write', path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const advice = verb === 'read' ? READ_ADVICE : WRITE_ADVICE;
    throw new TransferError(
      `cannot ${verb} ${path} on this machine: ${describeSystemError(error)}.\n${advice}`,
    );
  }
}
