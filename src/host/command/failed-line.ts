import { parseScript } from '../../shell/syntax/parse.js';
import { isCompound } from '../../shell/syntax/pipelines.js';
import type { CommandOptions } from '../types/commands.js';

// How bash starts an error of its own, such as bad syntax or an unset variable. It runs no ERR trap for those.
const SHELL_ERROR = /^(?:\S*bash|\S*\/tmp\.\w+|environment): (?:eval: )?line (\d+): .*$(?![^])/m;

/**
 * Returns the number of the line on which the command that ended a script starts, if that is known and the
 * script has several. `noted` is the line that the shell reported, where 0 means that the script ran to its end.
 */
export function findFailedLine(
  script: string,
  noted: number | undefined,
  output: string,
  { stopOnError = true }: CommandOptions,
): number | undefined {
  if (!script.trim().includes('\n')) return undefined;
  const ranToItsEnd = !stopOnError && !/\b(?:exec|source|set)\b/.test(script);
  const reported = noted ?? Number(SHELL_ERROR.exec(output)?.[1] ?? (ranToItsEnd ? 0 : NaN));
  const { pipelines, lineAt } = parseScript(script);
  if (!(reported <= lineAt(script.length))) return undefined;
  const commands = pipelines.map(({ stages }) => ({
    start: stages[0]?.start ?? 0,
    end: stages.at(-1)?.end ?? 0,
    isPlain: !stages.some((stage) => isCompound(stage, script)),
  }));
  if (reported === 0) {
    const last = commands.at(-1);
    return last?.isPlain ? lineAt(last.start) : undefined;
  }
  // For a command of several lines, bash reports one of the later ones.
  const lineStart = script.split('\n', reported - 1).reduce((index, line) => index + line.length + 1, 0);
  const around = commands.findLast(
    ({ start, end, isPlain }) => isPlain && start < lineStart && end > lineStart,
  );
  return around ? lineAt(around.start) : reported;
}
