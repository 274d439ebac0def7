import type { Report } from '../events/report.js';
import { formatDuration, formatList, plural } from '../text/format.js';
import { checkTable } from './markdown/check-table.js';
import { failureDetails } from './markdown/failure-details.js';
import { hostTable } from './markdown/host-table.js';
import { blocksByteLength, htmlNameList, STATUS_ICONS } from './markdown/html.js';
import { timingSection } from './markdown/timing.js';
import { planBlocks } from './plan/plan-markdown.js';
import { onceBlocksByOutcome, rolledBackAndSkippedHosts, verdictLine } from './verdict.js';

// GitHub drops the whole summary if it exceeds 1 MiB. The difference is reserved for the heading, the timing
// section and the notes about what was cut.
const MAX_SUMMARY_BYTES = 1_000_000;
const MAX_ONCE_BLOCKS = 8;

/** Renders the job summary. */
export function summaryMarkdown(report: Report): string {
  return `${[summaryHeading(report), ...resultBlocks(report, MAX_SUMMARY_BYTES), ...timingSection(report)].join('\n\n')}\n`;
}

export function summaryHeading(report: Report): string {
  const { status, dryRun, hosts, durationMs } = report;
  if (report.plan && status === 'passed')
    return `## ${report.plan.isComplete ? '🔍' : '⚠️'} ${verdictLine(report)}`;
  return dryRun && status === 'passed'
    ? `## 🔍 Dry run: ${plural(hosts.length, 'host')} previewed in ${formatDuration(durationMs)}`
    : `## ${STATUS_ICONS[status]} ${verdictLine(report)}`;
}

/**
 * Renders the results in about `budget` bytes, in the order in which a reader needs them: the first cause,
 * what is on the hosts now, and then the rest. Failures get space first.
 */
export function resultBlocks(report: Report, budget: number, showsPlanContent = true): string[] {
  const notes = [...dryRunAndShardNotes(report), ...rollbackAndSkipNotes(report)];
  const failures = failureDetails(report, budget / 2);
  const checks = checkTable(report, budget / 10);
  const once = onceNotes(report);
  const plan = planBlocks(report, 0.9 * budget - blocksByteLength(failures), showsPlanContent);
  const hosts = hostTable(
    report,
    budget - blocksByteLength([...notes, ...failures, ...plan, ...once, ...checks]),
  );
  return [...notes, ...failures.slice(0, 1), ...plan, ...hosts, ...once, ...failures.slice(1), ...checks];
}

function dryRunAndShardNotes({ dryRun, plan, shard }: Report): string[] {
  return [
    ...(plan ? ['**Nothing was changed.** This is what the run would do.'] : []),
    ...(dryRun && !plan
      ? ['**Nothing was deployed.** No host was contacted. The log has the commands that would run.']
      : []),
    ...(shard
      ? [`This is shard ${shard.index} of ${shard.count}. The other hosts are in the other shards.`]
      : []),
  ];
}

function rollbackAndSkipNotes(report: Report): string[] {
  const lines = rolledBackAndSkippedHosts(report).map(
    ([label, names]) => `<b>${label}:</b> ${htmlNameList(names, 8)}`,
  );
  return paragraph(lines);
}

function onceNotes(report: Report): string[] {
  const lines = onceBlocksByOutcome(report).map(([label, blocks]) => {
    const names = blocks.map(({ name, host }) => `${htmlNameList([name], 1)} on ${htmlNameList([host], 1)}`);
    return `<b>${label}:</b> ${formatList(names, MAX_ONCE_BLOCKS)}`;
  });
  return paragraph(lines);
}

function paragraph(lines: string[]): string[] {
  return lines.length > 0 ? [`<p>${lines.join('<br>')}</p>`] : [];
}
