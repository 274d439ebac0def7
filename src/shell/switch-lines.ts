// Builds the lines for shell switches. Each line makes a waiting shell replace itself with another shell,
// which prints the ready marker and waits for a line of its own.
import { quote } from './quote.js';
import { EXEC_WAITING_SHELL, WAIT_FOR_SCRIPT, WAITING_SHELL_COMMAND } from './wait-for-script.js';

/**
 * Switches to another user. With a `prompt`, sudo reads a password from stdin if it needs one. Without it,
 * sudo never asks (`-n`), so no failed attempt is counted against the account.
 */
export function sudoLine(user: string, prompt: string | undefined): string {
  return `exec sudo ${prompt === undefined ? '-n' : `-S -p ${prompt}`} -H -u ${quote(user)} -- ${WAITING_SHELL_COMMAND}`;
}

/** Tries a password on sudo without running anything as another user, and starts a new shell if it is right. */
export function sudoCheckLine(prompt: string): string {
  return `sudo -k -S -p ${prompt} -v || exit; ${EXEC_WAITING_SHELL}`;
}

/**
 * Switches to a shell with the environment of an interactive login, in which tools such as nvm and rbenv are
 * on the PATH. An account whose shell is nologin or false gets bash or sh.
 *
 * Two shells need special handling. Bash reads ~/.bashrc only when it is not a login shell, so a login bash
 * starts an interactive one. Tcsh allows no other flag together with -l, so it sources ~/.login instead.
 */
export function loginShellLine(): string {
  const start = quote(EXEC_WAITING_SHELL);
  return (
    'case ${SHELL:=sh} in */nologin | */false) SHELL=$(command -v bash || echo sh);; esac; case $SHELL in ' +
    `*bash) exec "$SHELL" -l -c 'exec "$BASH" -i -c "$1"' bash ${start};; ` +
    `*csh) exec "$SHELL" -c 'eval "if (-f ~/.login) source ~/.login"; '${start};; ` +
    `*) exec "$SHELL" -l -i -c ${start};; esac`
  );
}

/** Switches to the POSIX shell that the `shell` setting names. */
export function namedShellLine(shell: string): string {
  return `exec ${quote(shell)} ${/(?:^|\/)bash$/.test(shell) ? '--norc ' : ''}-c ${quote(WAIT_FOR_SCRIPT)}`;
}
