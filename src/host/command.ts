import { randomBytes } from 'node:crypto';
import { CancelledError, onAbort } from '../errors/cancellation.js';
import { CommandError, type CommandResult } from '../errors/command-error.js';
import { ConnectionError } from '../errors/connection-error.js';
import { withCommand } from '../events/failure.js';
import { encodeScript } from '../shell/protocol.js';
import type { Remote } from '../ssh/remote.js';
import type { Ending, Exit } from '../ssh/run-script.js';
import { headline } from '../text/clip.js';
import { parseDuration } from '../text/duration.js';
import { formatDuration } from '../text/phrases.js';
import { CommandOutput } from './command-output.js';
import type { CommandOptions } from './context.js';
import type { HostLog } from './host-log.js';

/** Where commands run, and under which settings. */
export interface CommandTarget {
  name: string;
  user: string;
  remote: Remote;
  log: HostLog;
  env: Readonly<Record<string, string>>;
  timeoutMs: number | undefined;
  cancel: AbortSignal;
  /** Sees the stdout of every command. */
  onStdout?: ((chunk: Buffer) => void) | undefined;
}

const EXIT_HINTS: Record<number, string> = {
  126: 'A command is not executable. Check its permissions.',
  127: 'A command was not found. Check that it is installed, and on the PATH of a shell that is not a login shell.',
  137: 'That is SIGKILL, often from running out of memory. Check dmesg on the host.',
  141: 'That is SIGPIPE: a pipe was closed early, as head does. Start the script with set +o pipefail to allow it.',
};

export async function runCommand(
  target: CommandTarget,
  command: string,
  options: CommandOptions,
): Promise<CommandResult> {
  const { log } = target;
  target.cancel.throwIfAborted();
  log.masker.addSensitive(options.env ?? {});
  const script = encodeScript(command, { ...target.env, ...options.env }, randomBytes(16).toString('hex'));
  const timeoutMs = options.timeout === undefined ? target.timeoutMs : parseDuration(options.timeout);
  const output = new CommandOutput(log, { echo: options.echo ?? true, capture: options.capture ?? true });

  // Only for errors, as it masks the whole script.
  const title = (): string => `\`${headline(log.masker.clean(command))}\``;

  const stop = new AbortController();
  const stopListening = onAbort(target.cancel, () => {
    stop.abort(target.cancel.reason);
  });
  let timer: NodeJS.Timeout | undefined;
  let sentAt = 0;
  let ending: Ending;
  try {
    ending = await target.remote.run({
      script,
      stop: stop.signal,
      onSent: () => {
        sentAt = performance.now();
        log.write('command', command.trim());
        if (timeoutMs !== undefined)
          timer = setTimeout(() => {
            stop.abort();
          }, timeoutMs);
      },
      onStdout: (chunk) => {
        target.onStdout?.(chunk);
        output.write('stdout', chunk);
      },
      onStderr: (chunk) => {
        output.write('stderr', chunk);
      },
    });
  } catch (error) {
    if (!(error instanceof ConnectionError)) throw error;
    const message = `${title()} was not sent: ${error.message}`;
    throw withCommand(new ConnectionError(message), { command, output: '' });
  } finally {
    clearTimeout(timer);
    stopListening();
  }

  const durationMs = Math.round(performance.now() - sentAt);
  const details = { command, output: output.end() };
  if (ending.how === 'unknown') {
    const message =
      `the outcome of ${title()} is unknown: ${ending.reason}.\n` +
      'It was not run again, and may still be running. Check the host before you retry.';
    throw withCommand(
      target.cancel.aborted ? new CancelledError(message) : new ConnectionError(message),
      details,
    );
  }
  if (ending.how === 'stopped' && target.cancel.aborted) {
    throw withCommand(new CancelledError(`the run was cancelled, and ${title()} was stopped.`), details);
  }

  if (ending.how === 'exited' && ending.outputHeld) {
    log.write(
      'info',
      'a background process still holds the output, which is read no further. Redirect it to keep it.',
    );
  }

  // A script that traps TERM can exit with 0 without having done its work.
  const timedOut = ending.how === 'stopped';
  const { exitCode, signal } = ending;
  const result = output.resultWith({ exitCode, signal, ok: exitCode === 0 && !timedOut, durationMs });
  log.write('debug', `${describeExit(ending)} after ${formatDuration(durationMs)}`);
  if (result.ok || (options.check === false && !timedOut)) return result;

  const message = timedOut
    ? `${title()} was stopped at its timeout of ${formatDuration(timeoutMs ?? 0)}\nRaise the timeout if it needs longer.`
    : [`${title()} ${describeExit(ending)}`, EXIT_HINTS[exitCode ?? 0]].filter(Boolean).join('\n');
  throw withCommand(new CommandError(message, { host: target.name, command, result }), details);
}

function describeExit({ exitCode, signal }: Exit): string {
  return exitCode === null ? `was killed by ${signal ?? 'a signal'}` : `exited with ${exitCode}`;
}
