import { UsageError } from '../errors/usage-error.js';
import type { Report } from '../events/report.js';
import { resolveLocalPath } from '../fs/local-paths.js';
import { readTextFile } from '../fs/text-files.js';
import { isRecord } from '../options/check-options.js';
import { tryParseJson } from '../text/encoding.js';
import { describeSystemError } from '../text/system-error.js';

/** Reads a JSON report that an earlier run wrote. `setting` is the name of the setting to show in errors. */
export function readReport(path: string, setting: string): Report {
  const reportError = (problem: string): UsageError =>
    new UsageError(`The ${setting} report ${path} ${problem}`);
  let text: string;
  try {
    text = readTextFile(resolveLocalPath(path), 'report');
  } catch (error) {
    throw reportError(`cannot be read: ${describeSystemError(error)}. Check the path.`);
  }
  if (text.trim() === '')
    throw reportError('is empty. The run that wrote it may have been killed. Run that one again.');
  const report = tryParseJson(text);
  if (isRecord(report) && typeof report.version === 'number' && report.version > 1)
    throw reportError('was written by a later version of salticid-ci. Use that version.');
  if (!isReport(report)) throw reportError('is not a JSON report. Give a file that the json setting wrote.');
  return report;
}

/** Returns the hosts that did not pass in the report at `path`, for `retry-failed`. */
export function unfinishedHosts(path: string): string[] {
  const { hosts, status, dryRun, error } = readReport(path, 'retry-failed');
  if (dryRun || (hosts.length === 0 && status !== 'passed'))
    throw new UsageError(`Nothing ran in the run that wrote ${path}. Run again without retry-failed.`);
  const names = hosts.filter((host) => host.status !== 'passed').map(({ name }) => name);
  if (error?.kind !== 'merge' && (names.length > 0 || status === 'passed')) return names;
  throw new UsageError(
    `${path} does not say which hosts its failure concerns. Run again without retry-failed.`,
  );
}

function isReport(value: unknown): value is Report {
  const isNamed = (entry: unknown): entry is Record<string, unknown> =>
    isRecord(entry) && typeof entry.name === 'string' && typeof entry.status === 'string';
  const isHost = (host: unknown): boolean =>
    isNamed(host) && Array.isArray(host.tasks) && host.tasks.every(isNamed);
  return isRecord(value) && value.version === 1 && Array.isArray(value.hosts) && value.hosts.every(isHost);
}
