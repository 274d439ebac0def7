// The two edits that are made to a user's script. Both only add text within a line, so line numbers stay.
import { definesFunction, noteLineCommand } from '../preludes/failed-line.js';
import { allowEarlyClose, type Insertion } from './early-close.js';
import { lineNumberAt } from './outline.js';
import { findPipelines, type Pipeline } from './pipelines.js';

const SHARES_FUNCTIONS = /\b(?:declare|typeset|export)\s+-\w*f|\bset\s+-\w*a|\ballexport\b/;
// A function named exit, or an exit that reads a variable which any command before it would change.
const UNSAFE_TO_NOTE = /^exit\s*\(|pipestatus|\$\{?_\b/i;

const MAX_CACHED_SCRIPTS = 16;
const cache = new Map<string, string>();

interface Edits {
  pipefail: boolean;
  tracksLines: boolean;
}

/** Keeps the latest results, because all hosts of a run usually get the same scripts. */
export function rewriteScript(script: string, wanted: Edits): string {
  const key = `${String(wanted.pipefail)} ${String(wanted.tracksLines)} ${script}`;
  const result = cache.get(key) ?? applyEdits(script, wanted);
  if (cache.size >= MAX_CACHED_SCRIPTS) cache.clear();
  cache.set(key, result);
  return result;
}

function applyEdits(script: string, wanted: Edits): string {
  const notesExits = wanted.tracksLines && /\bexit\b/.test(script) && canNoteExits(script);
  const insertions = [
    ...(wanted.pipefail ? allowEarlyClose(script) : []),
    ...(notesExits ? findPipelines(script).flatMap((pipeline) => noteExit(script, pipeline)) : []),
  ];
  let [result, copied] = ['', 0];
  for (const [index, text] of insertions.sort(([a], [b]) => a - b)) {
    result += script.slice(copied, index) + text;
    copied = index;
  }
  return result + script.slice(copied);
}

/** Our helper needs an open stderr, and is missing in another shell that is given the script's functions. */
function canNoteExits(script: string): boolean {
  return !script.includes('2>&-') && !(definesFunction(script) && SHARES_FUNCTIONS.test(script));
}

/** Bash tells no trap on which line an `exit` stood, so the line is noted before it. */
function noteExit(script: string, { stages: [stage, ...others] }: Pipeline): Insertion[] {
  if (
    stage?.name !== 'exit' ||
    others.length > 0 ||
    UNSAFE_TO_NOTE.test(script.slice(stage.start, stage.end))
  )
    return [];
  return [
    [stage.start, `{ ${noteLineCommand(lineNumberAt(script, stage.start))}; `],
    [stage.end, '; }'],
  ];
}
