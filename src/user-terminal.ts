import type { Readable } from 'node:stream';

/** The user's terminal, while one interactive command uses it. */
export interface TerminalSession {
  /** What to ask the server for. */
  pty: { term: string; cols: number; rows: number };
  /** The keys that are typed after `start`. */
  keys: Readable;
  /** Hides the board, holds back the log, and passes on all keys. Until then, questions can still be asked. */
  start: (onResize: (size: { columns: number; rows: number }) => void) => void;
  /** Shows the command's output as it is, without masking. */
  write: (data: Uint8Array) => void;
  close: () => void;
}

/** Reserves the terminal for a command. Throws if another command has it. */
export type OpenTerminalSession = () => TerminalSession;
