// Lines that make a waiting shell replace itself with another one, which greets and waits in turn.
import { START_COMMAND, WAIT_FOR_SCRIPT, WAITING_SHELL } from './protocol.js';
import { quote } from './quote.js';

/** Without a prompt sudo asks for nothing, so that no failed attempt is counted against the account. */
export function sudoLine(user: string, prompt: string | undefined): string {
  return `exec sudo ${prompt === undefined ? '-n' : `-S -p ${prompt}`} -H -u ${quote(user)} -- ${WAITING_SHELL}`;
}

/**
 * Keeps the environment of an interactive login, where nvm and rbenv put themselves on the PATH. Bash reads
 * ~/.bashrc only when it is not a login shell, and tcsh allows no other flag beside -l.
 */
export function loginLine(): string {
  const start = quote(START_COMMAND);
  return (
    'case ${SHELL:=sh} in */nologin | */false) SHELL=$(command -v bash || echo sh);; esac; case $SHELL in ' +
    `*bash) exec "$SHELL" -l -c 'exec "$BASH" -i -c "$1"' bash ${start};; ` +
    `*csh) exec "$SHELL" -c 'eval "if (-f ~/.login) source ~/.login"; '${start};; ` +
    `*) exec "$SHELL" -l -i -c ${start};; esac`
  );
}

export function namedShellLine(shell: string): string {
  return `exec ${quote(shell)} ${/(?:^|\/)bash$/.test(shell) ? '--norc ' : ''}-c ${quote(WAIT_FOR_SCRIPT)}`;
}
