// The script encoder. A waiting shell reads exactly one line and evaluates it (see wait-for-script.ts), so
// this file turns a script and its options into one line. In order, that line:
//
// 1. prepares the streams: output relay, terminal mode, the helper for sudo, watcher;
// 2. runs the setup steps: lock guard, `cd`, redirections;
// 3. turns on strict mode and line tracking, and exports the variables;
// 4. evaluates the script.
//
// The line also prints notes (preludes/notes.ts), which the client removes from the output. The end note shows
// that all of the script's output has arrived, even if a background process keeps the channel open.
import { quotePath } from './paths.js';
import { AFTER_SCRIPT, defineAfterScript, READ_EXIT_CODE } from './preludes/exit-status.js';
import { definesFunction, trackLines, withErrorTrap } from './preludes/failed-line.js';
import { DEFINE_SEND, printNote, untraced } from './preludes/notes.js';
import { sudoAskpassSteps } from './preludes/sudo-askpass.js';
import { RELAY_OUTPUT, WAIT_FOR_NOHUP } from './preludes/survive.js';
import { unattendedSteps, type ScriptInput } from './preludes/unattended.js';
import { watcherCommand } from './preludes/watcher.js';
import { quote, splitLongText } from './quote.js';
import { validateVariableName } from './variable-names.js';
import { quoteOnOneLine, withFastRead } from './wait-for-script.js';

/** A script, with the environment, directory and streams that it needs. */
export interface ScriptSpec {
  text: string;
  env: Readonly<Record<string, string>>;
  input: ScriptInput;
  errexit: boolean;
  pipefail: boolean;
  /** Makes the shell note the line that ended the script. */
  tracksLines?: boolean | undefined;
  /** Makes the script's own `sudo` ask the client for the password. */
  answersSudo?: boolean | undefined;
  /** Sets the variables that keep programs from waiting for a person. */
  isUnattended?: boolean | undefined;
  /**
   * Lets a stop close the script's input, so that it can clean up. Only for a script that notices incomplete
   * input, or that would leave the same if it were killed.
   */
  stopClosesInput?: boolean | undefined;
  /** Shell code that runs first. If it fails, the script does not run. */
  guard?: string | undefined;
  directory?: string | undefined;
  /** The directory to return to first, because a profile may have left it. A failure is ignored. */
  loginDirectory?: string | undefined;
  stdinFile?: string | undefined;
  stdoutFile?: string | undefined;
  /**
   * True if the script runs after a shell switch, such as sudo or a login. A second shell would have to
   * repeat the switches to stop the script, so the script gets a watcher instead.
   */
  hasShellSwitches?: boolean | undefined;
  /** Starts the script in the background, in a session of its own. */
  detach?: boolean | undefined;
  /** Lets the script and its background processes keep running and printing after the channel has closed. */
  survivesDisconnect?: boolean | undefined;
}

export interface EncodedScript {
  /** The line to send to a waiting shell, with its final newline. */
  line: string;
  /** The random word in the script's notes. */
  nonce: string;
  /** True if a watcher process reads the channel's input, and runs a stop line that is sent there. */
  hasWatcher: boolean;
}

// Below this, a script without input is read quickly enough byte by byte.
const LONG_SCRIPT_LENGTH = 16_384;

// Bash computes these variables itself. After `unset`, they hold a value like any other variable.
const COMPUTED_BY_BASH =
  /^(?:GROUPS|SECONDS|S?RANDOM|LINENO|BASHPID|FUNCNAME|HISTCMD|DIRSTACK|EPOCH(?:SECONDS|REALTIME))$/;

