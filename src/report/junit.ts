import junitBuilder, { type Builder, type TestCase, type TestSuite } from 'junit-report-builder';
import type { Failure, HostReport, Report } from '../events/report.js';
import { firstLine, oneLineSummary, truncateEnd } from '../text/truncate.js';
import { failedCommandFields, failureText, numberDuplicates } from './failures.js';

// GitLab accepts files under 30 MB. One character can take five bytes after escaping.
const MAX_TOTAL_BODY_LENGTH = 3_000_000;
// This cannot clash with a host's name, because it contains a space.
const RUN_SUITE_NAME = 'salticid run';

type JunitSuite = Pick<HostReport, 'name' | 'durationMs' | 'tasks' | 'rollback' | 'facts'>;

type JunitFailure = Omit<Failure, 'kind'> & { kind: Failure['kind'] | 'rolled-back' };

interface JunitCase {
  name: string;
  durationMs: number;
  failure?: JunitFailure | undefined;
  skipped?: string | undefined;
}

/** Renders the JUnit XML: a suite for each host, with a test case for each of its tasks and checks. */
export function junitXml(report: Report): string {
  const builder = (junitBuilder as unknown as Builder).newBuilder().name('salticid');
  const suites = [
    ...report.hosts.map((host) => ({ host, cases: casesOf(host, report) })),
    ...runErrorSuite(report),
  ];
  const failures = suites.flatMap(({ cases }) => cases).filter(({ failure }) => failure).length;
  const maxBodyLength = Math.floor(MAX_TOTAL_BODY_LENGTH / Math.max(1, failures));
  const suiteNames = numberDuplicates(suites.map(({ host }) => host.name));

  for (const [index, { host, cases }] of suites.entries()) {
    const className = suiteNames[index] ?? '';
    const suite = builder
      .testSuite()
      .name(className)
      .time(host.durationMs / 1000);
    for (const [name, value] of propertiesOf(host)) suite.property(name, value);
    setSuiteFile(suite, className, cases);
    const caseNames = numberDuplicates(cases.map(({ name }) => name));
    for (const [position, { durationMs, failure, skipped }] of cases.entries()) {
      const testCase = suite
        .testCase()
        .className(className)
        .name(caseNames[position] ?? '')
        .time(durationMs / 1000);
      if (skipped !== undefined) setResultText(testCase.skipped(), skipped, skipped);
      else if (failure) addFailure(testCase, className, failure, maxBodyLength);
    }
  }
  // The schema that Jenkins validates against does not allow `skipped` on the root element.
  return `${builder.build().replace(/(<testsuites [^>]*) skipped="\d+"/, `$1 time="${report.durationMs / 1000}"`)}\n`;
}

function casesOf(host: HostReport, { dryRun, plan }: Report): JunitCase[] {
  const dryRunNote = plan ? 'this was a plan' : 'this was a dry run';
  const { tasks, error, rollbackErrors = [] } = host;
  const cases = tasks.flatMap(({ name, status, durationMs, reason, checks = [] }): JunitCase[] => {
    const isSkipped = status === 'skipped' || status === 'rolled-back' || (dryRun && status === 'passed');
    // Each failed check is a case of its own, so the task must not count the same failure again.
    const failedByChecks =
      status === 'failed' && error?.kind === 'check' && !dryRun && checks.some((check) => check.error);
    const skipReason = reason ?? (dryRun ? dryRunNote : status);
    return [
      {
        name,
        durationMs,
        skipped: isSkipped ? skipReason : failedByChecks ? 'did not pass: see its failed checks' : undefined,
        failure: status === 'passed' || isSkipped || failedByChecks ? undefined : error,
      },
      ...checks.map((check) => ({
        name: check.name,
        durationMs: check.durationMs,
        failure: check.error,
        skipped: dryRun ? dryRunNote : undefined,
      })),
    ];
  });
  return [
    ...cases,
    ...rollbackErrors.map((failure) => ({ name: 'rollback', durationMs: 0, failure })),
    ...rolledBackCase(host),
  ];
}

/** Readers show a suite as green unless a case failed, and a host that was rolled back has not passed. */
function rolledBackCase({ status, tasks }: HostReport): JunitCase[] {
  if (status !== 'rolled-back') return [];
  const message = tasks.find((task) => task.status === 'rolled-back')?.reason ?? 'rolled back';
  const failure: JunitFailure = { kind: 'rolled-back', message, command: null, exitCode: null, signal: null };
  return [{ name: 'rolled back', durationMs: 0, failure }];
}

function propertiesOf({ tasks, rollback, facts = {} }: JunitSuite): [name: string, value: string][] {
  const batches = tasks.flatMap(({ name, batch }): [string, string][] =>
    batch === undefined ? [] : [[`batch of ${name}`, String(batch)]],
  );
  const own: [string, string][] = rollback === 'none' ? batches : [...batches, ['rollback', rollback]];
  return [...own, ...Object.entries(facts).filter(([fact]) => !own.some(([name]) => name === fact))];
}

/** Returns a suite for a failure that belongs to no host. Without it, the file would show a pass. */
function runErrorSuite({ error }: Report): { host: JunitSuite; cases: JunitCase[] }[] {
  const host: JunitSuite = { name: RUN_SUITE_NAME, durationMs: 0, tasks: [], rollback: 'none' };
  return error ? [{ host, cases: [{ name: 'run', durationMs: 0, failure: error }] }] : [];
}

/**
 * Names the file of a suite's first failure. The schema allows `file` only on a suite, and `line` nowhere, so
 * readers take the line from the failure's body. If no file is known, the host's name stands in, because
 * mikepenz/action-junit-report would otherwise title the failure with the name's last part, such as "com".
 */
function setSuiteFile(suite: TestSuite, host: string, cases: JunitCase[]): void {
  const failures = cases.flatMap(({ failure }) => failure ?? []);
  if (failures.length === 0) return;
  const file = failures.find((failure) => failure.file !== undefined)?.file ?? host;
  const build = suite.build.bind(suite);
  suite.build = (parent) => build(parent).att('file', file);
}

function addFailure(testCase: TestCase, host: string, failure: JunitFailure, maxBodyLength: number): void {
  const isFailure = ['command', 'recipe', 'check'].includes(failure.kind);
  const facts = failedCommandFields(failure).map(
    ([label, text]) => `${label}:${text.includes('\n') ? '\n' : ' '}${text}`,
  );
  setResultText(
    isFailure ? testCase.failure(undefined, failure.kind) : testCase.error(undefined, failure.kind),
    // Some readers show neither the suite nor the class, so the message names the host.
    `${host}: ${oneLineSummary(firstLine(failure.message), 200)}`,
    truncateEnd(
      [failureText(failure), ...facts].join('\n'),
      maxBodyLength,
      '\n[cut to keep this file small; see the log]',
    ),
  );
}

/**
 * Sets the message and the body of a test case's result element. The builder supports neither for `skipped`.
 * It also writes bodies as CDATA, and a second `]]>` in a host's output would end the CDATA section early.
 */
function setResultText(testCase: TestCase, message: string, body: string): void {
  const build = testCase.build.bind(testCase);
  testCase.build = (parent) => {
    const element = build(parent);
    (element.children[0] as typeof element).att('message', message).txt(body);
    return element;
  };
}
