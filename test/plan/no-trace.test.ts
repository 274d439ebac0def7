import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isRoot } from '../support/accounts.js';
import { cli, declareHosts, hostStatuses, runTask } from '../support/program.js';
import { scratch } from '../support/scratch.js';
import { deployKey, settingsFor, startSshd } from '../support/sshd.js';
import { addSudoer } from '../support/sudo.js';
import { itemsOf, listing } from './support.js';

const temporary = scratch();
const server = await startSshd({ config: ['Subsystem sftp internal-sftp'], env: `TMPDIR=${temporary}` });
const plan = { ...settingsFor(server), plan: 'true' };

test('nothing that a recipe or a setting can do changes a file on the host, or its times', async () => {
  const folder = scratch({ old: 'old\n', 'tree/extra': 'x' });
  const login = JSON.stringify({ key: deployKey.text, knownHosts: server.knownHosts, dryRun: false });
  const recipe = `import { afterRun, beforeRun, connect, readUrl, run } from 'salticid-ci';
    import * as recipes from 'salticid-ci/recipes';
    const [address, login, at] = ['${server.address}', ${login}, (name) => '${folder}/' + name];
    const touch = async (name) => { const h = await connect(address, login); await h.$\`touch \${at(name)}\`; await h.close(); };
    beforeRun(async ({ local, plan }) => { await local\`echo v2 > dist/built\`; if (plan) await touch('before'); });
    afterRun(async (_, { local }) => { await local\`touch after\`; await touch('after'); });
    task('deploy', (h) => recipes.release(h, { path: at('app'), revision: h.plan ? 'v2' : 'v1', shared: ['log/'],
      prepare: () => h.upload('dist', '.'), restart: () => h.$\`true\` }));
    task('status', (h) => recipes.releaseStatus(h, { path: at('app') }));
    task('test', async (h) => {
      await h.$\`touch \${at('command')}\`; await h.sh.touch(at('program')); await h.exec('touch ' + at('script'));
      await h.$({ readOnly: true, to: at('redirected') })\`echo x\`;
      await h.test\`command -v nohup\`;
      await h.write(at('old'), 'new\\n'); await h.write(at('in-place'), 'x', { inPlace: true });
      await h.append(at('appended'), 'x'); await h.chmod(at('old'), 0o666); await h.chmod(at('tree'), 0o700, { recursive: true });
      for (const via of ['shell', 'sftp', 'scp']) { await h.upload('dist', at(via), { via }); await h.upload('dist/a', at(via + '-file'), { via }); }
      await h.upload(Buffer.from('x'), at('bytes'));
      await h.upload((await import('node:stream')).Readable.from(['x']), at('stream'));
      await h.sync('dist', at('tree'), { delete: true });
      await h.download(at('old'), 'downloaded'); await h.local\`touch local\`;
      await h.forward('127.0.0.1:${server.port}', () => {});
      await h.on(address, (other) => other.write(at('visit'), 'x'));
      await touch('connect');
      await run({ ...login, plan: false, recipes: ['empty.ts'], hosts: [address], exec: 'touch ' + at('run') });
      h.undo(() => h.$\`touch \${at('undo')}\`);
      h.finalize(async () => { await h.test\`true\` && await h.$\`touch \${at('finalize')}\`; });
      return [h.dryRun, String(await readUrl('scp://' + address + at('old'), login))]; });`;
  const files = { 'dist/a': 'one\n', 'empty.ts': '' };
  const deployed = await cli(
    { ...settingsFor(server), task: 'deploy' },
    { recipe, files: { ...files, 'dist/gone': '' } },
  );
  expect(deployed.status, deployed.log).toBe(0);

  const before = listing(folder, server.home, temporary);
  const settings = {
    source: 'dist',
    target: `${folder}/source`,
    exec: `touch ${folder}/exec`,
    lock: 'deploy',
  };
  const { host, report, log, cwd } = await cli(
    { ...plan, ...settings, task: 'status deploy test' },
    { recipe, files: { ...files, 'dist/a': 'two\n' } },
  );
  expect(listing(folder, server.home, temporary)).toBe(before);
  expect(report, log).toMatchObject({
    status: 'passed',
    dryRun: true,
    plan: { hasChanges: true, isComplete: true },
  });
  expect(host.tasks.at(-1).value).toEqual([true, 'old\n']);
  expect(
    ['dist/built', 'after', 'local', 'downloaded'].filter((name) => existsSync(join(cwd, name))),
  ).toEqual(['dist/built']);

  const items = itemsOf(host, folder);
  for (const name of ['exec', 'command', 'program', 'script', 'connect', 'run', 'finalize'])
    expect(items).toContain(`run touch ~/${name}`);
  for (const name of [
    'source/built',
    'in-place',
    'appended',
    'sftp/a',
    'scp-file',
    'bytes',
    'stream',
    'visit',
  ])
    expect(items).toContain(`add ~/${name}`);
  expect(items).toContain('delete ~/tree/extra');
  expect(items.join()).not.toContain('~/undo');
  expect(report.plan.items).toMatchObject([{ subject: `touch ${folder}/before`, on: server.address }]);

  const live = deployed.host.facts.release;
  expect(host.facts).toMatchObject({ release: live, revision: 'v1' });
  expect(host.plan.find(({ subject }) => subject.startsWith('switch to'))?.subject).toMatch(
    new RegExp(`^switch to release \\d+ \\(v2\\), in place of ${live} \\(v1\\)$`),
  );
  const inRelease = host.plan.filter(({ subject }) => subject.startsWith(`${folder}/app/releases/`));
  expect(inRelease).toMatchObject([
    { action: 'change', subject: expect.stringMatching(/\/a$/), diff: '@@ -1,1 +1,1 @@\n-one\n+two' },
    { action: 'delete', subject: expect.stringMatching(/\/gone$/) },
  ]);
});

