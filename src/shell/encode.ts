import { pathWord } from './paths.js';
import { checkedName, oneLineWord } from './protocol.js';

/** A script, and all that must be set up around it. */
export interface Job {
  text: string;
  env: Readonly<Record<string, string>>;
  /** `answers` is a terminal with some text waiting. */
  input: 'closed' | 'stream' | 'terminal' | 'answers';
  pipefail: boolean;
  /** Runs first, and keeps the script from running if it fails. */
  guard?: string | undefined;
  directory?: string | undefined;
  /** Where to go back to if that is allowed, as a profile may have changed the directory. */
  startedIn?: string | undefined;
  from?: string | undefined;
  to?: string | undefined;
  /** Set where another shell, which could stop the script, takes sudo or a login to come by. */
  hasHops?: boolean | undefined;
  /** Starts the script in the background, in a session of its own. */
  detach?: boolean | undefined;
  /** Lets the script go on printing when nobody reads any more. */
  outlastsUs?: boolean | undefined;
}

export interface EncodedScript {
  /** What makes a waiting shell run the script. */
  line: string;
  /** Printed on both streams when the script has ended. It starts with a byte that text seldom ends with. */
  endMark: string;
  /** Printed on stderr if the set-up failed, so that the script did not run. */
  faultMark: string | undefined;
  /** Whether a line on the channel's input is run, by the watcher. */
  watched: boolean;
}

// These are ordinary variables once they have been unset.
const COMPUTED_BY_BASH =
  /^(?:GROUPS|SECONDS|S?RANDOM|LINENO|BASHPID|FUNCNAME|HISTCMD|DIRSTACK|EPOCH(?:SECONDS|REALTIME))$/;

// What could take an EXIT trap away from the shell, or its output from the trap.
const MAY_LOSE_TRAP = /\b(?:trap|exec|eval|source|kill|enable)\b|(?:^|[\s;&|({])\.\s/;

const PIPEFAIL = 'if [ -n "${BASH_VERSION-}" ] || (set -o pipefail) 2>/dev/null; then set -o pipefail; fi';
const ERREXIT = 'if [ -n "${BASH_VERSION-}" ]; then shopt -s inherit_errexit 2>/dev/null; fi; set -e';

// When the connection goes, the first `cat` of a pair fails, and the second takes over in place of a SIGPIPE.
const RELAY_OUTPUT =
  'if salticid_d=$(mktemp -d 2>/dev/null) && mkfifo "$salticid_d/1" "$salticid_d/2"; then ' +
  '({ cat; cat >/dev/null; } <"$salticid_d/1" 2>/dev/null &); ' +
  '({ cat >&2; cat; } <"$salticid_d/2" >/dev/null &); ' +
  'exec >"$salticid_d/1" 2>"$salticid_d/2"; rm -r "$salticid_d"; fi';

/** `nonce` is a word that the script's output cannot hold by chance. */
export function encodeScript(job: Job, nonce: string): EncodedScript {
  const mark = (kind: string): string => `printf "\\036%s" ${kind}${nonce}`;
  const setUp = setUpSteps(job);
  const onTerminal = job.input === 'terminal' || job.input === 'answers';
  const markEnd = onTerminal ? mark('e') : `${mark('e')}; ${mark('e')} >&2`;
  // A watcher costs the host two processes, so a trap marks the end where that is sure to work.
  const needsWatcher = job.hasHops === true || job.to !== undefined || MAY_LOSE_TRAP.test(job.text);
  const watched = job.input === 'closed' && needsWatcher;
  const body = [
    ...(job.startedIn ? [`cd ${pathWord(job.startedIn, oneLineWord)} 2>/dev/null`] : []),
    ...(setUp.length > 0 ? [`trap '${mark('f')} >&2' EXIT`, ...setUp, 'trap - EXIT'] : []),
    ...(job.input === 'closed' && !watched ? [`trap '{ set +evx; } 2>/dev/null; ${markEnd}' EXIT`] : []),
    ...(job.detach ? [] : strictness(job)),
    ...Object.entries(job.env).map(([name, value]) => exportOf(name, value)),
    job.detach ? detached(job) : `eval ${oneLineWord(job.text)}`,
  ].join('; ');
  const steps = [
    'unset salticid_line',
    ...(job.outlastsUs ? [onTerminal ? "trap '' HUP" : RELAY_OUTPUT] : []),
    // With no line discipline, a read that finds nothing in time is the end of input.
    ...(onTerminal ? [`stty min 0 time ${job.input === 'answers' ? 10 : 0}`] : []),
    // The shell runs the script itself where it can, so that sshd reports the script's own exit code or signal.
    job.input === 'closed'
      ? `${watched ? `${watcher(markEnd)}; ` : ''}exec </dev/null; ${body}`
      : `(${body}); salticid_status=$?; ${markEnd}; exit $salticid_status`,
  ];
  return {
    line: `${steps.join('; ')}\n`,
    endMark: `\x1ee${nonce}`,
    faultMark: setUp.length > 0 ? `\x1ef${nonce}` : undefined,
    watched,
  };
}

function setUpSteps({ guard, directory, from, to }: Job): string[] {
  const word = (path: string): string => pathWord(path, oneLineWord);
  return [
    guard,
    directory && `cd ${word(directory)} >/dev/null`,
    from && `exec <${word(from)}`,
    to && `exec >${word(to)}`,
  ].flatMap((step) => (step ? [`{ ${step}; } || exit`] : []));
}

function exportOf(name: string, value: string): string {
  return `${COMPUTED_BY_BASH.test(name) ? `unset ${name}; ` : ''}export ${checkedName(name)}=${oneLineWord(value)}`;
}

function strictness({ pipefail }: Job): string[] {
  return pipefail ? [PIPEFAIL, ERREXIT] : [ERREXIT];
}

/** The script travels in a variable, so that `ps` does not show it. */
function detached(job: Job): string {
  const script = ['unset salticid_script', ...strictness(job), job.text].join('; ');
  const start = `"\${BASH:-sh}" -c 'eval "$salticid_script"' ${job.from ? '<&8' : '</dev/null'} 8<&- ${job.to ? '' : '>/dev/null'} 2>&1`;
  return (
    `export salticid_script=${oneLineWord(script)}; exec 8<&0; ` +
    `if command -v setsid >/dev/null; then (setsid ${start} &); else (trap '' HUP; ${start} &); fi`
  );
}

/**
 * A background process that keeps the channel's stdin, and runs a line that arrives there: the request to
 * stop. sshd closes the input when the script exits, and the watcher then marks the end of the output.
 * It is a grandchild, so that the script's own `wait` does not wait for it.
 */
function watcher(markEnd: string): string {
  return `(trap '' HUP INT TERM; exec 3<&0; if IFS= read -r salticid_line <&3; then eval "$salticid_line"; else ${markEnd}; fi &)`;
}
