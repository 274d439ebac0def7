import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { requirePrograms } from '../support/installed.js';
import { cli } from '../support/program.js';
import { schemaErrors } from '../support/reports.js';
import { action } from '../support/runner.js';
import { read } from '../support/scratch.js';

requirePrograms('xmllint');

test('the demo deploys to three hosts, honours the report settings and leaves nothing else', async () => {
  const { status, report, cwd, log } = await cli(
    {},
    { args: ['--demo', '--junit', 'junit.xml', '--summary', 'summary.md'] },
  );
  expect(status, log).toBe(0);
  expect(report.hosts.map(({ name, status }) => `${name} ${status}`)).toEqual([
    'web1 passed',
    'web2 passed',
    'web3 passed',
  ]);
  expect(log).toMatch(/^web2 \| Release \d+ on web2$/m);
  expect(log).toContain('API_TOKEN=*** ');
  expect(schemaErrors(read(cwd, 'junit.xml'))).toBe('');
  expect(read(cwd, 'summary.md')).toContain('Passed: 3 passed');
  // This folder is also HOME and TMPDIR, so any file left behind would be here.
  expect(readdirSync(cwd).sort()).toEqual(['junit.xml', 'report.json', 'summary.md']);
});

test('the demo ignores the recipe and the variables of a real project', async () => {
  const settings = { hosts: '127.0.0.1:1', exec: 'false', key: 'none', env: 'UNSET' };
  const { status, log } = await cli(settings, { args: ['--demo'], recipe: 'throw new Error("loaded");' });
  expect(status, log).toBe(0);
});

test('the demo runs as an Action', async () => {
  const { outputs, groups } = await action({ demo: 'true' });
  expect(outputs['passed-hosts']).toBe('["web1","web2","web3"]');
  // Each host has a group for its task, and one for marking the release as good.
  expect(groups.length).toBe(6);
});

test('the bad release passes the canary, and is then rolled back on every host', async () => {
  const { status, report, log } = await cli({}, { args: ['--demo', 'bad-release'] });
  expect(status, log).toBe(1);
  expect(report.hosts.map(({ status, rollback }) => `${status} ${rollback}`)).toEqual([
    'rolled-back done',
    'failed done',
    'failed done',
  ]);
  for (const name of ['web1', 'web2', 'web3']) expect(log).toContain(`${name} | The old release on ${name}`);
});
