import { finished, Readable } from 'node:stream';
import { raceWithAbort } from '../../async/abort.js';
import type { CommandResult } from '../../errors/command-error.js';
import type { ScriptOutcome, ScriptRequest } from '../../shell-protocol/script-runner.js';
import { displayScript } from '../../shell/quote.js';
import type { SshRemote } from '../../ssh/ssh-remote.js';
import { parseDuration } from '../../text/duration.js';
import { claimStream } from '../claim-stream.js';
import { remoteFor } from '../host-state.js';
import type { Scope } from '../scope.js';
import type { CommandOptions } from '../types/commands.js';
import { buildScript, checkHereDocuments, checkOptionConflicts, wantsTerminal } from './build-script.js';
import { CommandOutput } from './command-output.js';
import type { CommandSpec } from './command.js';
import { reserveTerminal } from './interactive.js';
import { LineHandler } from './line-handler.js';
import { formatCommandLine } from './log-line.js';
import { PromptGuard } from './prompt-guard.js';
import { toResultOrThrow, unsentResultOrThrow } from './result.js';
import { StopController } from './stop-controller.js';

/** Checks, logs, sends and waits for one command. If the backend does not let it run, it is only logged. */
export async function execute(scope: Scope, command: CommandSpec): Promise<CommandResult> {
  const { hostState, log, cancel } = scope;
  const { backend } = hostState;
  const { options, builtIn } = command;
  cancel.throwIfAborted();
  log.masker.addSensitiveVariables(options.env ?? {});
  checkOptionConflicts(scope, command);
  checkHereDocuments(scope, command);
  claimStream(options.stdin);
  const label = builtIn?.title ?? displayScript(command.text);
  const line = formatCommandLine(scope, label.trim(), command);
  const effect = (options.readOnly ?? command.readOnly) ? 'read' : 'change';
  if (effect === 'change') scope.coordinator.noteChange?.(scope.once);
  const remote = command.local ? undefined : remoteFor(hostState, effect);
  if (command.local ? !backend.runs(effect) : !remote) {
    backend.recordStep(line);
    // The script is built and dropped, so that a dry run reports the same usage errors as a real run.
    buildScript(scope, command, undefined);
    log.write('command', backend.describeSkipped(line));
    return { stdout: '', stderr: '', exitCode: 0, signal: null, ok: true, durationMs: 0 };
  }

  const terminal = options.interactive ? reserveTerminal(scope) : undefined;
  const defaultTimeoutMs = terminal ? undefined : hostState.timeoutMs;
  const timeoutMs = options.timeout === undefined ? defaultTimeoutMs : parseDuration(options.timeout);
  const output = new CommandOutput(log, { echo: options.echo ?? true, capture: options.capture ?? true });
  const stopper = new StopController(cancel, options.signal);
  const stopWithError = (error: unknown): void => {
    stopper.stop({ kind: 'error', error });
  };
  const [onStdout, onStderr] = [options.onStdout, options.onStderr].map(
    (handler) => handler && new LineHandler(handler, stopWithError),
  );
  const stdin = toReadable(options.stdin);
  const stopWatching =
    stdin &&
    finished(stdin, { writable: false }, (error) => {
      if (error) stopWithError(error);
    });
  const onTerminal = wantsTerminal(scope, command);
  const promptGuard = onTerminal && !stdin && !terminal ? new PromptGuard(stopper) : undefined;
  const onSudoFailure = (error: unknown): void => {
    const reason = error instanceof Error ? error.message : String(error);
    stopper.stop({ kind: 'stuck', problem: `was stopped at its sudo: ${reason}` });
  };
  const running = { label, isInteractive: terminal !== undefined };
  scope.execution.runningCommands.add(running);
  // When a step fails, a long script whose output is hidden would only bury the error.
  const isHiddenScript = options.echo === false && log.stepTitles.length > 0 && label.trim().includes('\n');
  const isDetail = builtIn ? !builtIn.changes : isHiddenScript;
  let sentAt = 0;
  let outcome: ScriptOutcome;
  try {
    outcome = await send(scope, remote, command, {
      onTerminal,
      pty: terminal?.pty,
      sudo: { password: hostState.sudoPassword, onFailure: onSudoFailure },
      stdin: stdin ?? (terminal ?? promptGuard)?.keys,
      stopSignal: stopper.signal,
      onSent: (channel) => {
        sentAt = performance.now();
        log.write(isDetail ? 'debug' : 'command', line);
        if (timeoutMs !== undefined) stopper.stopAfter(timeoutMs);
        terminal?.start(({ rows, columns }) => channel.setWindow?.(rows, columns, 0, 0));
      },
      onStdout: (chunk) => {
        if (terminal) terminal.write(chunk);
        else if (!builtIn?.onBytes) output.write('stdout', chunk);
        promptGuard?.write(chunk);
        onStdout?.write(chunk);
        return command.onBytes?.(chunk);
      },
      onStderr: (chunk) => {
        output.write('stderr', chunk);
        onStderr?.write(chunk);
      },
    });
  } catch (error) {
    return unsentResultOrThrow({ scope, command, label, output, cause: stopper.cause }, error);
  } finally {
    scope.execution.runningCommands.delete(running);
    terminal?.close();
    stopper.dispose();
    promptGuard?.dispose();
    stopWatching?.();
    stdin?.on('error', () => undefined).destroy();
  }
  onStdout?.end();
  onStderr?.end();
  const durationMs = Math.round(performance.now() - sentAt);
  log.recordDuration(label, durationMs);
  // The command of an undo step is left to finish, even if its connection is lost.
  if (outcome.kind === 'unknown' && !scope.isUndoStep) {
    const { stop } = outcome;
    const checkAndStop = stop && (() => hostState.connection.check().then(stop));
    hostState.lostCommands.add({
      host: command.local ? 'this machine' : hostState.name,
      label,
      stop: checkAndStop,
    });
  }
  const attempt = { scope, command, label, output, cause: stopper.cause };
  return toResultOrThrow(attempt, outcome, durationMs, timeoutMs);
}

/** Without `remote`, the command runs on this machine. */
async function send(
  scope: Scope,
  remote: SshRemote | undefined,
  command: CommandSpec,
  request: Omit<ScriptRequest, 'script' | 'shellSwitches'>,
): Promise<ScriptOutcome> {
  request.stopSignal.throwIfAborted();
  if (!remote) {
    const { runLocally } = await import('./local-runner.js');
    return runLocally({ ...request, ...buildScript(scope, command, undefined) });
  }
  const { shell, lockGuard } = scope.hostState;
  if (shell === 'none') return remote.runPlain(command.text, request);
  const guard = lockGuard && (await raceWithAbort(lockGuard(), request.stopSignal));
  return remote.run({ ...request, ...buildScript(scope, command, guard) });
}

function toReadable(stdin: CommandOptions['stdin']): Readable | undefined {
  if (stdin === undefined || stdin instanceof Readable) return stdin;
  const isInMemory = typeof stdin === 'string' || stdin instanceof Uint8Array;
  return Readable.from(isInMemory ? [Buffer.from(stdin)] : stdin, { objectMode: false });
}
