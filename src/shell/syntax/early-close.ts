// A reader such as `grep -q` stops as soon as it has its answer. The writer then fails, and under our pipefail
// that would turn a true condition into a false one. A writer that fails for its own reasons must still count.
import { outlineScript } from './outline.js';
import { findPipelines, type Pipeline } from './pipelines.js';

export type Insertion = [index: number, text: string];

const QUIET_GREP =
  /^(?:\w+=\S*\s+|sudo\s+|command\s+)*(?:\S*\/)?(?:[efz]?grep|rg)\s(?:.*\s)?(?:-[a-zA-Z]*q|--quiet|--silent)/s;
const MAY_STOP_READING = /\b(?:[efz]?grep|rg|head|sed|[gm]?awk|read|cmp)\b/;
const TURNS_ON_PIPEFAIL = /(?:\s-[a-zA-Z]*o|\bsetopt)\s+pipefail\b/;

// Many programs report a closed pipe with an ordinary code. So the pipe stays open until the writer has ended,
// and its status is then its own. The limits are for a writer that never ends.
const READ_THE_REST = '{ timeout 2 head -c 67108864 >/dev/null 2>&1 || :; }';

/** Returns the edits that keep a closed pipe from failing the script's pipelines. */
export function allowEarlyClose(script: string, isTested = false): Insertion[] {
  if (!script.includes('|') || !MAY_STOP_READING.test(script)) return [];
  const outline = outlineScript(script);
  const { code, backticks } = outline;
  // Such a script has chosen for itself what a closed pipe means.
  if (TURNS_ON_PIPEFAIL.test(code) || (/pipestatus/i.test(script) && /\b141\b/.test(script))) return [];

  const pipelines = findPipelines(script, outline);
  const tested = pipelines.filter((pipeline) => pipeline.isTested).map(rangeOf);
  const isInTest = (index: number): boolean =>
    isTested || tested.some(([start, end]) => start <= index && index < end);
  return [
    ...pipelines
      .filter(({ stages }) => stages.length > 1)
      .flatMap((pipeline) => editPipeline(script, pipeline, isInTest(rangeOf(pipeline)[0]))),
    ...backticks.flatMap(([start, end]) => {
      const inner = script.slice(start, end);
      // The shell removes these backslashes before it reads the text, which may change its structure.
      if (/\\[`"\\]/.test(inner)) return [];
      return allowEarlyClose(inner, isInTest(start)).map(([index, text]): Insertion => [start + index, text]);
    }),
  ];
}

function editPipeline(script: string, { stages }: Pipeline, isTested: boolean): Insertion[] {
  const [, ...readers] = stages.map(({ start, end }) => script.slice(start, end));
  const grep = QUIET_GREP.test(readers.at(-1) ?? '') ? stages.at(-1) : undefined;
  if (!grep && !(isTested && readers.some((reader) => MAY_STOP_READING.test(reader)))) return [];
  const insertions = stages
    .slice(0, -1)
    // These report on the shell or on the whole pipeline, so a subshell would change what they print.
    .filter(({ name }) => !['jobs', 'trap', 'time'].includes(name))
    .flatMap(({ start, end }): Insertion[] => [
      // Without the space, `$(` and our parenthesis would start arithmetic.
      [
        start,
        ` ( trap 'case $? in (${cutOffCodes(script.slice(start, end), isTested)}) exit 0;; esac' EXIT; ( `,
      ],
      [end, ' ) )'],
    ]);
  if (grep) insertions.push([grep.start, ' ( '], [grep.end, ` && ${READ_THE_REST} )`]);
  return insertions;
}

/** Returns a pattern for the codes with which a writer ends when it is no longer read. 141 is SIGPIPE. */
function cutOffCodes(writer: string, isTested: boolean): string {
  const codes = [141];
  if (/\bcurl\s/.test(writer)) codes.push(23);
  // As in `timeout 60 docker logs -f app`, which notices a closed pipe only when it has more to print.
  if (isTested && /^(?:sudo\s+)?timeout\s.*\s(?:-[a-z]*[fF]|--follow)\b/s.test(writer)) codes.push(124);
  return codes.join('|');
}

function rangeOf({ stages }: Pipeline): [start: number, end: number] {
  return [stages[0]?.start ?? 0, stages.at(-1)?.end ?? 0];
}