// Matches commands that could remove or skip our EXIT trap, or redirect the streams that it prints to.
const MAY_LOSE_TRAP = /\b(?:trap|exec|eval|source|kill|enable)\b|(?:^|[\s;&|({])\.\s/;

// When the waiting shell ends, sshd closes its input, and a script that is being stopped would take that for
// the real end of its input. With this trap, the shell dies of SIGTERM only after the script has ended.
const DEFER_TERM = "trap 'trap - TERM; kill -TERM $$' TERM";

// The waiting shell has put the terminal in raw mode, where a read that times out means end of input. `time`
// is in tenths of a second.
const TERMINAL_SETUP: Partial<Record<ScriptInput, string[]>> = {
  terminal: ['stty min 0 time 0'],
  answers: ['stty min 0 time 10'],
  user: ['stty sane'],
};

// Ctrl-C and Ctrl-\ reach our shells too, which must not end while the script's program handles the key.
const SURVIVE_KEYS = 'trap : INT QUIT';

// Some shells have no pipefail and exit on an unknown option, so all but bash try it in a subshell first.
const ENABLE_PIPEFAIL =
  'if [ -n "${BASH_VERSION-}" ] || (set -o pipefail) 2>/dev/null; then set -o pipefail; fi';
// `set -e`. In bash, inherit_errexit makes it apply inside `$(…)` too.
const ENABLE_ERREXIT = 'if [ -n "${BASH_VERSION-}" ]; then shopt -s inherit_errexit 2>/dev/null; fi; set -e';

/** Encodes a script as one line. `nonce` is a random word that makes its notes differ from any output. */
export function encodeScript(spec: ScriptSpec, nonce: string): EncodedScript {
  const setup = setupSteps(spec);
  const onTerminal = spec.input !== 'closed' && spec.input !== 'stream';
  const endNote = printNote(nonce, 'end');
  const printEnd = onTerminal ? endNote : `${endNote}; ${endNote} >&2`;
  const printStatus = printNote(nonce, 'status', '$salticid_status');
  const sudo = spec.answersSudo ? sudoAskpassSteps(nonce) : undefined;
  const onScriptEnd = sudo ? `${sudo.end}; ${printEnd}` : printEnd;
  const hasWatcher = spec.input === 'closed' && needsWatcher(spec);
  const reliesOnTrap = spec.input === 'closed' && !hasWatcher;
  const mayReplaceTrap = hasWatcher && /\btrap\b/.test(spec.text);
  const printLine = spec.tracksLines ? `${printNote(nonce, 'line', '${salticid_failed-}')} >&2; ` : '';
  const exitTrap = `${READ_EXIT_CODE}; ${
    hasWatcher ? untraced(`salticid_send ${printStatus}`) : `${printLine}${printStatus} >&2; ${printEnd}`
  }`;
  const relaysOutput = spec.survivesDisconnect === true && !onTerminal;
  const waitForNohup = onTerminal && /\bnohup\b/.test(spec.text) ? `${WAIT_FOR_NOHUP}; ` : '';
  const body = [
    ...(spec.loginDirectory ? [`cd ${quotePath(spec.loginDirectory, quoteOnOneLine)} 2>/dev/null`] : []),
    // A setup step that fails exits the shell, and this trap then tells the client.
    ...(setup.length > 0
      ? [`trap '${printNote(nonce, 'setup-failed')} >&2' EXIT`, ...setup, 'trap - EXIT']
      : []),
    ...(hasWatcher || (spec.tracksLines && !reliesOnTrap) ? [DEFINE_SEND] : []),
    ...(spec.input === 'closed'
      ? [defineAfterScript(nonce, mayReplaceTrap), `trap ${quote(exitTrap)} EXIT`]
      : []),
    ...(spec.tracksLines ? [trackLines(spec.text, nonce, !reliesOnTrap)] : []),
    ...(spec.isUnattended ? unattendedSteps(spec.input) : []),
    ...(spec.detach ? [] : strictModeSteps(spec)),
    ...Object.entries(spec.env).map(([name, value]) => exportStatement(name, value)),
    ...(sudo ? [sudo.enable] : []),
    spec.detach
      ? detachedCommand(spec)
      : evalCommand(spec.tracksLines ? withErrorTrap(spec.text) : spec.text),
    ...(spec.input === 'closed' ? [AFTER_SCRIPT] : []),
  ].join('; ');
  const steps = [
    'unset salticid_line',
    ...(spec.survivesDisconnect ? [onTerminal ? "trap '' HUP" : RELAY_OUTPUT] : []),
    ...(TERMINAL_SETUP[spec.input] ?? []),
    ...(sudo ? [sudo.start] : []),
    ...(hasWatcher ? [watcherCommand(onScriptEnd)] : []),
    ...(relaysOutput ? ['exec 6>&-'] : []),
    // Without input, the script runs in the waiting shell itself, so sshd reports the script's own exit code
    // or signal. With input, it runs in a subshell, and the waiting shell prints the end note after it.
    spec.input === 'closed'
      ? `exec </dev/null; ${body}`
      : `${inSubshell(body, onTerminal, spec)}; salticid_status=$?; ${waitForNohup}${printStatus} >&2; ${onScriptEnd}; exit $salticid_status`,
  ];
  const line = `${steps.join('; ')}\n`;
  const wantsFastRead =
    spec.input === 'stream' || (spec.input === 'closed' && spec.text.length > LONG_SCRIPT_LENGTH);
  return { line: wantsFastRead ? withFastRead(line) : line, nonce, hasWatcher };
}

function evalCommand(text: string): string {
  const pieces = splitLongText(text).map(quoteOnOneLine);
  if (pieces.length === 1) return `eval ${pieces.join('')}`;
  const assignments = pieces.map((piece, index) => `salticid_text${index}=${piece}; `);
  return `${assignments.join('')}eval "${pieces.map((_, index) => `$salticid_text${index}`).join('')}"`;
}

/** A watcher costs the host two extra processes, so an EXIT trap is used whenever that is certain to work. */
function needsWatcher({ text, hasShellSwitches, stdoutFile, answersSudo }: ScriptSpec): boolean {
  if (hasShellSwitches || answersSudo || stdoutFile !== undefined || MAY_LOSE_TRAP.test(text)) return true;
  // After an `exit` in a function, the trap runs with the redirections of the function's call.
  return /\bexit\b/.test(text) && definesFunction(text);
}

/**
 * When a terminal's first process exits, its foreground process group gets SIGHUP. With `set -m`, the script has
 * a group of its own, which is in the foreground only while the script runs. So its background processes survive.
 */
function inSubshell(body: string, onTerminal: boolean, { input, stopClosesInput }: ScriptSpec): string {
  const deferTerm = stopClosesInput ? '' : `${DEFER_TERM}; `;
  let run = onTerminal ? `set -m; (set +m; ${body})` : `${deferTerm}(${body})`;
  // With `set -m`, Ctrl-Z would suspend the script, and nothing could resume it.
  if (input === 'user') run = `${SURVIVE_KEYS}; (${SURVIVE_KEYS}; ${body})`;
  return `salticid_stderr=/proc/$$/fd/2; ${run}`;
}

function setupSteps({ guard, directory, stdinFile, stdoutFile }: ScriptSpec): string[] {
  const quoteRemotePath = (path: string): string => quotePath(path, quoteOnOneLine);
  return [
    guard,
    directory && `cd ${quoteRemotePath(directory)} >/dev/null`,
    stdinFile && `exec <${quoteRemotePath(stdinFile)}`,
    stdoutFile && `exec >${quoteRemotePath(stdoutFile)}`,
  ].flatMap((step) => (step ? [`{ ${step}; } || exit`] : []));
}

function exportStatement(name: string, value: string): string {
  return `${COMPUTED_BY_BASH.test(name) ? `unset ${name}; ` : ''}export ${validateVariableName(name)}=${quoteOnOneLine(value)}`;
}

export function strictModeSteps({ errexit, pipefail }: Pick<ScriptSpec, 'errexit' | 'pipefail'>): string[] {
  return [...(pipefail ? [ENABLE_PIPEFAIL] : []), ...(errexit ? [ENABLE_ERREXIT] : [])];
}

/**
 * Builds the command that starts a script in the background: in a new session if the host has setsid, and
 * otherwise with SIGHUP ignored. The script is passed in a variable, so that `ps` does not show it.
 * Descriptor 8 carries stdin to it, because a shell gives background commands /dev/null as their stdin.
 */
function detachedCommand(spec: ScriptSpec): string {
  const script = ['unset salticid_script', ...strictModeSteps(spec), spec.text].join('; ');
  const start = `"\${BASH:-sh}" -c 'eval "$salticid_script"' ${spec.stdinFile ? '<&8' : '</dev/null'} 8<&- ${spec.stdoutFile ? '' : '>/dev/null'} 2>&1`;
  return (
    `export salticid_script=${quoteOnOneLine(script)}; exec 8<&0; ` +
    `if command -v setsid >/dev/null; then (setsid ${start} &); else (trap '' HUP; ${start} &); fi`
  );
}
