import { finished, Readable } from 'node:stream';
import { unlessAborted } from '../../errors/cancellation.js';
import type { CommandResult } from '../../errors/command-error.js';
import type { Remote } from '../../ssh/remote.js';
import type { CommandRequest, Ending } from '../../ssh/script.js';
import { parseDuration } from '../../text/duration.js';
import { claimStream } from '../claim-stream.js';
import { isPretended } from '../handle.js';
import { PRETENDED, Preview } from '../preview.js';
import type { Scope } from '../scope.js';
import type { CommandOptions } from '../types/commands.js';
import { CommandOutput } from './command-output.js';
import { checkCombination, compose, wantsTerminal } from './compose.js';
import { LineHandler } from './line-handler.js';
import { logLine } from './log-line.js';
import { judge, notSent } from './outcome.js';
import { Stopper } from './stopper.js';

export interface Command {
  text: string;
  options: CommandOptions;
  local?: boolean;
  pipefail?: boolean;
  /** The command of a `#!` line. */
  interpreter?: string | undefined;
  /** Sees stdout as bytes. While a promise that it returns is pending, no more is read. */
  onBytes?: CommandRequest['onStdout'] | undefined;
  builtIn?: BuiltIn;
}

/** A script of our own. It follows `cd` and `sudo`, but not the shell, terminal or variables of the recipe. */
export interface BuiltIn {
  /** Stands for the script in logs and errors. */
  title: string;
  text: string;
  /** Whether it changes the host. If not, it is logged only under `verbose` and in a dry run. */
  changes?: boolean;
  options?: CommandOptions;
  /** Takes stdout in place of the result. */
  onBytes?: CommandRequest['onStdout'];
}

export function runBuiltIn(scope: Scope, builtIn: BuiltIn): Promise<CommandResult> {
  const { text, options, onBytes } = builtIn;
  return runCommand(scope, {
    text,
    builtIn,
    onBytes,
    options: { echo: false, capture: !onBytes, ...options },
  });
}

export async function runCommand(scope: Scope, command: Command): Promise<CommandResult> {
  const { target } = scope;
  const { log } = target;
  const { options, builtIn } = command;
  const { cancel } = scope.activity.assignment;
  cancel.throwIfAborted();
  log.masker.addSensitive(options.env ?? {});
  checkCombination(scope, command);
  claimStream(options.stdin);
  const shown = builtIn?.title ?? command.text;
  const line = logLine(scope, shown.trim(), command);
  if (isPretended(scope, line) || target.remote instanceof Preview) {
    compose(scope, command, undefined);
    log.write('command', line);
    return PRETENDED;
  }

  const timeoutMs = options.timeout === undefined ? target.timeoutMs : parseDuration(options.timeout);
  const output = new CommandOutput(log, { echo: options.echo ?? true, capture: options.capture ?? true });
  const stopper = new Stopper(cancel, options.signal);
  const stopFor = (error: unknown): void => {
    stopper.stop({ why: 'error', error });
  };
  const [onStdout, onStderr] = [options.onStdout, options.onStderr].map(
    (handler) => handler && new LineHandler(handler, stopFor),
  );
  const stdin = streamOf(options.stdin);
  const stopWatching =
    stdin &&
    finished(stdin, { writable: false }, (error) => {
      if (error) stopFor(error);
    });
  let sentAt = 0;
  let ending: Ending;
  try {
    ending = await send(scope, target.remote, command, {
      onTerminal: wantsTerminal(scope, command),
      stdin,
      stop: stopper.signal,
      onSent: () => {
        sentAt = performance.now();
        log.write(builtIn && !builtIn.changes ? 'debug' : 'command', line);
        if (timeoutMs !== undefined) stopper.stopAfter(timeoutMs);
      },
      onStdout: (chunk) => {
        if (!builtIn?.onBytes) output.write('stdout', chunk);
        onStdout?.write(chunk);
        return command.onBytes?.(chunk);
      },
      onStderr: (chunk) => {
        output.write('stderr', chunk);
        onStderr?.write(chunk);
      },
    });
  } catch (error) {
    return notSent({ scope, shown, options, output, cause: stopper.cause }, error);
  } finally {
    stopper.release();
    stopWatching?.();
    stdin?.on('error', () => undefined).destroy();
  }
  onStdout?.end();
  onStderr?.end();
  const durationMs = Math.round(performance.now() - sentAt);
  log.timed(shown, durationMs);
  return judge({ scope, shown, options, output, cause: stopper.cause }, ending, durationMs, timeoutMs);
}

async function send(
  scope: Scope,
  remote: Remote,
  command: Command,
  request: CommandRequest,
): Promise<Ending> {
  request.stop.throwIfAborted();
  if (command.local) {
    const { localRunner } = await import('./local-runner.js');
    return localRunner.run({ ...request, ...compose(scope, command, undefined) });
  }
  const { shell, lockGuard } = scope.target;
  if (shell === 'none') return remote.runPlain(command.text, request);
  const guard = lockGuard && (await unlessAborted(lockGuard(), request.stop));
  return remote.run({ ...request, ...compose(scope, command, guard) });
}

function streamOf(stdin: CommandOptions['stdin']): Readable | undefined {
  if (stdin === undefined || stdin instanceof Readable) return stdin;
  const isWhole = typeof stdin === 'string' || stdin instanceof Uint8Array;
  return Readable.from(isWhole ? [Buffer.from(stdin)] : stdin, { objectMode: false });
}
