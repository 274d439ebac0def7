import { expect, test } from 'vitest';
import { requirePrograms } from '../support/installed.js';
import { cli } from '../support/program.js';
import { schemaErrors } from '../support/reports.js';
import { read } from '../support/scratch.js';

requirePrograms('xmllint');

// The first release wrote this report. Do not change it.
const files = { 'old.json': read('test/report/first-release-report.json') };

test('merge reads a report of the first release', async () => {
  const { status, report, cwd } = await cli(
    { merge: 'old.json', summary: 's.md', junit: 'j.xml' },
    { files },
  );
  expect(status).toBe(1);
  expect(report).toEqual({ ...JSON.parse(files['old.json']), merged: 1 });
  expect(read(cwd, 's.md')).toMatch(/^## ❌ Failed: 2 failed, 1 passed[^]*First cause/);
  expect(schemaErrors(read(cwd, 'j.xml'))).toBe('');
});

test('retry-failed reads a report of the first release', async () => {
  const settings = { 'retry-failed': 'old.json', hosts: 'web1,web2,web3', exec: 'true', 'dry-run': 'true' };
  const { report } = await cli(settings, { files });
  expect(report.hosts.map(({ name }) => name)).toEqual(['web2', 'web3']);
});
