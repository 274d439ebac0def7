import { chmodSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startFakeGitHub } from '../github/fake-github.js';
import { cli, declareHosts, hostStatuses, runTask } from '../support/program.js';
import { action } from '../support/runner.js';
import { scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { giveToUser } from '../transfer/delta/support.js';
import { itemsOf } from './support.js';

const server = await startSshd();
const plan = { ...settingsFor(server), plan: 'true' };

test('it takes the branches of the run, compares files, and says what it cannot know', async () => {
  const folder = scratch({
    same: 'same\n',
    conf: 'a\nb\nc\n',
    linked: 'old\n',
    lines: 'one',
    binary: '\0a',
    'tree/same': 's',
    'tree/text': 'old\n',
    'tree/extra/file': '',
    'tree/kept.log': '',
  });
  symlinkSync('linked', `${folder}/link`);
  chmodSync(`${folder}/same`, 0o644);
  giveToUser(folder);
  const body = `h.cd('${folder}');
    if (!(await h.test\`test -f conf\`)) await h.$\`never\`;
    await h.write('same', 'same\\n'); await h.chmod('same', 0o644); await h.append('conf', 'b\\n', { unique: true });
    await h.write('conf', 'a\\nB\\nc\\n'); await h.write('link', 'new\\n'); await h.append('lines', 'two', { unique: true });
    await h.write('binary', '\\0bb'); await h.write('large', 'x'.repeat(300000)); await h.chmod('same', 0o755);
    await h.write('deep/new', 'text');
    const { sent, deleted } = await h.sync('dist', 'tree', { delete: true, exclude: '*.log' });
    const answers = [sent, deleted, await h.isDir('deep'), await h.read('deep/new'), await h.exists('tree/extra/file'), await h.mode('same')];
    await h.sh.mkdir('made');
    const { stdout } = await h.$\`hostname\`;
    answers.push(stdout, await h.within('made', () => h.test\`true\`), await h.exists('made'));
    await h.until(() => h.exists('made'));
    await h.check('made it', () => h.exists('made'));
    return answers;`;
  const files = { 'dist/same': 's', 'dist/text': 'new\n', 'dist/added': '' };
  const { host, value, log } = await runTask(plan, body, { files });
  expect(value, log).toEqual([
    ['added', 'text'],
    ['extra', 'extra/file'],
    true,
    'text',
    false,
    0o755,
    '',
    false,
    false,
  ]);
  const stale = 'whether steps that were not run would change the answer';
  expect(itemsOf(host, folder)).toEqual([
    'change ~/conf',
    'change ~/link',
    'change ~/lines',
    'change ~/binary: binary; 2 bytes to 3 bytes',
    'add ~/large: large; 300 kB',
    'change ~/same: mode 644 to 755',
    'add ~/deep/new',
    'change ~/tree/text',
    'add ~/tree/added',
    'delete ~/tree/extra/',
    'delete ~/tree/extra/file',
    'run mkdir made: in ~',
    'run hostname: in ~',
    'unknown hostname: the result, and takes it as empty and ok',
    `unknown true: ${stale}`,
    `unknown exists made: ${stale}`,
    'unknown h.until: whether a wait would end',
    'unknown made it: whether a check would pass',
  ]);
  expect(host.plan[0].diff).toBe('@@ -2,1 +2,1 @@\n-b\n+B');
  expect(host.plan[1].diff).toContain('-old\n+new');
  expect(log).toContain('Plan: 1 of 1 host would change');
});

test('a step that reads is not listed as unknown, and one that only changes files is not said to run', async () => {
  const folder = scratch({});
  giveToUser(folder);
  const body = `h.cd('${folder}');
    await h.step('write conf', () => h.write('conf', 'a'));
    await h.step('settings', () => h.write('other', 'a'));
    await h.step('build', async () => { await h.write('input', 'a'); await h.$\`make\`; });
    await h.step('look', async () => { await h.$\`true\`; await h.exists('output'); }, { effect: 'read' });
    await h.step('guess', () => h.exists('output'));`;
  const { host, log } = await runTask(plan, body);
  expect(itemsOf(host, folder).filter((item) => item.startsWith('unknown'))).toEqual([
    'unknown guess: whether steps that were not run would change the answer',
  ]);
  for (const title of ['would write conf', 'would change files: settings', 'would run: build', 'look'])
    expect(log).toMatch(new RegExp(`✓ +${title} \\(`));
});

test('the source setting is compared on a host that has only SFTP', async () => {
  const sftp = await startSshd({ config: ['Subsystem sftp internal-sftp', 'ForceCommand internal-sftp'] });
  const folder = scratch({ same: 'same', text: 'old\n', extra: '' });
  const settings = { ...settingsFor(sftp), plan: 'true', source: 'dist', target: folder, delete: 'true' };
  const { host, log } = await cli(settings, { files: { 'dist/same': 'same', 'dist/text': 'new\n' } });
  expect(itemsOf(host, folder), log).toEqual(['change ~/text', 'delete ~/extra']);
  expect(host.plan[0].diff).toContain('-old\n+new');
});

test('what the run would refuse fails the plan, also after a planned change', async () => {
  const folder = scratch({ 'page/index': '', 'closed/file': '' });
  chmodSync(`${folder}/closed`, 0o555);
  const recipe = `${declareHosts(server, 'conflict', 'denied', 'unsure')}
    task('deploy', async (h) => {
      await h.write('${folder}/first', '');
      if (h.name === 'unsure') await h.run('true');
      await (h.name === 'denied' ? h.write('${folder}/closed/new', '') : h.upload('dist', '${folder}')); });`;
  const settings = { ...plan, hosts: 'conflict,denied,unsure', task: 'deploy' };
  const { report, log } = await cli(settings, { recipe, files: { 'dist/page': '' } });
  expect(hostStatuses(report), log).toEqual(['conflict failed', 'denied failed', 'unsure passed']);
  expect(report.hosts[0].error.message).toContain('page is a directory on the host, and a file here');
  expect(report.hosts[1].error.message).toContain(`may not write to ${folder}/closed`);
  expect(report.plan.isComplete).toBe(false);
  chmodSync(`${folder}/closed`, 0o755);
});

test('the Action reports a plan apart from a deploy, with equal hosts together and no secret', async () => {
  const { env, comments, deployments } = await startFakeGitHub();
  const hostile = '</pre><script>@all\n\n# title\n::error::forged\n##[error]forged\n\x1b[2J\n';
  const folder = scratch({
    page: hostile,
    conf: 'db: the-old-value\n',
    'closed/deep/file': 'the-old-value',
    'closed/deep/tree/file': 'the-old-value',
    'site.key': 'the-old-value',
  });
  chmodSync(`${folder}/closed`, 0o700);
  symlinkSync('closed/deep/file', `${folder}/to-closed`);
  symlinkSync('site.key', `${folder}/to-key`);
  giveToUser(folder);
  const recipe = `${declareHosts(server, 'web1', 'web2', 'web3')}
    task('deploy', async (h) => {
      if (!h.plan || h.name === 'web3' || h.vars.idle) return;
      await h.write('${folder}/page', 'fine\\n');
      await h.write('${folder}/conf', 'db: the-new-value\\n');
      await h.write('${folder}/to-closed', ''); await h.write('${folder}/to-key', '');
      await h.upload('${scratch({ file: '' })}', '${folder}/closed/deep/tree');
      for (const name of ['by-method', 'by-command']) await h.write('${folder}/' + name, 'the-old-value');
      await h.chmod('${folder}/by-method', 0o600); await h.$\`chmod 600 ${folder}/by-command\`;
      await h.barrier('written'); secret('the-new-value');
      if (h.name === 'web2') await h.step('migrate', () => h.$\`bin/migrate \${process.env.DB_TOKEN}\`); });`;
  const inputs = {
    ...settingsFor(server),
    hosts: 'web[1-3]',
    task: 'deploy',
    comment: 'true',
    deployment: 'production',
  };
  const deploy = await action(inputs, { recipe, env: env() });
  expect(deploy.outputs['has-changes']).toBe('');

  const exec = 'echo spliced-by-the-workflow';
  const planned = await action(
    { ...inputs, plan: 'true', exec, 'comment-diffs': 'true' },
    { recipe, env: { ...env(), DB_TOKEN: 'spliced-from-a-variable' } },
  );
  expect(planned.outputs['has-changes'], planned.log).toBe('true');
  expect([deployments.length, comments.length]).toEqual([1, 2]);
  expect(planned.errors).toEqual([]);
  expect(comments[1].body + planned.outputs.results).not.toContain('spliced');
  for (const text of [planned.summary, comments[1].body]) {
    expect(text).toContain('Plan: 3 of 3 hosts would change');
    expect(text).toMatch(
      /On <code>web1<\/code>, <code>web2<\/code><.*would change.*\n\n.*On <code>web2<\/code><.*migrate/,
    );
    expect(text.match(/&lt;script&gt;/g)).toHaveLength(1);
    expect(text).not.toMatch(/<script>|^# title|the-(?:old|new)-value/m);
  }
  expect(planned.outside + planned.outputs.results + planned.junit).not.toMatch(/the-(?:old|new)-value/);

  const idle = await action({ ...inputs, plan: 'true', var: 'idle=1' }, { recipe, env: env() });
  expect(idle.outputs['has-changes']).toBe('false');
  expect(idle.report.plan).toEqual({ hasChanges: false, isComplete: true });

  const files = { 'plan.json': planned.outputs.results };
  const merged = await action({ merge: 'plan.json', comment: 'true' }, { files, env: env() });
  expect(merged.report.plan).toEqual(planned.report.plan);
  expect(merged.summary).toContain('bin/migrate');
  // Without comment-diffs, a comment only names and counts.
  const { body } = comments.at(-1);
  expect(body).toContain(`would change ${folder}/page: +1 -6`);
  expect(body).toMatch(/migrate.*would run a command/s);
  expect(body).not.toMatch(/bin\/migrate|script&gt;|fine/);
});
