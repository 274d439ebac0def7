import { isatty } from 'node:tty';
import { onAbort } from '../errors/cancellation.js';
import type { Report } from '../events/report.js';
import { workflowCommand } from '../report/log/runner-syntax.js';
import type { ParsedSettings } from '../settings/parse.js';
import { isCi } from '../text/surroundings.js';
import { openOutlets } from './outlets.js';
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
  const { log, quiet, dryRun } = parsed.settings;
  const outlets = await openOutlets({
    wantsBoard: log === 'auto' && !quiet && !dryRun,
    onSecret: (text) => {
      run.bus.masker.add(text);
    },
    onCancelKey: (key) => {
      if (!run.control.cancelledByUser) cancel(run, key);
      else if (key === 'Ctrl-C') run.control.abandon();
    },
  });
  const { out, err, colours, board, prompter } = outlets;
  const run: Run = new Run(parsed, {
    out,
    err,
    colours,
    board,
    prompter,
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
  onAbort(run.control.cancelled, outlets.dismissQuestions);
  const guard = new RecipeGuard(run.control, run.bus);
  try {
    return await run.execute();
  } finally {
    guard.release();
    outlets.close();
  }
}

export function exitStatusOf({ status, error }: Report): number {
  if (status === 'failed') return error?.kind === 'usage' ? 2 : 1;
  return status === 'passed' ? 0 : 130;
}

function cancelOnSignals(run: Run): void {
  let firstAt = -Infinity;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (!run.control.cancelledByUser) {
        firstAt = performance.now();
        cancel(run, signal);
      } else if (performance.now() - firstAt > SAME_SIGNAL_MS) {
        run.control.abandon();
      }
    });
  }
}

function cancel({ control, bus }: Run, cause: string): void {
  bus.note('info', `Cancelling on ${cause}: stopping the commands that are running.`);
  control.cancel();
  if (isCi() || !(isatty(0) || isatty(1)))
    setTimeout(control.abandon.bind(control), UNATTENDED_PATIENCE_MS).unref();
}
