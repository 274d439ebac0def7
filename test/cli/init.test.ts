import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TEMPLATES } from '../../src/cli/init.js';
import { SETTINGS } from '../../src/settings/table.js';
import { cli, dist, startNode } from '../support/program.js';
import { read } from '../support/scratch.js';

const WORKFLOW = '.github/workflows/deploy.yml';
const files = { 'dist/index.html': '', 'package.json': '{}', 'package-lock.json': '{}', 'compose.yaml': '' };

// `npm run check` type-checks the templates, as it does all of recipes/.
test('every template is offered', () => {
  expect(readdirSync('recipes/templates').sort()).toEqual([...TEMPLATES.keys()].sort());
});

test.each([
  ['minimal', '] uptime'],
  ['static', 'test -f /var/www/site/current/index.html'],
  ['node', 'systemctl restart app'],
  ['compose', 'docker compose -p app up'],
  ['rails', 'rails db:migrate'],
])(
  'the %s template dry-runs as its next step says, and its workflow does the same',
  async (name, command) => {
    const { cwd, status, stdout } = await cli(
      {},
      { files, args: name === 'minimal' ? ['--init'] : ['--init', name] },
    );
    expect([status, read(cwd, 'salticid.config.ts')]).toEqual([
      0,
      read('recipes/templates', name, 'salticid.config.ts'),
    ]);
    const nextStep = /npx salticid-ci (.*--dry-run.*)/.exec(stdout)?.[1].split(' ') ?? [];
    const preview = await startNode([join(dist, 'cli.js'), ...nextStep], cwd, {}).ended;
    expect(preview, preview.log).toMatchObject({ status: 0, stdout: expect.stringContaining(command) });
    expect(preview.log).not.toMatch(/warning/i);

    const inputs = parse(read(cwd, WORKFLOW)).jobs.deploy.steps.at(-1).with;
    expect(nextStep).toEqual(['-g', inputs.group, '--dry-run', inputs.task]);
    expect(SETTINGS.map((setting) => setting.name)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  },
);

test('nothing is overwritten, or hidden behind a new file', async () => {
  const first = await cli({}, { args: ['--init'], files: { 'salticid.config.mjs': '// mine' } });
  expect(first.stdout).toContain(`Kept salticid.config.mjs, which was already here\nWrote ${WORKFLOW}`);
  expect(existsSync(join(first.cwd, 'salticid.config.ts'))).toBe(false);
  const second = await startNode([join(dist, 'cli.js'), '--init', 'node'], first.cwd, {}).ended;
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('overwrites nothing') });
  expect(read(first.cwd, WORKFLOW)).toBe(read('recipes/templates/minimal/deploy.yml'));
});

test.each([
  [['--init', 'rials'], 'There is no template "rials". Did you mean "rails"?'],
  [['--init', '--dry-run'], '--init takes no other flags'],
])('%j writes nothing', async (args, message) => {
  const { status, stderr, cwd } = await cli({}, { args });
  expect([status, stderr, readdirSync(cwd)]).toEqual([2, expect.stringContaining(message), []]);
});
