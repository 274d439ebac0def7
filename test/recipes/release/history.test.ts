import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTask, shellWaitForFile, startTask } from '../../support/program.js';
import { busyboxTools, read, scratch } from '../../support/scratch.js';
import { settingsFor, startSshd } from '../../support/sshd.js';
import { idOf, openToAll, stateOf, versionsIn, writeHistory } from './support.js';

const settings = settingsFor(await startSshd());
const env = { GITHUB_ACTOR: 'octocat', GITHUB_REPOSITORY: 'acme/shop', GITHUB_RUN_ID: '42' };

/** Makes a deploy directory with the release 1. In the recipe, `deploy` takes a version, a build and a restart. */
function site() {
  const root = join(scratch(), 'app');
  writeHistory(root, [1]);
  const recipe = `import { app, release, rollbackRelease } from 'salticid-ci/recipes';
    const path = '${root}';
    const deploy = (h, version, build = '', restart = '') => release(h, { path, revision: 'v' + version,
      prepare: async () => { await h.write('version', String(version)); await h.exec(build); },
      restart: () => h.within(path, () => h.exec(restart)) });
    app('shop', { path, source: '.', start: 'true' });
    task('history', (h) => h.call('shop.history'));`;
  const start = (body: string, more = {}) => startTask({ ...settings, ...more }, body, { recipe, env });
  return {
    root,
    start,
    run: (body: string, more = {}) => runTask({ ...settings, ...more }, body, { recipe, env }),
  };
}

test('the history has each attempt with its reason, and revisions.log only what passed', async () => {
  const { root, run } = site();
  const oldLine = `Branch main (at v1) deployed as release ${idOf(1)} by capistrano\n`;
  writeFileSync(join(root, 'revisions.log'), oldLine);
  writeFileSync(join(root, 'history.log'), '{"id":"cut off by a full di');
  openToAll(root);

  await run(`secret('hunter2-hunter2'); await deploy(h, 2, 'echo no hunter2-hunter2 >&2; exit 3');`, {
    rollback: 'none',
  });
  await run(`await deploy(h, 3, '', 'grep -q 1 current/version');`);
  expect(versionsIn(root)).toEqual(['1', '3']);
  await run(`await deploy(h, 4); await h.$\`false\`;`);
  const passed = await run('await deploy(h, 5);');
  await run(`await rollbackRelease(h, { path, reason: 'too slow' });`);

  const { value, log } = await run(`return h.call('history');`);
  expect(
    value.map(({ action, revision, outcome, reason }) => [action, revision, outcome, reason]),
    log,
  ).toEqual([
    ['deploy', 'v1', 'logged', undefined],
    ['deploy', 'v2', 'failed', expect.stringMatching(/exited with 3: no \*\*\*$/)],
    ['deploy', 'v3', 'rolled back', expect.stringContaining('grep -q 1')],
    ['deploy', 'v4', 'rolled back', expect.stringContaining('a later step')],
    ['deploy', 'v5', 'passed', undefined],
    ['rollback', 'v1', 'passed', 'too slow'],
  ]);
  const { release } = passed.host.facts;
  expect(log).toMatch(
    new RegExp(
      `\\w{3} [\\d-]+ [\\d:]+ UTC: deploy of ${release} \\(v5\\) by octocat passed\n.*https://github.com/acme/shop/actions/runs/42`,
    ),
  );
  expect(read(root, 'history.log')).not.toContain('hunter2');
  expect(read(root, 'revisions.log')).toBe(
    `${oldLine}Branch HEAD (at v5) deployed as release ${release} by octocat\noctocat rolled back to release ${idOf(1)}\n`,
  );
});

test('of two overlapping deploys only the later goes live, and an undo leaves a later release alone', async () => {
  const { root, start, run } = site();
  const signals = scratch();
  const pause = (name: string) =>
    JSON.stringify(`touch ${signals}/${name}; ${shellWaitForFile(`${signals}/go`)}`);
  const switched = start(`await deploy(h, 2); await h.exec(${pause('switched')}); throw new Error('late');`);
  await expect.poll(() => readdirSync(signals)).toContain('switched');
  const preparing = start(`await deploy(h, 3, ${pause('preparing')});`);
  await expect.poll(() => readdirSync(signals)).toContain('preparing');
  const last = await run('await deploy(h, 4);');
  expect(last.status, last.log).toBe(0);
  writeFileSync(join(signals, 'go'), '');

  const [undone, refused] = await Promise.all([switched.ended, preparing.ended]);
  expect([refused.status, refused.log]).toEqual([1, expect.stringContaining('A later deploy to')]);
  expect([undone.host.rollback, undone.log]).toEqual([
    'failed',
    expect.stringContaining('its release stays live'),
  ]);
  expect(stateOf(root)).toMatchObject({ version: '4', isGood: true });
  expect(readdirSync(join(root, '.rejected'))).toHaveLength(2);
});

test.each(['readlink', 'find'])('a host without %s fails before anything changes', async (program) => {
  const { root, run } = site();
  const tools = busyboxTools();
  rmSync(join(tools, program));
  execFileSync('ln', ['-sf', '/bin/dash', join(tools, 'sh')]);
  const { status, log } = await run(
    'await deploy(h, 2);',
    settingsFor(await startSshd({ env: `PATH=${tools}` })),
  );
  expect([status, log]).toEqual([1, expect.stringContaining(`${program}: not found`)]);
  expect([versionsIn(root), existsSync(join(root, '.rejected'))]).toEqual([['1'], false]);
});
