import { plainFailure } from '../../events/failure.js';
import type { PlanReport } from '../../events/plan.js';
import type { BatchReport, Report } from '../../events/report.js';
import { formatList } from '../../text/format.js';
import { failureText } from '../failures.js';
import type { MergeInput } from './read-inputs.js';

const MAX_LISTED_SHARDS = 20;

/**
 * Merges the reports into one. It passes only if all are from the same run, and none is missing or failed.
 */
export function mergeReports(all: readonly MergeInput[], earlierProblems: readonly string[]): Report {
  const { parts, problems: mismatches } = selectMajorityRun(all);
  const reports = parts.map(({ report }) => report);
  const problems = [...earlierProblems, ...mismatches, ...missingShards(reports), ...repeatedHosts(reports)];
  const hosts = reports.flatMap((report) => report.hosts);
  // Sharding splits the hosts by name, so the order of the schedule is lost. Sort by name instead.
  const { compare } = new Intl.Collator('en', { numeric: true });
  if (reports.some(({ shard }) => shard)) hosts.sort((a, b) => compare(a.name, b.name));
  const batches = reports.flatMap(({ batches: own = [], shard }) =>
    own.map((batch): BatchReport => ({ ...batch, ...(shard && { shard: shard.index }) })),
  );
  const once = reports.flatMap((report) => report.once ?? []);
  const statuses = reports.map(effectiveStatus);
  const failed = problems.length > 0 || statuses.includes('failed');
  const lines = [...problems, ...runLevelErrors(parts)];
  // The exit status of `usage` means that nothing ran, so it must not be used if hosts may have changed.
  const error = plainFailure(all.length === 0 ? 'usage' : 'merge', lines.join('\n'));
  return {
    version: 1,
    status: failed ? 'failed' : statuses.includes('cancelled') ? 'cancelled' : 'passed',
    dryRun: reports.length > 0 && reports.every(({ dryRun }) => dryRun),
    ...(reports.some(({ plan }) => plan) && { plan: mergePlans(reports, failed) }),
    durationMs: Math.max(0, ...reports.map(({ durationMs }) => durationMs)),
    ...(lines.length > 0 && { error }),
    hosts,
    ...(batches.length > 0 && { batches }),
    ...(once.length > 0 && { once }),
    merged: parts.length,
  };
}

function mergePlans(reports: readonly Report[], hasFailed: boolean): PlanReport {
  const items = reports.flatMap(({ plan }) => plan?.items ?? []);
  return {
    hasChanges: reports.some(({ plan }) => plan?.hasChanges),
    isComplete: !hasFailed && reports.every(({ plan }) => plan?.isComplete),
    ...(items.length > 0 && { items }),
  };
}

function effectiveStatus({ status, hosts, error }: Report): Report['status'] {
  return status === 'passed' && (error ?? hosts.some((host) => host.status !== 'passed')) ? 'failed' : status;
}

/** Keeps the reports of the run that most of them come from, one for each shard. The rest become problems. */
function selectMajorityRun(all: readonly MergeInput[]): { parts: MergeInput[]; problems: string[] } {
  // A run that stopped before it had a schedule does not know its shard.
  const stoppedEarly = ({ report }: MergeInput): boolean =>
    !report.shard && report.hosts.length === 0 && report.status !== 'passed';
  const describeRun = ({ report: { shard, dryRun, plan } }: MergeInput): string =>
    `${plan ? 'a plan' : dryRun ? 'a dry run' : 'a run'} ${shard ? `in ${shard.count} shards with the digest ${shard.fleet}` : 'without shards'}`;
  const planned = all.filter((part) => !stoppedEarly(part));
  const runs = planned.map(describeRun);
  const votes = (run: string): number => runs.filter((other) => other === run).length;
  const [run] = [...new Set(runs)].sort((a, b) => votes(b) - votes(a));

  const parts = all.filter(stoppedEarly);
  const problems: string[] = [];
  for (const part of planned.toSorted(
    (a, b) => (a.report.shard?.index ?? 0) - (b.report.shard?.index ?? 0),
  )) {
    const { shard } = part.report;
    const duplicate = shard && parts.find(({ report }) => report.shard?.index === shard.index);
    if (describeRun(part) !== run)
      problems.push(
        `${part.path} is from ${describeRun(part)}, and the others from ${run ?? ''}. Merge the reports of one run, whose shards all have the same hosts, tasks and commit.`,
      );
    else if (shard && shard.index > shard.count)
      problems.push(
        `${part.path} claims to be shard ${shard.index}/${shard.count}. Give the file as the json setting wrote it.`,
      );
    else if (duplicate)
      problems.push(
        `Shard ${shard.index}/${shard.count} is there twice, in ${duplicate.path} and ${part.path}. Give each job its own shard, and merge one report of each.`,
      );
    else parts.push(part);
  }
  return { parts, problems };
}

function missingShards(reports: readonly Report[]): string[] {
  const count = reports.find(({ shard }) => shard)?.shard?.count ?? 0;
  const present = new Set(reports.flatMap(({ shard }) => shard?.index ?? []));
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < MAX_LISTED_SHARDS; index++)
    if (!present.has(index)) missing.push(`${index}/${count}`);
  if (missing.length === 0) return [];
  const more = count - present.size - missing.length;
  const names = `${missing.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
  const subject = missing.length === 1 ? `Shard ${names} is` : `Shards ${names} are`;
  return [
    `${subject} missing, so some hosts are in an unknown state. See the log of each such job, and run it again.`,
  ];
}

function repeatedHosts(reports: readonly Report[]): string[] {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const { name } of reports.flatMap(({ hosts }) => hosts)) (seen.has(name) ? repeated : seen).add(name);
  if (repeated.size === 0) return [];
  return [`These hosts are in more than one report: ${formatList([...repeated])}. Merge one report of each.`];
}

/** Lists the errors that belong to no host. Each appears once, with the files that contain it. */
function runLevelErrors(parts: readonly MergeInput[]): string[] {
  const paths = new Map<string, string[]>();
  for (const { path, report } of parts) {
    const text = report.error && failureText(report.error);
    if (text !== undefined) paths.set(text, [...(paths.get(text) ?? []), path]);
  }
  return [...paths].map(([text, where]) => `${formatList(where, 4)}: ${text}`);
}
