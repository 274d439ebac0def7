import { version } from '../installation.js';
import { helpText } from '../settings/help.js';
import { parseSettings } from '../settings/parse.js';
import { parseCommandLine } from './flags.js';

export async function main(args: readonly string[]): Promise<void> {
  const { mode, typed, problem } = parseCommandLine(args);
  if (mode !== 'run') {
    process.stdout.on('error', () => undefined).write(mode === 'help' ? helpText() : `${version()}\n`);
    return;
  }
  const parsed = parseSettings(typed, process.env);
  const { exitStatusOf, runInOwnProcess } = await import('../run/own-process.js');
  const { report } = await runInOwnProcess({ ...parsed, problem: problem ?? parsed.problem });
  // A timer or socket that a recipe left open must not keep the run from ending.
  process.exit(exitStatusOf(report));
}
