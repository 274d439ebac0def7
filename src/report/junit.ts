import junitBuilder, { type Builder, type TestCase } from 'junit-report-builder';
import type { Failure, HostReport, Report } from '../events/report.js';
import { clipEnd, firstLine, headline } from '../text/clip.js';
import { commandFacts, distinct, failureText } from './failures.js';

// GitLab takes files under 30 MB. A character can take five bytes once it is escaped.
const BODIES_BUDGET = 3_000_000;
// No host can have this name, as it holds a space.
const RUN_SUITE = 'salticid run';

/** A suite for each host, and a case for each of its tasks. */
export function junitXml(report: Report): string {
  const builder = (junitBuilder as unknown as Builder).newBuilder().name('salticid');
  const suites = [...report.hosts, ...runSuite(report)];
  const longestBody = Math.floor(BODIES_BUDGET / Math.max(1, suites.filter(({ error }) => error).length));
  const suiteNames = distinct(suites.map(({ name }) => name));

  for (const [index, { tasks, error, durationMs }] of suites.entries()) {
    const className = suiteNames[index] ?? '';
    const suite = builder
      .testSuite()
      .name(className)
      .time(durationMs / 1000);
    const caseNames = distinct(tasks.map(({ name }) => name));
    for (const [position, task] of tasks.entries()) {
      const testCase = suite
        .testCase()
        .className(className)
        .name(caseNames[position] ?? '')
        .time(task.durationMs / 1000);
      if (task.status === 'skipped')
        explain(testCase.skipped(), task.reason ?? 'skipped', task.reason ?? 'skipped');
      else if (task.status !== 'passed' && error) addFailure(testCase, error, longestBody);
    }
  }
  // The schema that Jenkins checks has no `skipped` on the root.
  return `${builder.build().replace(/(<testsuites [^>]*) skipped="\d+"/, `$1 time="${report.durationMs / 1000}"`)}\n`;
}

/** A failure of the run itself needs a case too, or the file would read as green. */
function runSuite({ error }: Report): Pick<HostReport, 'name' | 'tasks' | 'error' | 'durationMs'>[] {
  return error
    ? [{ name: RUN_SUITE, error, durationMs: 0, tasks: [{ name: 'run', status: 'failed', durationMs: 0 }] }]
    : [];
}

function addFailure(testCase: TestCase, failure: Failure, longestBody: number): void {
  const isFailure = failure.kind === 'command' || failure.kind === 'recipe';
  const facts = commandFacts(failure).map(
    ([label, text]) => `${label}:${text.includes('\n') ? '\n' : ' '}${text}`,
  );
  explain(
    isFailure ? testCase.failure(undefined, failure.kind) : testCase.error(undefined, failure.kind),
    headline(firstLine(failure.message), 200),
    clipEnd(
      [failureText(failure), ...facts].join('\n'),
      longestBody,
      '\n[cut to keep this file small; see the log]',
    ),
  );
}

/**
 * Gives the case's outcome a message and a body. The builder has neither for `skipped`, and it writes
 * bodies as CDATA, which a second `]]>` in a host's output would break out of.
 */
function explain(testCase: TestCase, message: string, body: string): void {
  const build = testCase.build.bind(testCase);
  testCase.build = (parent) => {
    const element = build(parent);
    (element.children[0] as typeof element).att('message', message).txt(body);
    return element;
  };
}
