// Formats and parses the control lines of the SCP protocol.
import type { FileTimes } from '../../entry.js';
import { invalidResponseError, quoteUntrusted, TransferError } from '../../transfer-error.js';

export type ScpDirective =
  /** A file, whose bytes follow, or the start of a directory. */
  | { type: 'C' | 'D'; mode: number; size: number; name: string }
  /** The end of a directory. */
  | { type: 'E' }
  /** The times of the next file or directory. */
  | ({ type: 'T' } & FileTimes);

export function formatDirective(directive: ScpDirective): string {
  if (directive.type === 'E') return 'E';
  if (directive.type === 'T') return `T${directive.mtime} 0 ${directive.atime} 0`;
  const { type, mode, size, name } = directive;
  if (name.includes('\n'))
    throw new TransferError(
      `SCP cannot carry the name ${quoteUntrusted(name)}.\nRename it, or choose another transport with via.`,
    );
  return `${type}${mode.toString(8).padStart(4, '0')} ${size} ${name}`;
}

/** Parses a line that has no trailing newline. It does not check whether the name is safe. */
export function parseDirective(line: string): ScpDirective {
  if (line === 'E') return { type: 'E' };
  const [, mtime, atime] = /^T(\d{1,12}) \d{1,6} (\d{1,12}) \d{1,6}$/.exec(line) ?? [];
  if (mtime !== undefined) return { type: 'T', mtime: Number(mtime), atime: Number(atime) };
  const [, type, mode = '', size, name = ''] = /^([CD])([0-7]{4}) (\d{1,15}) ([^\n]+)$/.exec(line) ?? [];
  if (type === 'C' || type === 'D') return { type, mode: parseInt(mode, 8), size: Number(size), name };
  throw notScpError(line);
}

export function notScpError(line: string): TransferError {
  return invalidResponseError(`${quoteUntrusted(line)}, which is not SCP (do its rc files print something?)`);
}
