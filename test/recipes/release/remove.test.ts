import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { isRoot } from '../../support/accounts.js';
import { runTask } from '../../support/program.js';
import { busyboxTools, scratch } from '../../support/scratch.js';
import { settingsFor, startSshd, user } from '../../support/sshd.js';
import { idOf, versionsIn, writeHistory } from './support.js';

const server = await startSshd();
const IN_BACKGROUND = /start to remove .*\/\.removing-\w+ in the background/;

/** Makes a deploy directory whose oldest release has this many files, and a link to a folder outside. */
function history(files: number) {
  const [root, outside] = [join(scratch(), 'app'), scratch({ precious: '' })];
  writeHistory(root, [1, 2]);
  const oldest = join(root, 'releases', idOf(1));
  mkdirSync(join(oldest, 'many'));
  for (let index = 0; index < files; index++) writeFileSync(join(oldest, 'many', String(index)), '');
  symlinkSync(outside, join(oldest, 'link'));
  execFileSync('chown', ['-hR', user, root, outside]);
  return { root, oldest, outside };
}

async function deploy(root: string, on = server, shell = 'auto') {
  const { status, log } = await runTask(
    { ...settingsFor(on), shell },
    `await (await import('salticid-ci/recipes')).release(h, { path: '${root}', keep: 2, prepare: () => h.write('version', '3') });`,
  );
  expect(status, log).toBe(0);
  return log;
}

const hiddenIn = (root: string) => readdirSync(root).filter((name) => name.startsWith('.'));

test.each([
  ['GNU tools', {}],
  ['BusyBox', { env: `PATH=${busyboxTools()}` }],
])('with %s, a large release is gone when the run ends, and its files soon after', async (_, options) => {
  const { root, outside } = history(2100);
  const log = await deploy(root, await startSshd(options));
  expect(log).toMatch(IN_BACKGROUND);
  expect(log).not.toContain('warning');
  expect([versionsIn(root), readdirSync(join(root, '.rejected'))]).toEqual([['2', '3'], []]);
  await expect.poll(() => hiddenIn(root)).toEqual(['.rejected']);
  expect(readdirSync(outside)).toEqual(['precious']);
});

test.each(['auto', 'zsh'])('under %s, a small release is removed before the run ends', async (shell) => {
  const { root } = history(100);
  expect(await deploy(root, server, shell)).not.toMatch(IN_BACKGROUND);
  expect([versionsIn(root), hiddenIn(root)]).toEqual([['2', '3'], ['.rejected']]);
});

test.runIf(isRoot).each(['an old', 'a failed'])(
  '%s release stays while a process runs in it',
  async (kind) => {
    const { root, oldest } = history(0);
    if (kind === 'a failed')
      execFileSync('sh', ['-ec', `mkdir .rejected; touch .rejected/${idOf(1)}; chown -R ${user} .rejected`], {
        cwd: root,
      });
    const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, user])));
    const worker = spawn('cat', { cwd: join(oldest, 'many'), uid, gid });
    onTestFinished(() => void worker.kill());
    expect(await deploy(root)).toContain(
      `${idOf(1)} is kept, because the process ${worker.pid} still runs in it`,
    );
    expect(versionsIn(root)).toEqual(['1', '2', '3']);
  },
);

test('after an interrupted removal, the next deploy removes everything before it ends', async () => {
  const { root } = history(2100);
  execFileSync('install', ['-d', '-o', user, `${root}/.removing-abc`, `${root}/.removing-abc/left`]);
  expect(await deploy(root)).not.toMatch(IN_BACKGROUND);
  expect([versionsIn(root), hiddenIn(root)]).toEqual([['2', '3'], ['.rejected']]);
});

test.runIf(isRoot)(
  'a large release that cannot be removed gets a warning in the same run, and stays rejected',
  async () => {
    const { root, oldest } = history(2100);
    mkdirSync(join(oldest, 'of-root/cache'), { recursive: true });
    const log = await deploy(root);
    expect(log).toContain('could not be removed');
    expect([hiddenIn(root), readdirSync(join(root, '.rejected'))]).toEqual([['.rejected'], [idOf(1)]]);
  },
);

test.runIf(isRoot)('releases on another file system are removed where they are', async () => {
  const { root } = history(2100);
  const elsewhere = execFileSync('mktemp', ['-d', '-p', '/dev/shm'], { encoding: 'utf8' }).trim();
  onTestFinished(() => {
    rmSync(elsewhere, { recursive: true });
  });
  execFileSync('cp', ['-a', `${root}/releases/.`, elsewhere]);
  renameSync(`${root}/releases`, `${root}/unused`);
  symlinkSync(elsewhere, `${root}/releases`);
  expect(await deploy(root)).not.toMatch(IN_BACKGROUND);
  expect([versionsIn(root).sort(), hiddenIn(root)]).toEqual([['2', '3'], ['.rejected']]);
});
