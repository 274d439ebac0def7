// Shell code that notes a script's exit code. Some servers hold back their own report of it for as long as a
// background process has the output open. A wrong 0 would pass a failed script, so in doubt nothing is noted.
import { quote } from '../quote.js';
import { printNote, untraced } from './notes.js';

/**
 * The start of our EXIT trap. It sets `$salticid_status`, and turns off `set -e`, `-v` and `-x`, so that tracing
 * does not print the trap's own text. Bash also runs the trap when a signal kills it, and `$?` may then be 0. So a
 * 0 counts only if the script has reached its end, or an `exit` whose line was noted.
 */
export const READ_EXIT_CODE =
  '{ salticid_status=$?; set +evx; ' +
  '[ "$salticid_status${salticid_ended-}${salticid_failed-}" != 0 ] || salticid_status=; } 2>/dev/null';

/** The command that follows the script. It leaves `$?` as it is, and sets off no ERR trap. */
export const AFTER_SCRIPT = '{ salticid_end && :; } 2>/dev/null';

/**
 * Defines the function that `AFTER_SCRIPT` calls. If a script passes that `mayReplaceTrap`, bash adds the note to
 * the end of the script's own EXIT trap. That is reached only if the trap does not exit with another code.
 */
export function defineAfterScript(nonce: string, mayReplaceTrap: boolean): string {
  const note = quote(untraced(`salticid_send ${printNote(nonce, 'status', '0')}`));
  const extendTrap =
    'if [ "$1" = 0 ] && [ -n "${BASH_VERSION-}" ]; then salticid_trap=$(trap -p EXIT); ' +
    `eval "set -- 0 \${salticid_trap#trap -- }"; trap -- "\${2-}$salticid_nl"${note} EXIT; fi; `;
  return `salticid_end() { set -- "$?"; salticid_ended=1; ${mayReplaceTrap ? extendTrap : ''}return "$1"; }`;
}
