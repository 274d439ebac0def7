import { CancelledError } from '../../errors/cancelled-error.js';
import { CommandError, type CommandResult } from '../../errors/command-error.js';
import { ConnectionError } from '../../errors/connection-error.js';
import { attachCommand } from '../../events/failure.js';
import { describeExit, type ScriptOutcome } from '../../shell-protocol/script-runner.js';
import { ShellSwitchError } from '../../shell-protocol/shell-switch.js';
import { NoShellError } from '../../shell-protocol/wait-for-shell.js';
import { formatDuration } from '../../text/format.js';
import { exitHint } from '../mistakes/exit-hints.js';
import type { Scope } from '../scope.js';
import type { CommandOptions } from '../types/commands.js';
import type { CommandOutput } from './command-output.js';
import type { CommandSpec } from './command.js';
import { findFailedLine } from './failed-line.js';
import type { StopCause } from './stop-controller.js';

interface CommandAttempt {
  scope: Scope;
  command: CommandSpec;
  /** The script's text, or the title of a built-in script. */
  label: string;
  output: CommandOutput;
  cause: StopCause | undefined;
}

// What sudo and sudo-rs print when they need a password. It must be in the last four lines of the output.
export const SUDO_LACKS_PASSWORD =
  /^sudo(?:-rs)?: (?:a password is required|a terminal is required|interactive authentication is required).*(?:\n.*){0,3}$(?![^])/im;

/** Returns the result of a command that was sent, or throws the error that explains its failure. */
export function toResultOrThrow(
  attempt: CommandAttempt,
  outcome: ScriptOutcome,
  durationMs: number,
  timeoutMs: number | undefined,
): CommandResult {
  const { scope, command, label, output, cause } = attempt;
  const { options, file } = command;
  const { log } = scope;
  const details = { command: label, output: output.end() };
  if (outcome.kind === 'unknown') {
    const message =
      `the outcome of ${log.headline(label)} is unknown: ${outcome.reason}.\n` +
      'It was not run again, and may still be running. Check the host before you retry.';
    throw attachCommand(
      cause?.kind === 'cancel' ? new CancelledError(message) : new ConnectionError(message),
      details,
    );
  }
  if (cause?.kind === 'error') throw cause.error;
  const stoppedBy = outcome.kind === 'stopped' ? cause?.kind : undefined;
  if (stoppedBy === 'cancel')
    throw attachCommand(
      new CancelledError(`the run was cancelled, and ${log.headline(label)} was stopped.`),
      details,
    );
  if (outcome.kind === 'exited' && outcome.outputLeftOpen) {
    log.write(
      'info',
      'a background process still holds the output, which is read no further. Redirect it to keep it.',
    );
  }

  const { exitCode, signal } = outcome;
  // A script that traps TERM can exit with 0 without having done its work.
  const result = output.toResult({
    exitCode,
    signal,
    ok: exitCode === 0 && outcome.kind === 'exited',
    durationMs,
  });
  log.write('debug', `${describeExit(outcome)} after ${formatDuration(durationMs)}`);
  const mayBeIgnored = outcome.kind === 'exited' || stoppedBy === 'signal';
  if (result.ok || (options.check === false && mayBeIgnored)) return result;

  // Our sudo password belongs to the login user on the host, so the advice fits only that user's commands.
  const sudoHint =
    !command.local && scope.user === undefined && SUDO_LACKS_PASSWORD.test(details.output)
      ? scope.hostState.sudoPassword.scriptAdvice
      : undefined;
  let problem = [
    describeExit(outcome),
    sudoHint ?? exitHint(outcome, details.output, scope.hostState, command),
  ]
    .filter(Boolean)
    .join('\n');
  if (outcome.kind === 'not started') problem = describeSetupFailure(scope, options);
  if (stoppedBy === 'signal') problem = STOPPED_BY_SIGNAL;
  if (stoppedBy === 'timeout')
    problem = `was stopped at its timeout of ${formatDuration(timeoutMs ?? 0)}\nRaise the timeout if it needs longer.`;
  if (outcome.kind === 'stopped' && cause?.kind === 'stuck') problem = cause.problem;
  const scriptLine =
    outcome.kind === 'exited'
      ? findFailedLine(label, outcome.failedLine, details.output, options)
      : undefined;
  throw attachCommand(commandError(attempt, problem, result, scriptLine), {
    ...details,
    ...(scriptLine !== undefined && { scriptLine }),
    ...(scriptLine !== undefined && file !== undefined && { file: file, line: scriptLine }),
  });
}

/** Handles a command that never reached its shell. Throws, unless it was stopped and has `check: false`. */
export function unsentResultOrThrow(attempt: CommandAttempt, error: unknown): CommandResult {
  const { scope, command, label, output, cause } = attempt;
  if (cause?.kind === 'cancel') throw scope.cancel.reason;
  if (cause?.kind === 'error') throw cause.error;
  const details = { command: label, output: '' };
  if (cause || error instanceof ShellSwitchError) {
    const exitCode = error instanceof ShellSwitchError ? error.exitCode : null;
    const result = output.toResult({ exitCode, signal: null, ok: false, durationMs: 0 });
    if (cause && command.options.check === false) return result;
    const problem = error instanceof ShellSwitchError ? `did not run: ${error.message}` : STOPPED_BY_SIGNAL;
    const failure = attachCommand(commandError(attempt, problem, result), details);
    // A real run would fail here too: sudo's refusal does not come from a step that a plan has skipped.
    if (!cause && scope.user === 'root') scope.hostState.backend.markAsCertain(failure);
    throw failure;
  }
  if (!(error instanceof ConnectionError) || error instanceof NoShellError) throw error;
  throw attachCommand(
    new ConnectionError(`${scope.log.headline(label)} was not sent: ${error.message}`),
    details,
  );
}

const STOPPED_BY_SIGNAL = 'was stopped by its signal\nIf that is how it is meant to end, pass check: false.';

function describeSetupFailure({ directory }: Scope, { from, to }: CommandOptions): string {
  const needs = [
    directory && `the directory ${directory}`,
    from && `the file ${from}`,
    to && `the folder of ${to}`,
  ];
  const named = needs.filter(Boolean).join(' and ');
  return `did not run, as its set-up failed\n${named ? `Check that this user can reach ${named}.` : 'The reason follows.'}`;
}

function commandError(
  { scope, label }: CommandAttempt,
  problem: string,
  result: CommandResult,
  scriptLine?: number,
): CommandError {
  const source = { host: scope.hostState.name, command: label, result };
  if (scriptLine === undefined) return new CommandError(`${scope.log.headline(label)} ${problem}`, source);
  const failedLine = label.split('\n')[scriptLine - 1] ?? '';
  return new CommandError(
    `${scope.log.headline(failedLine)} on line ${scriptLine} of the script ${problem}`,
    source,
  );
}
