import { isatty } from 'node:tty';
import type { Report } from '../events/report.js';
import { workflowCommand, type Write } from '../report/log/runner-syntax.js';
import type { ParsedSettings } from '../settings/parse.js';
import { isCi } from '../text/surroundings.js';
import { RecipeGuard } from './recipe-guard.js';
import { Run, type Outcome } from './run.js';

// npx passes on a Ctrl-C that the terminal has already sent, so one key press can arrive twice.
const SAME_SIGNAL_MS = 500;
// The Actions runner allows a cancelled step 7.5 s, and the reports need some of that.
const UNATTENDED_PATIENCE_MS = 5500;

/** A run that has the process to itself, and sees to it that nothing in a recipe can skip the reports. */
export async function runInOwnProcess(
  parsed: ParsedSettings,
  action?: { jobSummary: string | undefined },
): Promise<Outcome> {
  // In case the process ends in a way that is not foreseen here.
  process.exitCode = 1;
  const out = directWriter(process.stdout);
  const run: Run = new Run(parsed, {
    out,
    err: directWriter(process.stderr),
    jobSummary: action?.jobSummary,
    keepsExecOutput: action !== undefined,
    windDown: (passing) => guard.windDown(passing),
    // Not for the command line, whose output may be piped to a file rather than read by the runner.
    onSecretLine:
      action &&
      ((line) => {
        out(workflowCommand('add-mask', line));
      }),
  });
  cancelOnSignals(run);
  const guard = new RecipeGuard(run.control, run.bus);
  try {
    return await run.execute();
  } finally {
    guard.release();
  }
}

export function exitStatusOf({ status, error }: Report): number {
  if (status === 'failed') return error?.kind === 'usage' ? 2 : 1;
  return status === 'passed' ? 0 : 130;
}

export function directWriter(stream: NodeJS.WriteStream): Write {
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
        if (isCi() || !(isatty(0) || isatty(1)))
          setTimeout(control.abandon.bind(control), UNATTENDED_PATIENCE_MS).unref();
      } else if (performance.now() - firstAt > SAME_SIGNAL_MS) {
        control.abandon();
      }
    });
  }
}
