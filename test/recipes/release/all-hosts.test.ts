import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { isRoot } from '../../support/accounts.js';
import { cli, dist, hostStatuses, shellWaitForFile, startCli, startNode } from '../../support/program.js';
import { busyboxTools, read, scratch } from '../../support/scratch.js';
import { settingsFor, startSshd, user } from '../../support/sshd.js';
import { addSudoer } from '../../support/sudo.js';
import { idOf, RESTART, stateOf, versionsIn, writeHistory } from './support.js';

const servers = [await startSshd(), await startSshd({ env: `PATH=${busyboxTools()}` })];
/** `run` does not know its key, so a connection to it fails at once. */
const untrusted = await startSshd();
const homes = servers.map(({ home }) => home);
const roots = homes.map((home) => join(home, 'app'));

const recipe = `import { release, releaseStatus, rollbackRelease } from 'salticid-ci/recipes';
  host('a', { address: '${servers[0].address}' }); host('b', { address: '${servers[1].address}' });
  const path = () => '~/app'; ${RESTART}
  task('deploy', async (h) => {
    await release(h, { path: '~/app', keep: 2, revision: 'v' + h.vars.version, restart: () => restart(h),
      prepare: () => h.write('version', h.vars.version) });
    if (h.vars.health) await h.exec(h.vars.health);
  });
  task('back', (h) => h.within('~', () => rollbackRelease(h, { path: 'app', restart: () => restart(h) })));
  task('status', (h) => releaseStatus(h, { path: '~/app' }));`;

function start(task: string, settings = {}, extraRecipe = '') {
  const all = { ...settingsFor(...servers), hosts: '*', task, ...settings };
  return startCli(all, { recipe: recipe + extraRecipe, env: { GITHUB_ACTOR: 'octocat' } });
}
const run = (...args: Parameters<typeof start>) => start(...args).ended;
const histories = (...lists: number[][]) => {
  for (const [index, list] of lists.entries()) writeHistory(roots[index], list);
};
const served = () => roots.map((root) => stateOf(root).served);
const facts = ({ report }) => report.hosts.map((host) => host.facts);
const factsOf = (version: number) => ({ release: idOf(version), revision: `v${version}` });

beforeEach(() => {
  for (const home of homes)
    for (const name of ['broken', 'restarts']) rmSync(join(home, name), { force: true });
});

test.each(['1', '2'])(
  'in batches of %s, hosts go back to the newest release that all hold',
  async (batch) => {
    histories([1, 2, 3], [1, 3]);
    const result = await run('back status', { batch });
    expect(result.status, result.log).toBe(0);
    expect(served()).toEqual(['1', '1']);
    expect(facts(result)).toMatchObject([factsOf(1), factsOf(1)]);
    expect(result.log).toContain(`b - release ${idOf(1)} (v1) is live, was ${idOf(3)} (v3)`);
    expect(result.log).not.toContain('once(');
    expect(read(roots[1], 'revisions.log')).toBe(`octocat rolled back to release ${idOf(1)}\n`);
  },
);

test('a host that is ahead fails the status, and only that host is rolled back', async () => {
  histories([1, 2], [1, 2, 3]);
  const status = await run('status', { batch: '1' });
  expect(status.host.error.message).toContain(
    `The hosts are on different releases: ${idOf(3)} (v3) on b; ${idOf(2)} (v2) on a.`,
  );
  expect((await run('back', { batch: '1' })).status).toBe(0);
  expect(served()).toEqual(['2', '2']);
  expect(homes.map((home) => existsSync(join(home, 'restarts')))).toEqual([false, true]);
});

test('hosts that got one revision from separate deploys pass the status, with a warning', async () => {
  histories([1, 2], [1, 3]);
  writeFileSync(join(roots[1], 'current/REVISION'), 'v2\n');
  const { status, log } = await run('status');
  expect(status, log).toBe(0);
  expect(log).toContain('the same revision from another deploy');
});

test('hosts that share no release go back separately, and hosts that share no earlier one stay', async () => {
  histories([1, 3], [2, 4]);
  const { status, log } = await run('back');
  expect([status, served()]).toEqual([0, ['1', '2']]);
  expect(log).toContain('The hosts share no release');

  histories([1, 3], [2, 3]);
  const refused = await run('back');
  expect([refused.status, served()]).toEqual([1, ['3', '3']]);
  expect(refused.host.error.message).toContain(`Good releases: ${idOf(1)}, ${idOf(3)} on a;`);
});

test.each([
  ['retry-failed', true],
  ['a second run', false],
])('%s finishes a rollback whose restart failed on one host', async (_, isRetry) => {
  histories([0, 1, 3], [0, 1, 2, 3]);
  writeFileSync(join(homes[1], 'broken'), '');
  const failed = await run('back', { batch: '1' });
  expect(hostStatuses(failed.report)).toEqual(['a passed', 'b failed']);
  expect(facts(failed)).toEqual([factsOf(1), factsOf(1)]);
  rmSync(join(homes[1], 'broken'));
  if (isRetry) expect((await run('status')).log).toContain(`may still run ${idOf(3)}`);

  const retried = await run('back', {
    'retry-failed': isRetry ? join(failed.cwd, 'report.json') : undefined,
  });
  expect([retried.status, served()]).toEqual([0, ['1', '1']]);
  expect(read(homes[0], 'restarts')).toBe('\n');
  await run('back');
  expect(served()).toEqual(['0', '0']);
});

test('a host that a halted rollback skipped gets the same target in the retry', async () => {
  histories([1, 3], [1, 2, 3]);
  const stopAtB = `before('back', (h) => h.$\`[ \${h.name} = a ]\`);`;
  const failed = await run('back', { batch: '1' }, stopAtB);
  expect(served()).toEqual(['1', '3']);
  await run('back', { 'retry-failed': join(failed.cwd, 'report.json') });
  expect(served()).toEqual(['1', '1']);
});

