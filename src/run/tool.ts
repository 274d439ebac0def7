import { EventBus } from '../events/bus.js';
import { failureOf } from '../events/failure.js';
import { Masker } from '../events/masker.js';
import type { Fleet } from '../inventory/fleet.js';
import { withDeclarations } from '../recipe/declarations.js';
import { failureText } from '../report/failures.js';
import { createLog } from '../report/log/index.js';
import { RunControl } from '../rollout/control.js';
import type { ParsedSettings } from '../settings/parse.js';
import { directWriter } from './own-process.js';
import { loadProject, maskSettings } from './project.js';
import { RecipeGuard } from './recipe-guard.js';
import type { Wiring } from './targets.js';

export interface ToolContext extends Wiring {
  fleet: Fleet;
  /** Writes to stdout, masked. All else, a recipe's own output too, goes to stderr. */
  print: (text: string) => void;
}

/** Loads the project for a mode that is not a run, such as `--list`. Resolves to the exit status. */
export async function runTool(
  { settings, problem }: ParsedSettings,
  tool: (context: ToolContext) => number | Promise<number>,
): Promise<number> {
  const [out, err] = [directWriter(process.stdout), directWriter(process.stderr)];
  const bus = new EventBus(new Masker(), createLog({ ...settings, log: 'stream' }, { out: err, err }));
  const { masker } = bus;
  maskSettings(settings, masker);
  const control = new RunControl();
  const guard = new RecipeGuard(control, bus);
  const cleanUps: (() => void | Promise<void>)[] = [];
  try {
    if (problem) throw problem;
    return await withDeclarations(masker.add.bind(masker), async (declarations) => {
      const { fleet } = await loadProject(declarations, settings, masker, control.cancelled);
      if (control.fault) throw new Error();
      const print = (text: string): void => {
        out(masker.clean(text));
      };
      return tool({ settings, bus, fleet, print, atEnd: (cleanUp) => void cleanUps.push(cleanUp) });
    });
  } catch (error) {
    const failure = control.fault ?? failureOf(error, 'internal');
    err(`salticid: ${masker.clean(failureText(failure))}\n`);
    return failure.kind === 'usage' || failure.kind === 'recipe' ? 2 : 1;
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
    guard.release();
  }
}
