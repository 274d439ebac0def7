// A reader such as `grep -q` stops as soon as it has its answer. The writer is then cut off, and under our pipefail
// that would turn a true condition into a false one. A writer that fails for its own reasons must still count.
import { parseScript } from './parse.js';
import type { Pipeline } from './pipelines.js';

export type Insertion = [index: number, text: string];

// A name only narrows where we look. Before any other reader, a cut-off writer may mean lost data, as in
// `cat dump.sql | docker exec db psql` without `-i`.
const FILTERS = '[efz]?grep|rg|head|sed|[gm]?awk|cmp';
const MAY_STOP_READING = new RegExp(`(?<![\\w.=$-])(?:${FILTERS}|read)(?![\\w./=-])`);
const IS_FILTER = new RegExp(`^(?:(?:\\w+=\\S*|sudo|command) +)*(?:[\\w./]*/)?(?:${FILTERS})(?!\\S)`);

// Such a script has chosen for itself what a failure in a pipeline means.
const HAS_OWN_RULES = /\b(?:pipefail|errtrace)\b|\bset(?: +[-+]\w+)* +-[a-z]*E/;
// These show the state of the shell, or time the whole pipeline, so a subshell would change what they print.
const READS_SHELL_STATE = /^(?:jobs|trap|times?|coproc)\b|pipestatus|\$\{?(?:_|BASH_SUBSHELL)\b/i;

// 141 is SIGPIPE, which may come from another pipe. From bash 4, `read -t 0` shows if ours has lost its reader.
const FORGIVE_CUT_OFF =
  '{ if [ $? = 141 ] && { [ ${BASH_VERSINFO-0} -lt 4 ] || read -t 0 <&1; }; then exit 0; fi; } 2>/dev/null';

// Only an EXIT trap can see the writer's status without turning `set -e` off for it. The writer starts with the `$?`
// that it would have had. The code uses no function of ours, since `declare -f` may pass it to another shell.
const BEFORE_WRITER = ` ( { salticid_was=$?; trap '${FORGIVE_CUT_OFF}' EXIT; command trap - ERR; (exit $salticid_was); } 2>/dev/null && { :; } 2>/dev/null; ( `;

// Many programs report a closed pipe with an ordinary code. So the pipe stays open until the writer has ended,
// and its status is then its own. The limits are for a writer that never ends.
const AFTER_FILTER = ' && { command timeout 2 head -c 67108864 || :; } >/dev/null 2>&1 )';

/**
 * Returns the edits that keep a closed pipe from failing the script's pipelines. If a pipeline ends in parentheses,
 * bash runs an ERR trap twice. If it ends in braces, zsh ignores `set -e`. So the edits depend on `mayBeBash`.
 */
export function allowEarlyClose(script: string, mayBeBash: boolean): Insertion[] {
  if (!script.includes('|') || !MAY_STOP_READING.test(script)) return [];
  const { code, backticks, pipelines } = parseScript(script);
  if (pipelines.length === 0 || HAS_OWN_RULES.test(code)) return [];
  const readsStatuses = /pipestatus/i.test(script);
  if (readsStatuses && /\b141\b/.test(script)) return [];
  return [
    ...pipelines.flatMap((pipeline) => editPipeline(script, code, pipeline, { mayBeBash, readsStatuses })),
    ...backticks.flatMap(([start, end]) => {
      const inner = script.slice(start, end);
      // The shell removes these backslashes before it reads the text, which may change its structure.
      if (/\\[`"$\\]/.test(inner)) return [];
      return allowEarlyClose(inner, mayBeBash).map(([index, text]): Insertion => [start + index, text]);
    }),
  ];
}

function editPipeline(
  script: string,
  code: string,
  { stages, isBackground }: Pipeline,
  { mayBeBash, readsStatuses }: Record<'mayBeBash' | 'readsStatuses', boolean>,
): Insertion[] {
  // `$!` must stay the id of the last command.
  if (isBackground || stages.length < 2) return [];
  const readers = stages.filter(({ start, end }) => MAY_STOP_READING.test(code.slice(start, end)));
  return stages.flatMap(({ start, end }, position): Insertion[] => {
    const text = script.slice(start, end);
    if (READS_SHELL_STATE.test(text)) return [];
    let [before, after] = position > 0 && IS_FILTER.test(text) ? [' ( ', AFTER_FILTER] : ['', ''];
    if (before && mayBeBash) [before, after] = [` {${before}`, `${after}; }`];
    const reader = readers.find((stage) => stage.start > start);
    // A writer's subshell takes in the stages up to the reader, so that it checks the reader's pipe and not that
    // of a stage between them. That would change PIPESTATUS, and what `|&` redirects.
    const last = stages.findLast((stage) => reader && stage.start < reader.start)?.end ?? end;
    const canNest = !readsStatuses && !code.slice(last, reader?.start ?? last).includes('|&');
    return [
      [start, reader ? BEFORE_WRITER + before : before],
      [end, after],
      [canNest ? last : end, reader ? ' ) )' : ''],
    ];
  });
}
