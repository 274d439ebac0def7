import { UsageError } from 'salticid-ci';
import type { AppContext } from '../choose-runtime.js';
import { maskSecrets } from '../env.js';
import { usesContainers } from '../options.js';
import { choiceVar, textVar } from './vars.js';

const DEFAULT_LINES = { latest: 100, since: 10_000 };

export async function showAppLogs({ h, app, runtime }: AppContext): Promise<void> {
  const follow = choiceVar(h, 'follow', ['false', 'true']) === 'true';
  const [process, since] = [textVar(h, 'process')?.replace(/\.\d+$/, ''), textVar(h, 'since')];
  const lines = Number(textVar(h, 'lines') ?? DEFAULT_LINES[since === undefined ? 'latest' : 'since']);
  if (!Number.isInteger(lines) || lines < 0)
    throw new UsageError('The variable lines is a whole number, such as 100.');
  if (since !== undefined && !/^(?:\d+[smhd]|\d{4}-\d\d-\d\d(?: \d\d:\d\d(?::\d\d)?)?)$/.test(since))
    throw new UsageError(
      "The variable since is a duration such as 2h or 3d, or a time such as '2026-01-31 09:30'.",
    );
  // A Compose project has more processes than the recipe names.
  const known = ['web', ...app.declaredProcesses];
  if (process !== undefined && !(usesContainers(app) ? /^\w[\w.-]*$/.test(process) : known.includes(process)))
    throw new UsageError(`${app.role} has no process ${process}. Use ${known.join(', ')}.`);
  if (
    process !== undefined &&
    app.declaredProcesses.includes(process) &&
    !(process in { ...app.workers, ...app.schedule })
  ) {
    h.log(`${process} does not run on this host`);
    return;
  }
  await maskSecrets(h, app);
  await runtime.logs({ process, lines, follow, since });
}
