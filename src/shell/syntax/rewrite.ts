// The two edits that are made to a user's script. Both only add text within a line, so line numbers stay.
import { definesFunction, noteLineCommand } from '../preludes/failed-line.js';
import { allowEarlyClose, type Insertion } from './early-close.js';
import { parseScript } from './parse.js';

const SHARES_FUNCTIONS = /\b(?:declare|typeset|export)\s+-\w*f|\bset\s+-\w*a|\ballexport\b/;
// A function named exit, or an exit that reads a variable which any command before it would change.
const UNSAFE_TO_NOTE = /^exit\s*\(|pipestatus|\$\{?_\b/i;

export function rewriteScript(
  script: string,
  wanted: Record<'pipefail' | 'tracksLines' | 'mayBeBash', boolean>,
): string {
  const insertions = [
    ...(wanted.pipefail ? allowEarlyClose(script, wanted.mayBeBash) : []),
    ...(wanted.tracksLines ? noteExits(script) : []),
  ];
  let [result, copied] = ['', 0];
  for (const [index, text] of insertions.sort(([a], [b]) => a - b)) {
    result += script.slice(copied, index) + text;
    copied = index;
  }
  return result + script.slice(copied);
}

/** Bash tells no trap on which line an `exit` stood, so the line is noted before it. */
function noteExits(script: string): Insertion[] {
  // Our helper needs an open stderr, and is missing in another shell that is given the script's functions.
  const canNote = !script.includes('2>&-') && !(definesFunction(script) && SHARES_FUNCTIONS.test(script));
  if (!canNote || !/\bexit\b/.test(script)) return [];
  const { pipelines, lineAt } = parseScript(script);
  return pipelines.flatMap(({ stages: [stage, ...others] }): Insertion[] => {
    if (stage?.name !== 'exit' || others.length > 0) return [];
    if (UNSAFE_TO_NOTE.test(script.slice(stage.start, stage.end))) return [];
    return [
      [stage.start, `{ ${noteLineCommand(lineAt(stage.start))}; `],
      [stage.end, '; }'],
    ];
  });
}
