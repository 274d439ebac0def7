import type { OnceReport, Report } from '../../events/report.js';
import { formatList, indent } from '../../text/format.js';
import { failureText, groupFailures } from '../failures.js';
import { planParagraphs } from '../plan/plan-text.js';
import {
  formatStateCounts,
  onceBlocksByOutcome,
  rolledBackAndSkippedHosts,
  verdictLine,
} from '../verdict.js';
import type { Paint, TextStyle } from './colours.js';
import { factTable } from './fact-table.js';

const VERDICT_STYLES: Record<Report['status'], TextStyle> = {
  passed: 'green',
  failed: 'red',
  cancelled: 'yellow',
};

/** Returns false if bad input or a cancellation stopped the run before any hosts were selected. */
export function hasRunStarted({ hosts, status }: Report): boolean {
  return hosts.length > 0 || status === 'passed';
}

/**
 * Formats the end of the log: the host counts, the failures, what is on the hosts now, and the verdict.
 * Failures are repeated here because a collapsed group may hide them. The counts are left out after a status
 * board, which shows them.
 */
export function recapText(report: Report, paint: Paint, isAfterBoard: boolean): string {
  const failures = groupFailures(report).map(({ hosts, failure }) => {
    const text = [failureText(failure), failure.output].filter(Boolean).join('\n');
    const subject = hosts.length > 0 ? formatList(hosts, 50) : 'salticid';
    return `${paint('red', `${subject}:`)} ${indent(text).trimStart()}`;
  });
  const showsCounts = failures.length > 0 && report.hosts.length > 1 && !isAfterBoard;
  const paragraphs = [
    ...planParagraphs(report, paint),
    showsCounts ? paint('bold', `Recap: ${formatStateCounts(report.hosts.map(({ status }) => status))}`) : '',
    ...failures,
    rolledBackAndSkippedHosts(report)
      .map(([label, names]) => `${label}: ${formatList(names, 50)}`)
      .join('\n'),
    factTable(report, paint),
    report.status === 'passed' ? '' : onceLines(report),
    hasRunStarted(report) ? paint(VERDICT_STYLES[report.status], verdictLine(report)) : '',
  ];
  return (hasRunStarted(report) ? '\n' : '') + paragraphs.filter(Boolean).join('\n\n');
}

function onceLines(report: Report): string {
  const describe = ({ name, host }: OnceReport): string => `${name} on ${host}`;
  return onceBlocksByOutcome(report)
    .map(([label, blocks]) => `${label}: ${formatList(blocks.map(describe), 20)}`)
    .join('\n');
}
