import { isatty } from 'node:tty';
import { onAbort } from '../../async/abort.js';
import { isCi } from '../../ci-environment.js';
import type { Report } from '../../events/report.js';
import { workflowCommand } from '../../report/log/ci-commands.js';
import type { ParsedSettings } from '../../settings/parse.js';
import { treatProcessAsDryRun } from '../dry-run-context.js';
import { Run, type RunOutcome } from '../run.js';
import { openProcessIO } from './process-io.js';
import { RecipeGuard } from './recipe-guard.js';

// npx forwards a Ctrl-C that the terminal has already sent, so one key press can arrive twice.
const DUPLICATE_SIGNAL_WINDOW_MS = 500;
// How long a cancelled run may take to stop when nobody can press Ctrl-C again. The Actions runner gives a
// cancelled step 7.5 s, and writing the reports needs part of that.
const UNATTENDED_CANCEL_TIMEOUT_MS = 5500;

/**
 * Executes a run as the main job of this process, for the command line and the Action. Takes over the
 * signals, stdout, stderr and `process.exit`, so that nothing a recipe does can prevent the reports.
 */
export async function runAsMain(
  parsed: ParsedSettings,
  action?: { jobSummary: string | undefined },
): Promise<RunOutcome> {
  // Fail by default, in case the process ends in an unexpected way.
  process.exitCode = 1;
  const { log, quiet, dryRun } = parsed.settings;
  const io = await openProcessIO({
    showBoard: log === 'auto' && !quiet && !dryRun,
    onSecret: (text) => {
      run.bus.masker.add(text);
    },
    onCancelKey: (key) => {
      if (!run.control.cancelledByUser) cancel(run, key);
      else if (key === 'Ctrl-C') run.control.abandon();
    },
  });
  const run: Run = new Run(parsed, {
    ...io,
    jobSummary: action?.jobSummary,
    hiddenScript: action && parsed.settings.exec,
    keepsExecOutput: action !== undefined,
    waitForPendingWork: (passing) => guard.waitForPendingWork(passing),
    // Only the Action prints `add-mask` commands. They contain the secret, and the command line's output may
    // go to a file instead of the runner.
    onSecretLine:
      action &&
      ((line) => {
        io.out(workflowCommand('add-mask', line));
      }),
  });
  if (run.dryRun) treatProcessAsDryRun(run.dryRun);
  cancelOnSignals(run);
  onAbort(run.control.cancelled, io.dismissQuestions);
  const guard = new RecipeGuard(run.control, run.bus);
  if (parsed.settings.task.length > 0) guard.watchExitCode();
  try {
    return await run.execute();
  } finally {
    guard.release();
    io.close();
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
      } else if (performance.now() - firstAt > DUPLICATE_SIGNAL_WINDOW_MS) {
        run.control.abandon();
      }
    });
  }
}

function cancel({ control, bus }: Run, cause: string): void {
  bus.note('info', `Cancelling on ${cause}: stopping the commands that are running.`);
  control.cancel();
  if (isCi() || !(isatty(0) || isatty(1)))
    setTimeout(control.abandon.bind(control), UNATTENDED_CANCEL_TIMEOUT_MS).unref();
}
