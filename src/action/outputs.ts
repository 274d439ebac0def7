import type { HostReport, Report } from '../events/report.js';
import type { RunOutcome } from '../run/run.js';
import { truncateEnd } from '../text/truncate.js';

// A job's outputs may take 1 MB in all, counted as UTF-16. These add up to 900 kB.
const MAX_LENGTH = { hosts: 50_000, results: 200_000, stdout: 150_000 };
// Linux's limit for one environment variable, with its name, the `=` and a final zero byte.
const MAX_VARIABLE_BYTES = 128 * 1024;
const VARIABLE_NAME_BYTES = 64;

type OutputName =
  | 'status'
  | 'passed-hosts'
  | 'failed-hosts'
  | 'has-changes'
  | 'stdout'
  | 'results'
  | 'junit'
  | 'deployment-id';
export type ActionOutputs = Record<OutputName, string>;

/** Returns the values of the outputs, and the names of those that had to be cut to fit. */
export function outputsOf(
  { report, execOutputs, deploymentId }: RunOutcome,
  junit: string,
): { outputs: ActionOutputs; cut: string[] } {
  const cut: string[] = [];
  const hostList = (output: string, statuses: HostReport['status'][]): string => {
    const names = report.hosts.filter(({ status }) => statuses.includes(status)).map(({ name }) => name);
    const kept = firstThatFit(names, MAX_LENGTH.hosts);
    if (kept.length < names.length) cut.push(output);
    return JSON.stringify(kept);
  };

  const note = '\n[cut to fit the limit on outputs]';
  const firstIncomplete = execOutputs.findIndex(({ complete }) => !complete);
  const printed = execOutputs
    .slice(0, firstIncomplete + 1 || undefined)
    .map(({ text }) => text)
    .join('\n');
  const stdout = truncateEnd(firstIncomplete < 0 ? printed : printed + note, MAX_LENGTH.stdout, note);
  if (stdout !== printed) cut.push('stdout');

  const whole = JSON.stringify(report);
  if (whole.length > MAX_LENGTH.results) cut.push('results');
  const outputs = {
    status: report.status,
    'passed-hosts': hostList('passed-hosts', ['passed']),
    'failed-hosts': hostList('failed-hosts', ['failed', 'unreachable']),
    'has-changes': report.plan && report.status === 'passed' ? String(report.plan.hasChanges) : '',
    stdout,
    results: whole.length > MAX_LENGTH.results ? JSON.stringify(shortened(report)) : whole,
    junit,
    'deployment-id': deploymentId?.toString() ?? '',
  };
  return { outputs, cut };
}

/** Returns the names of the outputs that would keep a later step from starting if they were in its `env`. */
export function tooLargeForVariable(outputs: ActionOutputs): string[] {
  return Object.entries(outputs)
    .filter(([, value]) => Buffer.byteLength(value) + VARIABLE_NAME_BYTES > MAX_VARIABLE_BYTES)
    .map(([name]) => name);
}

/** Shortens a report, and keeps it valid. It drops the bulky fields, and then hosts, the passed ones first. */
function shortened(report: Report): Report & { cut: string } {
  const brief = report.hosts.map((host) => ({
    ...host,
    error: host.error && {
      ...host.error,
      output: undefined,
      message: truncateEnd(host.error.message, 200),
      command: host.error.command && truncateEnd(host.error.command, 200),
    },
    rollbackErrors: undefined,
    slowest: undefined,
    plan: undefined,
    tasks: host.tasks.map((task) => ({ ...task, value: undefined, checks: undefined })),
  }));
  const available =
    MAX_LENGTH.results - JSON.stringify({ ...report, hosts: [], batches: undefined }).length - 200;
  const passedLast = brief.toSorted((a, b) => Number(a.status === 'passed') - Number(b.status === 'passed'));
  const kept = new Set(firstThatFit(passedLast, available));
  const omitted = brief.length - kept.size;
  const cut = `task values, command output${omitted > 0 ? ` and ${omitted} hosts` : ''} were cut to fit the limit on outputs`;
  return { ...report, hosts: brief.filter((host) => kept.has(host)), batches: undefined, cut };
}

/** Returns the first items, as many as fit in a JSON array of `length` characters. */
function firstThatFit<T>(items: T[], length: number): T[] {
  let used = 1;
  return items.filter((item) => (used += JSON.stringify(item).length + 1) <= length);
}
