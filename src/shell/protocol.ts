// The shell side of running a command. docs/commands.md explains the exchange.
import { UsageError } from '../errors/usage-error.js';
import { quote } from './quote.js';

/** What the waiting shell prints on both streams. The number tells it from a host that echoes our command. */
export const GREETING = /salticid-ready \d+\n/;

/** The line that tells a running command's watcher to kill it. */
export const STOP_REQUEST = 'stop\n';

/** How long a stopped command has between TERM and KILL. */
export const STOP_GRACE_SECONDS = 2;

// `read` fails on a line without its end, so a script that is cut off on the way never runs in part.
const WAIT_FOR_SCRIPT = [
  'salticid_nl=$(echo; echo .)',
  'salticid_nl=${salticid_nl%.}',
  'echo salticid-ready $$',
  'echo salticid-ready $$ >&2',
  'IFS= read -r salticid_line || exit',
  'eval "$salticid_line"',
].join('; ');

const CHOOSE_SHELL = [
  // Hardened hosts export it, and it makes `read` give up.
  'unset TMOUT',
  // Without --norc, bash sees that sshd started it and reads ~/.bashrc a second time.
  'command -v bash >/dev/null 2>&1 && exec bash --norc -c "$1"',
  'exec sh -c "$1"',
].join('; ');

// Bash refuses to set all but the last, which is ours.
const RESERVED_NAMES = ['UID', 'EUID', 'PPID', 'BASHOPTS', 'SHELLOPTS', 'BASH_VERSINFO', 'salticid_nl'];

/**
 * The only command line that a host ever gets. The login shell parses it, so it holds no backslash, `!`
 * or line end, which fish and tcsh read differently.
 */
export const START_COMMAND = `exec sh -c '${CHOOSE_SHELL}' sh '${WAIT_FOR_SCRIPT}'`;

export interface EncodedScript {
  /** What makes a waiting shell run the script. */
  line: string;
  /** Printed on both streams when the script has ended. It starts with a byte that text seldom ends with. */
  endMark: string;
}

/**
 * The waiting shell runs the script itself, rather than in a child, so that sshd reports the script's
 * own exit code or signal. `nonce` is a word that the script's output cannot hold by chance.
 */
export function encodeScript(
  text: string,
  env: Readonly<Record<string, string>>,
  nonce: string,
): EncodedScript {
  const steps = [
    'unset salticid_line',
    watcher(nonce),
    'exec </dev/null',
    'if [ -n "${BASH_VERSION-}" ]; then set -o pipefail; shopt -s inherit_errexit 2>/dev/null',
    'elif (set -o pipefail) 2>/dev/null; then set -o pipefail; fi',
    'set -e',
    ...Object.entries(env).map(([name, value]) => `export ${checkedName(name)}=${oneLineWord(value)}`),
    `eval ${oneLineWord(text)}`,
  ];
  return { line: `${steps.join('; ')}\n`, endMark: `\x1e${nonce}` };
}

export function checkedName(name: string): string {
  if (RESERVED_NAMES.includes(name)) {
    throw new UsageError(
      `The shell keeps the variable ${name} for itself. Use another name, such as APP_${name}.`,
    );
  }
  if (/^[A-Za-z_]\w*$/.test(name)) return name;
  throw new UsageError(`"${name}" cannot name a variable. Use letters, digits and _, with no digit first.`);
}

/**
 * A background process that keeps the channel's stdin. A line there stops the script's process group.
 * sshd closes it when the script exits, and the watcher then marks the end of the output.
 * It is a grandchild, so that the script's own `wait` does not wait for it.
 */
function watcher(nonce: string): string {
  const kill = (signal: string): string => `kill -${signal} -$$ || kill -${signal} $$`;
  const stop = `exec >/dev/null 2>&1; ${kill('TERM')}; sleep ${STOP_GRACE_SECONDS}; ${kill('KILL')}`;
  const mark = `printf '\\036%s' ${nonce}`;
  return `(trap '' HUP INT TERM; exec 3<&0; if read -r salticid_line <&3; then ${stop}; else ${mark}; ${mark} >&2; fi &)`;
}

function oneLineWord(text: string): string {
  return text.split('\n').map(quote).join('"$salticid_nl"');
}
