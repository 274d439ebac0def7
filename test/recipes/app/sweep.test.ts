import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, runTask, shellWaitForFile, startCli } from '../../support/program.js';
import { scratch } from '../../support/scratch.js';
import { settingsFor, startSshd } from '../../support/sshd.js';

test('a sweep holds the lock of the instance that it removes, and frees it even after a failure', async () => {
  const sshd = await startSshd();
  const folder = scratch({ 'shop-pr-7/.salticid-instance': 'instance pr-7 of shop\n' });
  const [started, finish] = [join(sshd.home, 'started'), join(sshd.home, 'finish')];
  const recipe = `import { app, nginx } from 'salticid-ci/recipes';
    role('shop', { hosts: '${sshd.address}' });
    const remove = async (h) => {
      await h.exec(${JSON.stringify(`touch ${started}; ${shellWaitForFile(finish)}`)});
      throw new Error('the proxy refuses');
    };
    app('shop', { path: '${folder}/shop', source: '.', start: 'true', proxy: { ...nginx(), remove } });`;
  const deploy = () => runTask({ ...settingsFor(sshd), lock: 'shop-pr-7' }, '');
  const settings = { ...settingsFor(sshd), task: 'shop.instances', var: 'keep=none' };

  const sweep = startCli(settings, { recipe });
  await expect.poll(() => existsSync(started)).toBe(true);
  const [locked, empty] = await Promise.all([deploy(), cli({ ...settings, var: 'keep=' }, { recipe })]);
  expect(locked.host.error.message).toContain('"shop-pr-7" is held by a sweep since');
  expect(empty.log).toContain('The variable keep is empty, so nothing was removed.');
  writeFileSync(finish, '');
  expect((await sweep.ended).host.error.message).toContain('pr-7 was not removed: the proxy refuses');
  expect((await deploy()).status).toBe(0);
});

test('a sweep keeps an instance that a deploy has locked', async () => {
  const sshd = await startSshd();
  const folder = scratch({ 'shop-pr-7/.salticid-instance': 'instance pr-7 of shop\n' });
  const [started, finish] = [join(sshd.home, 'started'), join(sshd.home, 'finish')];
  const recipe = `import { app } from 'salticid-ci/recipes';
    role('shop', { hosts: '${sshd.address}' });
    app('shop', { path: '${folder}/shop', source: '.', start: 'true' });`;
  const wait = JSON.stringify(`touch ${started}; ${shellWaitForFile(finish)}`);
  const deploy = runTask({ ...settingsFor(sshd), lock: 'shop-pr-7' }, `await h.exec(${wait});`);
  await expect.poll(() => existsSync(started)).toBe(true);

  const settings = { ...settingsFor(sshd), task: 'shop.instances', var: 'keep=none' };
  const [sweep, plan] = await Promise.all([
    cli(settings, { recipe }),
    cli({ ...settings, plan: 'true' }, { recipe }),
  ]);
  writeFileSync(finish, '');
  await deploy;
  expect(sweep.log).toContain('pr-7 was kept, because another run is working on it');
  expect(plan.log).toContain(`would remove ${folder}/shop-pr-7`);
  for (const { host } of [sweep, plan]) expect(host.facts).toEqual({ instances: 'pr-7', removed: 'none' });
});
