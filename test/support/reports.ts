import { execFileSync, spawnSync } from 'node:child_process';
import type { Failure, HostReport, Report } from '../../src/index.js';

/** What the schema of Jenkins's xUnit plugin objects to, or nothing. */
export function schemaErrors(xml: string) {
  const args = ['--noout', '--nonet', '--schema', 'test/support/junit-10.xsd', '-'];
  const { status, stderr } = spawnSync('xmllint', args, { input: xml, encoding: 'utf8' });
  return status === 0 ? '' : `xmllint failed: ${stderr}`;
}

export function xpath(xml: string, expression: string) {
  return execFileSync('xmllint', ['--xpath', expression, '-'], { input: xml, encoding: 'utf8' }).replace(
    /\n$/,
    '',
  );
}

export function failure(fields: Partial<Failure> = {}): Failure {
  return {
    kind: 'command',
    message: '`false` exited with 1',
    command: 'false',
    exitCode: 1,
    signal: null,
    ...fields,
  };
}

export function hostReport(name: string, error?: Failure): HostReport {
  const status = error ? 'failed' : 'passed';
  return {
    name,
    status,
    rollback: 'none',
    durationMs: 1234,
    error,
    tasks: [{ name: 'deploy', status, durationMs: 1234 }],
  };
}

export function reportOf(hosts: HostReport[]): Report {
  return {
    version: 1,
    status: hosts.some(({ error }) => error) ? 'failed' : 'passed',
    dryRun: false,
    durationMs: 2000,
    hosts,
  };
}

/** The largest run, in which most hosts fail with a long output of their own. */
export function hugeReport() {
  return reportOf(
    Array.from({ length: 10_000 }, (_, index) =>
      hostReport(
        `web${index}.example.com`,
        index < 100 ? undefined : failure({ output: `${index} ${'<é&'.repeat(1300)}` }),
      ),
    ),
  );
}
