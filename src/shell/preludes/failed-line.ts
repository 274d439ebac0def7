// Shell code that finds out which line ended a script. It needs bash, and does nothing in other shells.
import { quote } from '../quote.js';
import { DEFINE_SEND, printNote, untraced } from './notes.js';

// The ERR trap. It takes the innermost call that is in the script itself, and not in a file that it sourced.
// When the `eval` around the script fails, the script has run to its end.
const DEFINE_ON_ERROR =
  'salticid_on_error() { [[ $- = *e* ]] || return; local i=0; ' +
  'while (( i + 1 < ${#BASH_LINENO[@]} )) && [[ ${BASH_SOURCE[i+1]} != "${BASH_SOURCE[0]}" ]]; do i=$((i + 1)); done; ' +
  'if [[ ${BASH_LINENO[i]} = 1 && $BASH_COMMAND = "eval "* ]]; then salticid_at 0; else salticid_at "${BASH_LINENO[i]}"; fi; }';

// A file that the script sources may set a trap too.
const MAY_TRAP_ERRORS = /\b(?:ERR|eval|source)\b|(?:^|[\s;&|({])\.\s/;

/**
 * Builds the code that runs before the script. It puts the line in `$salticid_failed`, for our EXIT trap to
 * send. If the script could remove that trap, set `sendsAtOnce`, and define `salticid_send` first. The script
 * must then pass through `withErrorTrap`.
 */
export function trackLines(script: string, nonce: string, sendsAtOnce: boolean): string {
  const send = sendsAtOnce ? `salticid_send ${printNote(nonce, 'line', '$2')}; ` : '';
  // Only the first line counts, because the script's own EXIT trap may fail too. `$?` stays as it was.
  const defineAt =
    'salticid_at() { set -- "$?" "$1"; if [ "${BASH_SUBSHELL-none}${salticid_failed-}" = "${salticid_depth-}" ]; ' +
    `then salticid_failed=$2; ${send}fi; return "$1"; }`;
  // The argument keeps `$_` as it was.
  const trap = `trap ${quote(untraced('salticid_on_error "$_"'))} ERR`;
  // `set -E` makes the trap work in functions. It would do the same to an ERR trap of the script's own.
  const setTrap = MAY_TRAP_ERRORS.test(script)
    ? `salticid_track() { ${trap}; }`
    : `${trap}${definesFunction(script) ? '; set -E' : ''}`;
  const inBash = `salticid_depth=$BASH_SUBSHELL; ${DEFINE_ON_ERROR}; ${setTrap}`;
  return `${defineAt}; salticid_track() { :; }; if [ -n "\${BASH_VERSION-}" ]; then eval ${quote(inBash)}; fi`;
}

/**
 * If an ERR trap is set when a command starts, bash runs the trap of the moment when it fails. So the `eval`
 * around a script would run the script's own trap once more. Such a script sets our trap from the inside.
 */
export function withErrorTrap(script: string): string {
  return MAY_TRAP_ERRORS.test(script) ? `salticid_track; ${script}` : script;
}

/** Adds line tracking to a script that a shell reads from a file. The code goes in front of its `#!` line. */
export function trackLinesInFile(script: string, nonce: string): string {
  const prelude = `salticid_stderr=/proc/$PPID/fd/2; ${DEFINE_SEND}; ${trackLines(script, nonce, true)}`;
  return `{ ${prelude}; } 2>/dev/null; ${withErrorTrap(script)}`;
}

/** Builds a command that notes this line as the one that ended the script. It leaves `$?` as it is. */
export function noteLineCommand(line: number): string {
  return untraced(`salticid_at ${line}`);
}

export function definesFunction(script: string): boolean {
  return /\(\s*\)|\bfunction\s/.test(script);
}
