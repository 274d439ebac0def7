import type { HostReport, Report, Status, TaskReport } from '../events/report.js';
import { firstLine, headline } from '../text/clip.js';
import { formatDuration, listOf, plural } from '../text/phrases.js';
import { commandFacts, distinct, failureText, groupFailures, type FailureGroup } from './failures.js';
import { urgency, verdictLine } from './verdict.js';

// GitHub drops a summary of over 1 MiB whole. The rest is room for the heading and the notes of what was cut.
const BUDGET_BYTES = 1_000_000;

const ICONS: Record<Status, string> = {
  passed: '✅',
  failed: '❌',
  unreachable: '🔌',
  cancelled: '🛑',
  skipped: '⏭️',
  'rolled-back': '↩️',
};

/**
 * The job summary. All text from outside stands escaped in HTML blocks without blank lines,
 * where Markdown is not read, so it cannot become markup.
 */
export function summaryMarkdown(report: Report): string {
  const failures = fitting(groupFailures(report), failureDetails, BUDGET_BYTES / 2);
  const blocks = [
    `## ${ICONS[report.status]} ${verdictLine(report)}`,
    ...(report.hosts.length > 0 ? hostTable(report.hosts, BUDGET_BYTES - failures.bytes) : []),
    ...failures.parts,
    ...cutNote(failures.left, 'more failure'),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function hostTable(hosts: HostReport[], budget: number): string[] {
  const columns = taskColumns(hosts);
  const header = `<tr><th>Host</th><th>Result</th>${columns.map((name) => `<th>${escape(name)}</th>`).join('')}</tr>`;
  const row = (host: HostReport): string => {
    const names = taskNames(host);
    const cells = [
      code(host.name),
      `${ICONS[host.status]} ${host.status}`,
      ...columns.map((name) => taskCell(host.tasks[names.indexOf(name)])),
    ];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  };
  const urgentFirst = hosts.toSorted((a, b) => urgency(a.status) - urgency(b.status));
  const rows = fitting(urgentFirst, row, budget - Buffer.byteLength(header));
  return [['<table>', header, ...rows.parts, '</table>'].join('\n'), ...cutNote(rows.left, 'more host')];
}

/** Each host lists only its own tasks, so a new one goes in before the task that follows it there. */
function taskColumns(hosts: HostReport[]): string[] {
  const columns: string[] = [];
  for (const names of hosts.map(taskNames)) {
    for (const [index, name] of names.entries()) {
      if (columns.includes(name)) continue;
      const next = names.slice(index).find((later) => columns.includes(later));
      columns.splice(next === undefined ? columns.length : columns.indexOf(next), 0, name);
    }
  }
  return columns;
}

function taskNames({ tasks }: HostReport): string[] {
  return distinct(tasks.map(({ name }) => name));
}

function taskCell(task: TaskReport | undefined): string {
  if (!task) return '';
  return `${ICONS[task.status]} ${task.status === 'skipped' ? 'skipped' : formatDuration(task.durationMs)}`;
}

function failureDetails({ hosts, failure }: FailureGroup): string {
  const subject = hosts.length > 0 ? code(listOf(hosts, 4)) : 'The run';
  const facts: [string, string][] = hosts.length > 4 ? [['Hosts', listOf(hosts, 200)]] : [];
  const body = [...facts, ...commandFacts(failure)].map(([label, text]) =>
    label === 'Exit code' || label === 'Signal'
      ? `<p>${label}: ${code(text)}</p>`
      : `<p>${label}:</p>${pre(text)}`,
  );
  const title = `${subject}: ${code(headline(firstLine(failure.message), 160))}`;
  return `<details${hosts.length > 0 ? '' : ' open'}><summary>${title}</summary>${pre(failureText(failure))}${body.join('')}</details>`;
}

function fitting<T>(
  items: T[],
  render: (item: T) => string,
  budget: number,
): { parts: string[]; bytes: number; left: number } {
  const parts: string[] = [];
  let bytes = 0;
  for (const item of items) {
    const part = render(item);
    const size = Buffer.byteLength(part) + 2;
    if (bytes + size > budget) break;
    parts.push(part);
    bytes += size;
  }
  return { parts, bytes, left: items.length - parts.length };
}

function cutNote(count: number, noun: string): string[] {
  return count > 0
    ? [`_${plural(count, noun)} cut to fit GitHub's limit. The log and the JUnit file have them all._`]
    : [];
}

// GitHub links neither mentions nor issue numbers inside these two.
function code(text: string): string {
  return `<code>${escape(text)}</code>`;
}

function pre(text: string): string {
  return `<pre>${escape(text)}</pre>`;
}

function escape(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('\n', '&#10;');
}
