/**
 * What the script's stdin is: /dev/null (`closed`), the channel's input (`stream`), a terminal with no
 * input (`terminal`), a terminal with some text waiting to be read (`answers`), or the user's terminal (`user`).
 */
export type ScriptInput = 'closed' | 'stream' | 'terminal' | 'answers' | 'user';

// Programs start a pager only on a terminal. An account's profile or git config may name its own.
const NO_PAGERS = ['PAGER', 'GIT_PAGER', 'MANPAGER', 'SYSTEMD_PAGER', 'PSQL_PAGER', 'GH_PAGER', 'AWS_PAGER']
  .map((name) => `${name}=cat`)
  .join(' ');

/**
 * Builds the commands that tell programs that nobody is there to page, edit or answer. They run before the
 * user's variables are set, so those win. A command that was given input may mean it as answers.
 */
export function unattendedSteps(input: ScriptInput): string[] {
  const noQuestions = 'export DEBIAN_FRONTEND="${DEBIAN_FRONTEND:-noninteractive}"';
  return {
    stream: [],
    user: [],
    answers: [`export ${NO_PAGERS}`],
    closed: [`${noQuestions} EDITOR="\${EDITOR:-false}"`],
    terminal: [
      'unset VISUAL',
      `${noQuestions} ${NO_PAGERS} EDITOR=false GIT_MERGE_AUTOEDIT=no GIT_TERMINAL_PROMPT=0`,
    ],
  }[input];
}
