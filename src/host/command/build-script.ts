import { randomUUID } from 'node:crypto';
import { UsageError } from '../../errors/usage-error.js';
import type { ShellSwitch } from '../../shell-protocol/shell-switch.js';
import { interpreterScript, isPosixShell, needsOwnFile, startsPosixShell } from '../../shell/dialects.js';
import { encodeScript, strictModeSteps, type EncodedScript, type ScriptSpec } from '../../shell/encode.js';
import { LOCK_LOST_MESSAGE } from '../../shell/lock.js';
import { trackLinesInFile } from '../../shell/preludes/failed-line.js';
import { loginShellLine, namedShellLine, sudoLine } from '../../shell/switch-lines.js';
import { findHereDocumentProblem } from '../../shell/syntax/here-documents.js';
import { rewriteScript } from '../../shell/syntax/rewrite.js';
import { validateVariableName } from '../../shell/variable-names.js';
import { sudoAdvice } from '../mistakes/sudo-advice.js';
import type { Scope } from '../scope.js';
import type { HostState } from '../host-state.js';
import type { CommandSpec } from './command.js';

// Input for a terminal must arrive in one piece, because a pause there counts as the end of input.
const MAX_TERMINAL_INPUT_BYTES = 4000;

// These commands start a process that outlives the script, so the script's output must stay writable.
const STARTS_SURVIVOR = /\b(?:nohup|setsid|disown)\b/;

/** Whether the command gets a terminal. The `pty` setting skips commands that a terminal would break. */
export function wantsTerminal({ hostState }: Scope, { options, builtIn, local }: CommandSpec): boolean {
  const { stdin, detach, interactive } = options;
  if (interactive) return true;
  return options.pty ?? (hostState.pty && !builtIn && !local && stdin === undefined && !detach);
}

function inputModeOf(scope: Scope, command: CommandSpec): ScriptSpec['input'] {
  if (command.options.interactive) return 'user';
  const hasInput = command.options.stdin !== undefined;
  if (wantsTerminal(scope, command)) return hasInput ? 'answers' : 'terminal';
  return hasInput ? 'stream' : 'closed';
}

function envOf(scope: Scope, { options, builtIn, local }: CommandSpec): Record<string, string> {
  // The recipe's variables, such as PATH or IFS, must not affect our own scripts.
  if (builtIn) return { ...options.env };
  return { ...(!local && scope.hostState.env), ...scope.env, ...options.env };
}

/** Throws if the command's options conflict with each other, or need a shell that the host lacks. */
export function checkOptionConflicts(scope: Scope, command: CommandSpec): void {
  const { stdin, from, to, detach, pty, interactive } = command.options;
  const throwConflict = (one: string, other: string): never => {
    throw new UsageError(`A command cannot have both ${one} and ${other}. Leave one out.`);
  };
  if (stdin !== undefined && from !== undefined) throwConflict('stdin', 'from');
  if (detach && (pty || stdin !== undefined)) throwConflict('detach', pty ? 'pty' : 'stdin');
  if (interactive && (detach || stdin !== undefined))
    throwConflict('interactive', detach ? 'detach' : 'stdin');
  if ((pty || interactive) && command.local)
    throw new UsageError(`h.local has no terminal to give. Leave ${pty ? 'pty' : 'interactive'} out.`);
  const isShort = typeof stdin === 'string' && Buffer.byteLength(stdin) <= MAX_TERMINAL_INPUT_BYTES;
  if (pty && stdin !== undefined && !isShort)
    throwConflict('pty', `a stdin other than text of up to ${MAX_TERMINAL_INPUT_BYTES} bytes`);
  if (scope.hostState.shell !== 'none' || command.local) return;

  const hasEnv = Object.keys(envOf(scope, command)).length > 0;
  const needs = {
    sudo: scope.user,
    cd: scope.directory,
    env: hasEnv,
    to,
    from,
    detach,
    'login-shell': scope.hostState.loginShell,
    '#!': command.interpreter,
  };
  const need = command.builtIn?.title ?? Object.entries(needs).find(([, used]) => used)?.[0];
  if (need !== undefined)
    throw new UsageError(
      `"${need}" needs a POSIX shell, and shell is none for this host. Leave one of them out.`,
    );
}

/** Throws if a here-document would swallow the rest of the script, and warns if one only looks wrong. */
export function checkHereDocuments(scope: Scope, command: CommandSpec): void {
  const problem = isPosixScript(scope, command) ? findHereDocumentProblem(command.text) : undefined;
  if (problem?.swallowsScript) throw new UsageError(problem.message);
  if (problem) scope.log.write('warning', problem.message);
}

