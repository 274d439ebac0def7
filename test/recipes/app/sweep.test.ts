import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTask, shellWaitForFile, startCli } from '../../support/program.js';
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

  const sweep = startCli({ ...settingsFor(sshd), task: 'shop.instances', var: 'keep=none' }, { recipe });
  await expect.poll(() => existsSync(started)).toBe(true);
  expect((await deploy()).host.error.message).toContain('"shop-pr-7" is held by a sweep since');
  writeFileSync(finish, '');
  expect((await sweep.ended).host.error.message).toContain('the proxy refuses');
  expect((await deploy()).status).toBe(0);
});