test('a real failure fails the plan, and runs no undo step', async () => {
  const folder = scratch();
  const recipe = `${declareHosts(server, 'check', 'probe', 'source', 'later')} host('gone', { address: '127.0.0.1:1' });
    task('test', { rollback: 'all', maxFailures: 4 }, async (h) => {
      h.undo(() => h.$\`touch ${folder}/undo\`);
      if (h.name === 'check') return h.check('is there', () => h.exists('${folder}/none'));
      if (h.name === 'probe') await h.read('${folder}/none');
      await h.$\`touch ${folder}/made\`;
      if (h.name === 'source') await h.upload('missing', '${folder}');
      await h.read('${folder}/made'); });`;
  const hosts = 'check,probe,source,later,gone';
  const { report, status, log } = await cli(
    { ...plan, hosts, task: 'test', 'connect-timeout': '5s' },
    { recipe },
  );
  expect(hostStatuses(report), log).toEqual([
    'check failed',
    'probe failed',
    'source failed',
    'later passed',
    'gone unreachable',
  ]);
  expect([status, report.plan.isComplete]).toEqual([1, false]);
  expect(log).toMatch(/can't know the rest of the task, past: .*salticid.config.ts:\d+/);
  expect(listing(folder).trim().split('\n')).toHaveLength(1);
});

test.runIf(isRoot)('sudo gets its password without a file on the host', async () => {
  const account = addSudoer(server, { needsPassword: true });
  const folder = scratch({ file: 'old\n' });
  const before = listing(folder, server.home, temporary);
  const body = `await h.sudo(async () => { h.log(await h.test\`[ $(id -u) = 0 ]\`); await h.write('${folder}/file', 'new\\n'); });
    await h.$\`sudo useradd salticid-never\`;
    await h.sudo('salticid-never', async () => (await h.test\`true\`) || h.write('${folder}/own', ''));
    return h.test\`sudo true\`;`;
  const { host, log } = await runTask(
    { ...account.settings, plan: 'true', 'sudo-password': account.password },
    body,
  );
  expect(listing(folder, server.home, temporary)).toBe(before);
  expect(log).toContain('- true');
  expect(itemsOf(host, folder)).toEqual(expect.arrayContaining(['change ~/file', 'add ~/own']));
  expect(host.error.message).toContain('put the command in h.sudo');

  const refused = await runTask(
    { ...account.settings, plan: 'true' },
    'await h.$`true`; await h.sudo(() => h.exists("/"));',
  );
  expect(refused.host.error.message).toContain('sudo to root failed');
});

test.each([
  [['--dry-run', '-e', 'true'], 'Leave out either plan or dry-run'],
  [['--console'], '--console does not go with plan'],
])('a plan does not go with %s', async (args, message) => {
  const { status, log } = await cli(plan, { args });
  expect([status, log]).toEqual([2, expect.stringContaining(message)]);
});
