import { UsageError } from '../errors/usage-error.js';
import { LineBuffer } from '../events/line-buffer.js';
import type { Report } from '../events/report.js';
import { currentPerformance } from '../host/perform.js';
import { workflowCommand, type Write } from '../report/log/runner-syntax.js';
import type { ParsedSettings } from '../settings/parse.js';
import { Run, type Outcome } from './run.js';

type Undo = () => void;

// npx passes on a Ctrl-C that the terminal has already sent, so one key press can arrive twice.
const SAME_SIGNAL_MS = 500;

/** A run that has the process to itself, and sees to it that nothing in a recipe can skip the reports. */
export async function runInOwnProcess(
  parsed: ParsedSettings,
  action?: { jobSummary: string | undefined },
): Promise<Outcome> {
  // In case the process ends in a way that is not foreseen here.
  process.exitCode = 1;
  const out = directWriter(process.stdout);
  const run = new Run(parsed, {
    out,
    err: directWriter(process.stderr),
    jobSummary: action?.jobSummary,
    // Not for the command line, whose output may be piped to a file rather than read by the runner.
    onSecretLine:
      action &&
      ((line) => {
        out(workflowCommand('add-mask', line));
      }),
  });
  cancelOnSignals(run);
  const undos = [catchEscapes(run), divert(process.stdout, run), divert(process.stderr, run)];
  const outcome = await run.execute();
  for (const undo of undos) undo();
  return outcome;
}

export function exitStatusOf({ status, error }: Report): number {
  if (status === 'failed') return error?.kind === 'usage' ? 2 : 1;
  return status === 'passed' ? 0 : 130;
}

function directWriter(stream: NodeJS.WriteStream): Write {
  // A slow reader then holds the run back rather than filling memory, and no line is lost at exit.
  (stream as { _handle?: { setBlocking?: (blocking: boolean) => void } })._handle?.setBlocking?.(true);
  // A reader that has gone is no reason to break off a deploy.
  stream.on('error', () => undefined);
  return stream.write.bind(stream);
}

function cancelOnSignals({ control, bus }: Run): void {
  let firstAt: number | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (firstAt === undefined) {
        firstAt = performance.now();
        bus.note('info', `Cancelling on ${signal}: stopping the commands that are running.`);
        control.cancel();
      } else if (performance.now() - firstAt > SAME_SIGNAL_MS) {
        control.abandon();
      }
    });
  }
}

/** An error that escapes a task fails its host. One that belongs to no task fails the run. */
function catchEscapes({ control }: Run): Undo {
  const escaped = (error: unknown): void => {
    const task = currentPerformance();
    if (task) task.fail(error);
    else control.fail(error, 'recipe');
  };
  process.on('uncaughtException', escaped);
  process.on('unhandledRejection', escaped);
  process.once('beforeExit', () => {
    control.fail(
      new UsageError('The recipe awaits a promise that can never settle. Resolve or reject it.'),
      'recipe',
    );
    control.abandon();
  });

  const exit = process.exit.bind(process);
  process.exit = () => {
    const error = new UsageError(
      'The recipe called process.exit(). Return to end a task, or throw an Error to fail it.',
    );
    escaped(error);
    throw error;
  };
  return () => {
    process.exit = exit;
  };
}

/** Sends a recipe's `console.log` through the masker, and into the log of the host that it is working on. */
function divert(stream: NodeJS.WriteStream, { bus }: Run): Undo {
  const outsideTasks = new LineBuffer(bus.masker, (text) => {
    bus.note('info', text);
  });
  const write = stream.write.bind(stream);
  stream.write = (data: string | Uint8Array, ...rest: unknown[]): boolean => {
    (currentPerformance()?.console ?? outsideTasks).write(Buffer.from(data));
    const done = rest.find((argument) => typeof argument === 'function');
    if (done) process.nextTick(done);
    return true;
  };
  return () => {
    stream.write = write;
  };
}
