import { onAbort, raceWithAbort } from '../../async/abort.js';
import { EventBus } from '../../events/event-bus.js';
import { toFailure } from '../../events/failure.js';
import { Masker } from '../../events/masker.js';
import type { Fleet } from '../../inventory/fleet.js';
import { withDeclarations } from '../../recipe/declarations.js';
import { failureText } from '../../report/failures.js';
import type { WriteOutput } from '../../report/log/ci-commands.js';
import { createLog } from '../../report/log/create-log.js';
import { RunControl } from '../../rollout/run-control.js';
import type { ParsedSettings } from '../../settings/parse.js';
import { CleanupStack } from '../cleanup-stack.js';
import { openProcessIO } from '../process/process-io.js';
import { RecipeGuard } from '../process/recipe-guard.js';
import { loadProject, maskSettings } from '../project.js';
import type { RunDependencies } from '../host-states.js';

/** What a command-line mode, such as `--list` or `--console`, gets to work with. */
export interface ModeContext extends RunDependencies {
  fleet: Fleet;
  /** Writes masked text to stdout. All other output, including a recipe's own, goes to stderr. */
  print: (text: string) => void;
  /** Writes to stdout and stderr without masking. */
  unmasked: { out: WriteOutput; err: WriteOutput };
}

/** Loads the project and calls a mode that runs no tasks, such as `--list`. Resolves to the exit status. */
export async function runMode(
  { settings, problem }: ParsedSettings,
  mode: (context: ModeContext) => number | Promise<number>,
): Promise<number> {
  const [masker, control] = [new Masker(), new RunControl()];
  const { out, err, prompter, dismissQuestions, close } = await openProcessIO({
    showBoard: false,
    onSecret: masker.add.bind(masker),
    onCancelKey: control.cancel.bind(control),
  });
  onAbort(control.cancelled, dismissQuestions);
  const bus = new EventBus(masker, createLog({ ...settings, log: 'stream' }, { out: err, err }));
  maskSettings(settings, masker);
  const guard = new RecipeGuard(control, bus);
  const cleanUps = new CleanupStack();
  try {
    if (problem) throw problem;
    return await withDeclarations(masker.add.bind(masker), async (declarations) => {
      const { fleet } = await loadProject(declarations, settings, masker, control.cancelled);
      if (control.runError) throw new Error();
      const print = (text: string): void => {
        out(masker.clean(text));
      };
      const atEnd = cleanUps.add;
      const status = mode({ settings, bus, fleet, print, unmasked: { out, err }, prompter, atEnd });
      return raceWithAbort(Promise.resolve(status), control.cancelled);
    });
  } catch (error) {
    if (control.cancelledByUser) return 130;
    const failure = control.runError ?? toFailure(error, 'internal');
    err(`salticid: ${masker.clean(failureText(failure))}\n`);
    return failure.kind === 'usage' || failure.kind === 'recipe' ? 2 : 1;
  } finally {
    await cleanUps.run();
    guard.release();
    close();
  }
}