test('an unreachable host does not stop the others, and the warning names their target', async () => {
  histories([1, 2, 3], [1, 3]);
  const down = `host('c', { address: '${untrusted.address}' });`;
  const { report, log } = await run('back', {}, down);
  expect(hostStatuses(report)).toEqual(['a passed', 'b passed', 'c unreachable']);
  expect(served()).toEqual(['1', '1']);
  expect(log).toContain(`Release ${idOf(1)} was chosen without c`);
});

test('paths may differ by host, and two calls in one task go back twice', async () => {
  const base = scratch();
  const names = ['text/a', 'text/b', 'function/a', 'function/b'];
  for (const name of names) writeHistory(join(base, name), name.endsWith('a') ? [0, 1, 2, 3] : [0, 1, 3]);
  const tasks = `task('text', (h) => rollbackRelease(h, { path: '${base}/text/' + h.name }));
    task('function', { batch: 1 }, async (h) => {
      for (const _ of [1, 2]) await rollbackRelease(h, { path: ({ name }) => '${base}/function/' + name }); });`;
  const result = await run('text function', {}, tasks);
  expect(
    names.map((name) => stateOf(join(base, name)).version),
    result.log,
  ).toEqual(['1', '1', '0', '0']);
  expect(facts(result)[0]).toMatchObject({ release: idOf(1), [`release in ${base}/function/a`]: idOf(0) });
});

test.runIf(isRoot)('inside h.sudo, the other hosts are read as the same user', async () => {
  histories([1, 2, 3], [1, 3]);
  const { name } = addSudoer(servers[0]);
  const hosts = [servers[0], untrusted].map(({ port }) => `${name}@127.0.0.1:${port}`);
  const task = `task('back', { batch: 1 }, (h) => h.sudo('${user}', () =>
    rollbackRelease(h, { path: ({ name }) => ${JSON.stringify(roots)}[${JSON.stringify(hosts)}.indexOf(name)] })));`;
  execFileSync('chown', [user, roots[1]]);
  chmodSync(roots[1], 0o700);
  const { log } = await cli(
    { ...settingsFor(servers[0], untrusted), hosts: hosts.join(), task: 'back' },
    { recipe: `import { rollbackRelease } from 'salticid-ci/recipes'; ${task}` },
  );
  expect(
    roots.map((root) => stateOf(root).version),
    log,
  ).toEqual(['1', '1']);
});

test('a release whose run was killed is never good, and nothing is pruned until a run passes', async () => {
  histories([1, 2], [1, 2]);
  const never = join(scratch(), 'never');
  const killed = start('deploy', { var: `version=3\nhealth=${shellWaitForFile(never)}` });
  await expect.poll(served).toEqual(['3', '3']);
  killed.child.kill('SIGKILL');
  await killed.ended;
  writeFileSync(never, '');
  const status = await run('status');
  expect(status.host.error.message).toContain('never passed here');
  expect(facts(status)[1]).toEqual({
    release: stateOf(roots[1]).id,
    revision: 'v3',
    deployedBy: 'octocat',
    deployedAt: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/),
  });

  const failed = await run('deploy', { var: 'version=4\nhealth=false' });
  expect(facts(failed)).toMatchObject([{ revision: 'v3' }, { revision: 'v3' }]);
  expect(roots.map(versionsIn)[1]).toEqual(['1', '2', '3', '4']);

  const passed = await run('deploy status', { var: 'version=5' });
  expect(passed.status, passed.log).toBe(0);
  expect(roots.map(versionsIn)[1]).toEqual(['2', '3', '5']);
  await run('back');
  expect(served()).toEqual(['2', '2']);
});

test('the log of a release has named steps and the own commands, and ends with what is live', async () => {
  histories([1, 2]);
  const { stdout, host } = await run('deploy', { hosts: 'a', var: `version=3` });
  const lines = stdout
    .split('\n')
    .filter((line) => /^a [✓$|-]/.test(line))
    .map((line) => line.replace(/ \([\d.]+m?s\)$|\[in .*?\] /, '').replaceAll(host.facts.release, 'NEW'));
  expect(lines).toEqual([
    'a ✓   read the releases',
    'a ✓   create release NEW',
    'a $ write version (1 byte)',
    'a ✓   switch to release NEW',
    expect.stringContaining('a $ [ ! -e ~/broken ]'),
    'a ✓ deploy passed',
    'a ✓   mark release NEW as good, and remove 1 older',
    `a - release NEW (v3) is live, was ${idOf(2)} (v2)`,
  ]);
});

test('a release that a later task of the same run takes back stays rejected', async () => {
  histories([1, 2], [1, 2]);
  const result = await run('deploy back', { var: 'version=3' });
  expect(facts(result)).toEqual([factsOf(2), factsOf(2)]);
  expect(versionsIn(roots[0])).toEqual(['1', '2', '3']);
  expect(result.log).not.toContain('(v3) is live');
});

test('rollbackRelease and releaseStatus work after connect()', async () => {
  histories([1, 2]);
  const { key, 'known-hosts': knownHosts } = settingsFor(servers[0]);
  const script = `const { connect } = await import('${dist}/index.js');
    const { releaseStatus, rollbackRelease } = await import('${dist}/recipes/index.js');
    const h = await connect('${servers[0].address}', ${JSON.stringify({ key, knownHosts })});
    await rollbackRelease(h, { path: '~/app' });
    console.log('live:', (await releaseStatus(h, { path: '~/app' })).revision); await h.close();`;
  const { log } = await startNode(['main.mjs'], scratch({ 'main.mjs': script }), {}).ended;
  expect(log).toContain('live: v1');
});
