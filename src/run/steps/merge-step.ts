import { UsageError } from '../../errors/usage-error.js';
import { toFailure } from '../../events/failure.js';
import type { Report } from '../../events/report.js';
import type { GitHubPublisher } from '../../github/publisher.js';
import { findReports } from '../../report/merge/find-reports.js';
import { mergeReports } from '../../report/merge/merge-reports.js';
import { readMergeInputs } from '../../report/merge/read-inputs.js';
import type { ReportFiles } from '../../report/report-files.js';
import type { ParsedSettings, Settings } from '../../settings/parse.js';
import { SETTINGS } from '../../settings/table.js';

const WORK_SETTINGS = [
  'task',
  'exec',
  'exec-file',
  'source',
  'compose',
  'health',
  'write-env',
  'demo',
  'shard',
  'retry-failed',
];

/** Joins the reports that the `merge` setting names. Runs instead of a rollout. Never rejects. */
export async function mergeStep(
  { settings, problem }: ParsedSettings,
  files: ReportFiles,
  github: GitHubPublisher,
): Promise<Report> {
  try {
    // Find the inputs first, so that not even the report about a bad setting can overwrite one of them.
    const { paths, unmatched } = await findReports(settings.merge, files);
    if (problem) throw problem;
    assertNoWorkSettings(settings);
    files.prepare();
    github.check();
    const { parts, problems } = readMergeInputs(paths);
    const report = mergeReports(parts, [...unmatched, ...problems]);
    if (settings.plan && !report.plan)
      throw new UsageError(
        'The plan setting is given, but these are not the reports of a plan. Leave it out.',
      );
    if (!report.dryRun && (report.hosts.length > 0 || report.status !== 'passed')) github.start();
    return report;
  } catch (error) {
    return { ...mergeReports([], []), status: 'failed', error: toFailure(error, 'internal') };
  }
}

/** Throws if `merge` is combined with work to run. Otherwise the CI step would pass without deploying. */
function assertNoWorkSettings(settings: Settings): void {
  const isGiven = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  const work = SETTINGS.find(({ name, key }) => WORK_SETTINGS.includes(name) && isGiven(settings[key]));
  if (work) throw new UsageError(`The merge setting runs nothing. Leave out either merge or ${work.name}.`);
}
