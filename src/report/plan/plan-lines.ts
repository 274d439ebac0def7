import type { PlanItem } from '../../events/plan.js';
import { groupBy } from '../../maps.js';
import { formatList, plural } from '../../text/format.js';
import { oneLineSummary } from '../../text/truncate.js';

const MAX_FILES_IN_A_ROW = 50;
const MAX_SCRIPT_LINES = 20;
const MARKS = { add: '+', change: '!', delete: '-', run: '!', unknown: '?' };

/**
 * Formats a plan's items. The first column is a mark as in a diff, so that GitHub colours the lines, and no
 * text from a host starts a line. Without `showsContent`, diffs and commands are only counted.
 */
export function planLines(items: readonly PlanItem[], showsContent = true): string[] {
  return splitWhere(items, ({ task }) => task).flatMap((ofTask) => {
    const changes = ofTask.filter(({ action }) => action !== 'unknown');
    const task = ofTask[0]?.task;
    return [
      ...(task ? [`# ${oneLine(task)}`] : []),
      ...changeLines(changes, showsContent),
      ...unknownLines(ofTask, showsContent),
    ];
  });
}

function changeLines(items: readonly PlanItem[], showsContent: boolean): string[] {
  let open: readonly string[] = [];
  return splitWhere(items, ({ action, steps }) => JSON.stringify([action, steps])).flatMap((run) => {
    const { action = 'run', steps = [] } = run[0] ?? {};
    const titles = steps.flatMap((title, depth) =>
      steps.slice(0, depth + 1).every((outer, index) => outer === open[index])
        ? []
        : [`  ${'  '.repeat(depth)}${oneLine(title)}`],
    );
    open = steps;
    const padding = ' '.repeat(1 + 2 * steps.length);
    const shown = action === 'run' ? run : run.slice(0, MAX_FILES_IN_A_ROW);
    const rest = run.length - shown.length;
    return [
      ...titles,
      ...shown.flatMap((item) => (action === 'run' ? commandLines : fileLines)(item, padding, showsContent)),
      ...(rest > 0
        ? [`${MARKS[action]}${padding}and ${plural(rest, 'more file')}, which the JSON report has`]
        : []),
    ];
  });
}

/** Inside a step, the title says what a script does, so only its first line is shown. */
function commandLines(item: PlanItem, padding: string, showsContent: boolean): string[] {
  const { subject, steps } = item;
  if (item.isStep) return [`${MARKS.run}${padding}would ${oneLine(subject)}${details(item)}`];
  if (!showsContent) {
    const count = subject.split('\n').length;
    return [
      `${MARKS.run}${padding}would run ${count > 1 ? `a script of ${count} lines` : 'a command'}${details(item)}`,
    ];
  }
  const [first = '', ...others] = steps ? [oneLineSummary(subject, 120)] : subject.split('\n');
  const isTitle = first === oneLineSummary(`# ${steps?.at(-1) ?? ''}\n…`, 120);
  const rest = others.length - MAX_SCRIPT_LINES;
  return [
    `${MARKS.run}${padding}would run${details(item)}${isTitle ? ' a script' : `: ${oneLine(first)}`}`,
    ...others.slice(0, MAX_SCRIPT_LINES).map((line) => `${MARKS.run}${padding}    ${line}`),
    ...(rest > 0 ? [`${MARKS.run}${padding}    [${plural(rest, 'more line')}]`] : []),
  ];
}

function fileLines(item: PlanItem, padding: string, showsContent: boolean): string[] {
  const { action, subject, diff, lines } = item;
  const counts = lines ? `: +${lines.added} -${lines.removed}` : '';
  const body = (diff && showsContent ? diff.split('\n') : []).map((line) =>
    /^[ +-]/.test(line) ? `${line.charAt(0)}${padding}  | ${line.slice(1)}` : ` ${padding}  ${line}`,
  );
  return [`${MARKS[action]}${padding}would ${action} ${oneLine(subject)}${counts}${details(item)}`, ...body];
}

/** Lists what the plan cannot know, with one line for each reason. */
function unknownLines(items: readonly PlanItem[], showsContent: boolean): string[] {
  const unknowns = items.filter(({ action }) => action === 'unknown');
  const describe = ({ subject, on }: PlanItem): string =>
    `"${oneLine(subject)}"${on === undefined ? '' : ` on ${oneLine(on)}`}`;
  return [...groupBy(unknowns, ({ note = '' }) => note)].map(
    ([note, same]) =>
      `${MARKS.unknown} can't know ${oneLine(note)}: ${showsContent ? formatList(same.map(describe), 10) : plural(same.length, 'case')}`,
  );
}

function details({ on, note }: PlanItem): string {
  const text = [on !== undefined && `on ${on}`, note].filter(Boolean).join('; ');
  return text === '' ? '' : ` (${oneLine(text)})`;
}

/** A file's name may have a line break, which must not look like another item. */
function oneLine(text: string): string {
  return text.replaceAll('\n', '\\n');
}

/** Splits the items into runs of neighbours with the same key. */
function splitWhere(items: readonly PlanItem[], keyOf: (item: PlanItem) => string): PlanItem[][] {
  const runs: PlanItem[][] = [];
  let lastKey: string | undefined;
  for (const item of items) {
    if (keyOf(item) !== lastKey) runs.push([]);
    runs.at(-1)?.push(item);
    lastKey = keyOf(item);
  }
  return runs;
}
