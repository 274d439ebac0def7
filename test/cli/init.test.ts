import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TEMPLATES } from '../../recipes/init/index.js';
import { SETTINGS } from '../../src/settings/table.js';
import { cli, dist, isReleaseBuild, startNode } from '../support/program.js';
import { read, scratch } from '../support/scratch.js';

const WORKFLOW = '.github/workflows/deploy.yml';
const files = { 'dist/index.html': '', 'package.json': '{}', 'package-lock.json': '{}', 'compose.yaml': '' };

test('every template is offered', () => {
  expect(readdirSync('recipes/templates').sort()).toEqual([...TEMPLATES.keys()].sort());
});

test.runIf(isReleaseBuild)('every template type-checks against the shipped types', () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2023'],
    types: ['node'],
    typeRoots: [resolve('node_modules/@types')],
    paths: {
      'salticid-ci': [join(dist, 'types/index.d.ts')],
      'salticid-ci/recipes': [join(dist, 'recipes/index.d.ts')],
    },
  };
  const recipes = [...TEMPLATES.keys()].map((name) => join(dist, 'templates', name, 'salticid.config.ts'));
  const project = scratch({ 'tsconfig.json': JSON.stringify({ compilerOptions, files: recipes }) });
  const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], {
    encoding: 'utf8',
  });
  expect(tsc.stdout).toBe('');
  expect(tsc.status).toBe(0);
});

test.each([
  ['minimal', '] uptime'],
  ['static', 'test -f /var/www/site/current/index.html'],
  ['node', 'install Node 24'],
  ['python', 'manage.py migrate'],
  ['php', 'install php-fpm'],
  ['compose', 'get the images and files of compose.yaml'],
  ['rails', 'rails db:migrate'],
])(
  'the %s template dry-runs as its next step says, and its workflow does the same',
  async (name, command) => {
    const { cwd, status, stdout } = await cli(
      {},
      { files, args: name === 'compose' ? ['--init'] : ['--init', name] },
    );
    expect(status).toBe(0);
    expect(read(cwd, 'salticid.config.ts')).toEqual(read('recipes/templates', name, 'salticid.config.ts'));
    const nextStep = /npx salticid-ci (.*--dry-run.*)/.exec(stdout)?.[1].split(' ') ?? [];
    const preview = await startNode([join(dist, 'cli.js'), ...nextStep], cwd, {}).ended;
    expect(preview, preview.log).toMatchObject({ status: 0, stdout: expect.stringContaining(command) });
    expect(preview.log).not.toMatch(/warning/i);

    const inputs = parse(read(cwd, WORKFLOW)).jobs.deploy.steps.at(-1).with;
    expect(nextStep).toEqual(['-g', inputs.group, '--dry-run', inputs.task]);
    expect(SETTINGS.map((setting) => setting.name)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  },
);

test('--init says that the Action is not published, and no template hands a key to that name', async () => {
  const { stdout } = await cli({}, { args: ['--init'] });
  expect(stdout).toMatch(/salticid\/action@v1 is not published[^]*uses: YOUR_ACCOUNT\/YOUR_COPY@main/);
  for (const name of TEMPLATES.keys()) {
    const { steps } = parse(read('recipes/templates', name, 'deploy.yml')).jobs.deploy;
    // Nobody can register this name, because it has an underscore.
    expect(steps.filter((step) => step.with?.key).map(({ uses }) => uses)).toEqual([
      'YOUR_ACCOUNT/YOUR_COPY@main',
    ]);
  }
});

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
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(readdirSync(cwd)).toEqual([]);
});

test.each([
  [
    {
      'compose.yaml':
        "services:\n  db: { ports: ['5432:5432'] }\n  site: { build: ., ports: ['80:${PORT:-8000}'] }",
    },
    "compose: { service: 'site', port: 8000 }",
  ],
  [{ Dockerfile: 'FROM scratch\nEXPOSE 8080' }, "container: { build: '.', port: 8080 }"],
  [{ 'package.json': '{}' }, "start: 'npm start'"],
])(
  '--init preview fits the recipe to the project %#, and writes three workflows',
  async (project, options) => {
    const { cwd } = await cli({}, { files: project, args: ['--init', 'preview'] });
    expect(read(cwd, 'salticid.config.ts')).toContain(options);
    expect(readdirSync(join(cwd, '.github/workflows'))).toEqual(['deploy.yml', 'preview.yml', 'sweep.yml']);
    const args = ['-g', 'preview', '--var', 'site=pr-7', '--dry-run', 'app.remove'];
    const removal = await startNode([join(dist, 'cli.js'), ...args], cwd, {}).ended;
    expect(removal.stdout, removal.log).toContain('would remove /srv/app-pr-7, with its data');
  },
);

test('--init preview does not guess a service for a Compose file that it cannot read', async () => {
  const { status, log } = await cli(
    {},
    { files: { 'compose.yaml': 'services:\n\tweb: {}' }, args: ['--init', 'preview'] },
  );
  expect([status, log]).toEqual([2, expect.stringContaining('No service was found in compose.yaml')]);
});

test('--init preview writes nothing in a folder with no project', async () => {
  const { cwd, status, log } = await cli({ json: undefined }, { args: ['--init', 'preview'] });
  expect([status, readdirSync(cwd)]).toEqual([2, []]);
  expect(log).toContain('has no Compose file, Dockerfile or package.json');
});
