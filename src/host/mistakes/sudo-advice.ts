export const PASSWORD_SOURCES =
  "the sudo-password input, SALTICID_SUDO_PASSWORD or the host's sudoPassword option";

export interface SudoAttempt {
  user: string;
  hasPassword: boolean;
  /** True if the command has no terminal, and setting `pty` would give it one. */
  couldHaveTerminal: boolean;
}

/** Chooses the advice for a failed switch of user, from what sudo or the shell printed. */
export function sudoAdvice(printed: string, { user, hasPassword, couldHaveTerminal }: SudoAttempt): string {
  if (/\bsudo: (?:command )?not found|not found: sudo/.test(printed))
    return `The host has no sudo. Install it, or log in as ${user}. To use doas, write it in the command itself.`;
  if (/unknown user|user \S+ not found/.test(printed)) return 'Check the name, or make that user first.';
  if (/no new privileges|setuid|effective uid/.test(printed))
    return `sudo cannot work in this session. Log in as ${user}.`;
  if (/\btty\b/.test(printed))
    return couldHaveTerminal
      ? 'For requiretty, set pty.'
      : 'This step cannot have a terminal. Turn requiretty off for the account in sudoers.';
  const wantsPassword = !hasPassword && /password|authentication/.test(printed);
  return (
    `${wantsPassword ? `If it needs a password, put that in ${PASSWORD_SOURCES}. Otherwise check` : 'Check'} the account's rule in sudoers, which must allow sh. ` +
    'Where only some commands are allowed, write sudo in the command itself.'
  );
}
