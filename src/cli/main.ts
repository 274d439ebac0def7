import { version } from '../installation.js';
import { helpText } from '../settings/help.js';
import { parseSettings, type ParsedSettings } from '../settings/parse.js';
import { parseCommandLine, type CommandLine } from './flags.js';

export async function main(args: readonly string[]): Promise<void> {
  const line = parseCommandLine(args);
  if (line.mode === 'help' || line.mode === 'version') {
    process.stdout.on('error', () => undefined).write(line.mode === 'help' ? helpText() : `${version()}\n`);
    return;
  }
  const { settings, problem } = parseSettings(line.typed, process.env);
  // A timer or socket that a recipe left open must not keep the process from ending.
  process.exit(await start(line, { settings, problem: line.problem ?? problem }));
}

async function start({ mode, subject, format }: CommandLine, parsed: ParsedSettings): Promise<number> {
  if (mode === 'run') {
    const { exitStatusOf, runInOwnProcess } = await import('../run/own-process.js');
    return exitStatusOf((await runInOwnProcess(parsed)).report);
  }
  const { runTool } = await import('../run/tool.js');
  const { listTasks, show } = await import('../run/inspect.js');
  return runTool(parsed, (context) =>
    mode === 'list' ? listTasks(context, format) : show(context, subject, format),
  );
}
