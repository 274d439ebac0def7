// How a shell is started and made to wait for a script. docs/commands.md explains the exchange.
import { UsageError } from '../errors/usage-error.js';
import { quote } from './quote.js';

/** What the waiting shell prints on both streams. The number tells it from a host that echoes our command. */
export const GREETING = /salticid-ready (\d+)\r?\n/g;

/** What comes before the greeting on stdout. */
export const WHEREABOUTS =
  /salticid-in=(\/[^]*?) salticid-home=([^]*?) salticid-bash=(.*?) salticid-ready \d/;

// `read` fails on a line without its end, so a script that is cut off on the way never runs in part.
export const WAIT_FOR_SCRIPT = [
  // Hardened hosts export it, and it makes `read` give up.
  'unset TMOUT',
  // A line end is the third character of every shell's IFS, and this takes no process.
  'salticid_nl=${IFS#??}',
  'salticid_nl=${salticid_nl%"${salticid_nl#?}"}',
  // A terminal would echo the script, and cut it at 4 kB.
  '[ -t 0 ] && stty raw -echo',
  'printf %s "salticid-in=$PWD salticid-home=$HOME salticid-bash=$BASH salticid-ready $$$salticid_nl"',
  'echo salticid-ready $$ >&2',
  'IFS= read -r salticid_line || exit',
  'eval "$salticid_line"',
].join('; ');

const CHOOSE_SHELL = [
  // Without --norc, bash sees that sshd started it and reads ~/.bashrc a second time.
  'command -v bash >/dev/null 2>&1 && exec bash --norc -c "$1"',
  'exec sh -c "$1"',
].join('; ');

// Bash does not let us set all but the last, which is ours.
const RESERVED_NAMES = [
  'UID',
  'EUID',
  'PPID',
  'BASHOPTS',
  'SHELLOPTS',
  'BASH_VERSINFO',
  'PIPESTATUS',
  'salticid_nl',
];

/** A login shell parses this, so it holds no backslash, `!` or line end, which fish and tcsh read differently. */
export const WAITING_SHELL = `sh -c '${CHOOSE_SHELL}' sh '${WAIT_FOR_SCRIPT}'`;

/** The first command line that a host with a shell gets. */
export const START_COMMAND = `exec ${WAITING_SHELL}`;

/** The later ones, which save a process once it is known where bash is. */
export function restartCommand(bash: string | undefined): string {
  return bash && /^\/[\w/.-]+\/bash$/.test(bash)
    ? `exec ${bash} --norc -c '${WAIT_FOR_SCRIPT}'`
    : START_COMMAND;
}

// Setting the first three makes zsh change its user.
const RESERVED_BY_ZSH =
  /^(?:USERNAME|E?GID|ARGC|argv|status|path|cdpath|fpath|manpath|options|commands|watch)$/;

export function checkedName(name: string, shell = 'auto'): string {
  if (RESERVED_NAMES.includes(name) || (shell.endsWith('zsh') && RESERVED_BY_ZSH.test(name))) {
    throw new UsageError(
      `The shell keeps the variable ${name} for itself. Use another name, such as APP_${name}.`,
    );
  }
  if (/^[A-Za-z_]\w*$/.test(name)) return name;
  throw new UsageError(`"${name}" cannot name a variable. Use letters, digits and _, with no digit first.`);
}

/** One word, on one line, that a waiting shell reads back as `text`. */
export function oneLineWord(text: string): string {
  return text.split('\n').map(quote).join('"$salticid_nl"');
}
