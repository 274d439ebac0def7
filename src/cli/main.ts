import { UsageError } from '../errors/usage-error.js';
import { version } from '../installation.js';
import type { ModeContext } from '../run/modes/run-mode.js';
import { helpText } from '../settings/help.js';
import { parseSettings } from '../settings/parse.js';
import { parseCommandLine, type CommandLine } from './flags.js';

export async function main(args: readonly string[]): Promise<void> {
  // The completion scripts call this. The remaining arguments are a command line that is still being typed.
  if (args[0] === '--complete') process.exit(await (await import('./complete.js')).complete(args.slice(1)));

  const line = parseCommandLine(args);
  if (line.mode === 'help') print(helpText());
  else if (line.mode === 'version') print(`${version()}\n`);
  else if (line.mode === 'init' || line.mode === 'completion') await runSetupMode(line);
  // A timer or socket that a recipe left open must not keep the process from ending.
  else process.exit(await runWithSettings(line));
}

function print(text: string): void {
  process.stdout.on('error', () => undefined).write(text);
}

/** Runs `--init` or `--completion`, which read no settings and load no recipe. */
async function runSetupMode({ mode, subject, problem, typed }: CommandLine): Promise<void> {
  try {
    if (problem) throw problem;
    if (Object.keys(typed).some((key) => key !== 'task'))
      throw new UsageError(`--${mode} takes no other flags. Leave them out.`);
    if (mode === 'init') print(await (await import('./init.js')).init(subject));
    else print((await import('./completion-scripts.js')).completionScript(subject));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    process.stderr.write(`salticid: ${error.message}\n`);
    process.exitCode = 2;
  }
}

async function runWithSettings(line: CommandLine): Promise<number> {
  const { settings, problem, warnings } = parseSettings(line.typed, process.env);
  const parsed = { settings, warnings, problem: line.problem ?? problem };
  if (line.mode === 'run') {
    const { exitStatusOf, runAsMain } = await import('../run/process/run-as-main.js');
    return exitStatusOf((await runAsMain(parsed)).report);
  }
  const { runMode } = await import('../run/modes/run-mode.js');
  return runMode(parsed, (context) => dispatchMode(line, context));
}

async function dispatchMode({ mode, subject, format }: CommandLine, context: ModeContext): Promise<number> {
  if (mode === 'console') return (await import('../run/modes/console.js')).openConsole(context);
  if (mode === 'keyscan') return (await import('../run/modes/keyscan.js')).keyscan(context);
  const { listTasks, showProject } = await import('../run/modes/inspect.js');
  return mode === 'list' ? listTasks(context, format) : showProject(context, subject, format);
}
