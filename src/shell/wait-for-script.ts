// The command lines that start a waiting shell: a shell that prints a ready marker, reads one line from its
// input, and evaluates it. Sending the script as input keeps it out of `ps` and away from the account's login
// shell. shell-protocol/ has the client's side, and docs/architecture.md explains the whole exchange.
import { quote } from './quote.js';

/**
 * Matches the ready marker, which a waiting shell prints on stdout and stderr. The number is the shell's
 * process id. A host that only echoes our command prints `$$` there, and so does not match.
 */
export const READY_MARKER_PATTERN = /salticid-ready (\d+)\r?\n/g;

/** Matches the directory and home that a waiting shell prints on stdout before the ready marker. */
export const SHELL_INFO_PATTERN = /salticid-in=(\/[^]*?) salticid-home=([^]*?) salticid-ready \d/;

// The script of a waiting shell. `read` fails on a line without a newline, so a script that was cut off in
// transit never runs in part.
export const WAIT_FOR_SCRIPT = [
  // Hardened hosts export TMOUT, which would make `read` time out.
  'unset TMOUT',
  // Put a newline in $salticid_nl without starting a process: it is the third character of the default IFS in
  // every shell. The first line drops the characters before it, and the second drops any after it.
  'salticid_nl=${IFS#??}',
  'salticid_nl=${salticid_nl%"${salticid_nl#?}"}',
  // In its normal mode, a terminal would echo the script and cut it off at 4 kB.
  '[ -t 0 ] && stty raw -echo',
  'printf %s "salticid-in=$PWD salticid-home=$HOME salticid-ready $$$salticid_nl"',
  'echo salticid-ready $$ >&2',
  'IFS= read -r salticid_line || exit',
  'eval "$salticid_line"',
].join('; ');

// Runs the script in `$1` with bash if the host has it, and otherwise with sh.
const CHOOSE_SHELL = [
  // Without --norc, bash sees that sshd started it and reads ~/.bashrc a second time.
  'command -v bash >/dev/null 2>&1 && exec bash --norc -c "$1"',
  'exec sh -c "$1"',
].join('; ');

/**
 * The command that starts a waiting shell. The account's login shell parses it, so it must contain no
 * backslash, `!` or newline: fish and tcsh treat those differently from POSIX shells.
 */
export const WAITING_SHELL_COMMAND = `sh -c '${CHOOSE_SHELL}' sh '${WAIT_FOR_SCRIPT}'`;

/** The command line of a channel. The waiting shell replaces the login shell. */
export const EXEC_WAITING_SHELL = `exec ${WAITING_SHELL_COMMAND}`;

const MIN_FAST_READ_LENGTH = 2048;

/**
 * A shell reads a line one byte at a time, which takes a millisecond or more for each kilobyte. So a long line gets
 * a short one in front, which makes bash read it by its length. Any other shell, and a bash without `read -N`, reads
 * it in the usual way. Both fail if the line is cut off. `-N` counts characters, so the line must be plain ASCII.
 */
export function withFastRead(line: string): string {
  if (line.length < MIN_FAST_READ_LENGTH || !/^[ -~]*\n$/.test(line)) return line;
  const byLength = `[ -n "\${BASH_VERSION-}" ] && IFS= read -r -N ${line.length} salticid_line 2>/dev/null`;
  return `${byLength} || IFS= read -r salticid_line || exit; eval "$salticid_line"\n${line}`;
}

/** Quotes `text` as one word on one line, for a waiting shell. Each newline becomes `$salticid_nl`. */
export function quoteOnOneLine(text: string): string {
  return text.split('\n').map(quote).join('"$salticid_nl"');
}