/** Builds the shell switches (sudo, login shell, named shell) and the encoded script for a command. */
export function buildScript(
  scope: Scope,
  command: CommandSpec,
  lockGuard: string | undefined,
): { shellSwitches: ShellSwitch[]; script: EncodedScript } {
  const { hostState } = scope;
  const { options, builtIn, local } = command;
  const nonce = randomUUID().replaceAll('-', '');
  const input = inputModeOf(scope, command);
  const couldHaveTerminal = input === 'closed' && !builtIn && !options.detach && options.pty === undefined;
  const [first, ...later] = local
    ? []
    : shellSwitchesFor(scope, builtIn !== undefined, nonce, couldHaveTerminal);
  // With typed input, the script's own sudo reads the password from the terminal.
  const hasTypedInput = input === 'answers' || input === 'user';
  const isUsersOnHost = !builtIn && !local;
  // The helpers for sudo and for a lost connection need files on the host, and a plan leaves none.
  const mayUseFiles = !hostState.backend.isDryRun;
  const env = envOf(scope, command);
  if (!local) for (const name of Object.keys(env)) validateVariableName(name, hostState.shell);
  const script = encodeScript(
    {
      ...scriptTextOf(scope, command, nonce),
      env,
      input,
      isUnattended: isUsersOnHost,
      answersSudo: mayUseFiles && isUsersOnHost && !hasTypedInput && mayNeedSudoPassword(scope, command),
      hasShellSwitches: first !== undefined,
      guard: first ? undefined : lockGuard,
      directory: local ? undefined : scope.directory,
      loginDirectory: hostState.loginShell && !local ? hostState.connection.shellInfo?.directory : undefined,
      stdinFile: options.from,
      stdoutFile: options.to,
      detach: options.detach,
      stopClosesInput: builtIn !== undefined,
      survivesDisconnect:
        mayUseFiles &&
        (scope.isUndoStep || (!builtIn && !options.detach && STARTS_SURVIVOR.test(command.text))),
    },
    nonce,
  );
  return { shellSwitches: first ? [withLockGuard(first, lockGuard), ...later] : [], script };
}

/** The login user owns the lock, so the guard must run before any switch of user. */
function withLockGuard(first: ShellSwitch, lockGuard: string | undefined): ShellSwitch {
  if (!lockGuard) return first;
  const describeFailure = (printed: string): string =>
    printed.includes(LOCK_LOST_MESSAGE) ? LOCK_LOST_MESSAGE : first.describeFailure(printed);
  return { ...first, guard: `{ ${lockGuard}; } || exit; `, describeFailure };
}

/** Whether the command is a user's script that a POSIX shell reads, so that we understand its syntax. */
function isPosixScript({ hostState }: Scope, { builtIn, local, interpreter }: CommandSpec): boolean {
  if (builtIn) return false;
  return interpreter === undefined
    ? local === true || isPosixShell(hostState.shell)
    : startsPosixShell(interpreter);
}

function scriptTextOf(
  scope: Scope,
  command: CommandSpec,
  nonce: string,
): Pick<ScriptSpec, 'text' | 'errexit' | 'pipefail' | 'tracksLines'> {
  const { options, builtIn, interpreter } = command;
  const errexit = options.stopOnError ?? true;
  const modes = { errexit, pipefail: errexit && (command.pipefail ?? true) };
  if (builtIn) return { ...modes, text: command.text };
  if (!isPosixScript(scope, command))
    return { ...modes, text: interpreterScript(interpreter ?? scope.hostState.shell, command.text) };
  // Tracking also reports each `exit`, which tells an exit code from a kill. See preludes/exit-status.ts.
  const tracksLines = !options.detach && /\n|\bexit\b/.test(command.text.trim());
  const shell = interpreter ?? (command.local ? 'auto' : scope.hostState.shell);
  const mayBeBash = /\b(?:auto|bash|sh)\b/.test(shell);
  const text = rewriteScript(command.text, { pipefail: modes.pipefail, tracksLines, mayBeBash });
  const inFile = (program: string, script: string): string =>
    interpreterScript(program, tracksLines ? trackLinesInFile(script, nonce) : script);
  if (interpreter !== undefined) return { ...modes, text: inFile(interpreter, text) };
  if (!mayBeBash || !needsOwnFile(command.text)) return { ...modes, text, tracksLines };
  return { ...modes, text: inFile('"${BASH:-sh}"', [...strictModeSteps(modes), text].join('; ')) };
}

/** We have only the login user's password, which is of no use to a script that runs as another user. */
export function mayNeedSudoPassword({ hostState, user }: Scope, { text, options }: CommandSpec): boolean {
  const isOrdinaryLogin = user === undefined && hostState.user !== 'root';
  return isOrdinaryLogin && hostState.sudoPassword.isAvailable && !options.detach && /\bsudo\b/.test(text);
}

/** Returns the switches for sudo, `login-shell` and a named shell, in that order. */
export function shellSwitchesFor(
  {
    hostState,
    user,
  }: { hostState: Pick<HostState, 'shell' | 'loginShell' | 'sudoPassword'>; user?: string | undefined },
  isBuiltIn: boolean,
  nonce: string,
  couldHaveTerminal = false,
): ShellSwitch[] {
  const { shell, sudoPassword } = hostState;
  const switches: ShellSwitch[] = [];
  if (user !== undefined) {
    const prompt = sudoPassword.isAvailable ? `salticid-password-${nonce}` : undefined;
    switches.push({
      line: sudoLine(user, prompt),
      aheadLine: sudoLine(user, undefined),
      describeFailure: (printed) =>
        `sudo to ${user} failed: ${printed}\n${sudoAdvice(printed, { user, hasPassword: prompt !== undefined, couldHaveTerminal })}`,
      ...(prompt !== undefined && { password: { prompt, offer: sudoPassword.offer.bind(sudoPassword) } }),
    });
  }
  if (isBuiltIn) return switches;
  if (hostState.loginShell) {
    switches.push({
      line: loginShellLine(),
      describeFailure: (printed) =>
        `the login shell did not get through its profile: ${printed}\n` +
        'Its rc files must not wait for input, exit or start another shell. Mend them, or turn login-shell off.',
    });
  }
  if (shell !== 'auto' && isPosixShell(shell)) {
    switches.push({
      line: namedShellLine(shell),
      describeFailure: (printed) =>
        `the shell ${shell} did not start: ${printed}\nInstall it, or set shell to auto.`,
    });
  }
  return switches;
}
