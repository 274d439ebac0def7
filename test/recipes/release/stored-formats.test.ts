// written-by-0.1.0.json holds what version 0.1.0 left on a host: a deploy directory after two releases that
// passed and one that was rolled back, and a lock while it was held. layout-2.json is the next layout,
// with revisions, after three releases and a rollback whose restart failed. Never update them.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, runTask } from '../../support/program.js';
import { read, scratch } from '../../support/scratch.js';
import { settingsFor, startSshd } from '../../support/sshd.js';
import { openToAll, versionsIn } from './support.js';

const { deployDirectory, lock } = JSON.parse(read(import.meta.dirname, 'written-by-0.1.0.json'));
const server = await startSshd();

function unpack({ files, links }: Record<'files' | 'links', Record<string, string>>) {
  const root = scratch(files);
  for (const [path, target] of Object.entries(links))
    symlinkSync(target.replace('/srv/app', root), join(root, path));
  openToAll(root);
  return root;
}

test('a deploy directory of version 0.1.0 has a status, takes a release, and is rolled back', async () => {
  const root = unpack(deployDirectory);
  const recipe = `import { release, releaseStatus, rollbackRelease } from 'salticid-ci/recipes';
    const path = '${root}';
    task('status', (h) => releaseStatus(h, { path }));
    task('deploy', (h) => release(h, { path, shared: ['log'], prepare: () => h.$\`printf 4 > version; echo 4 >> log/app.log\` }));
    task('back', async (h) => { for (const _ of [1, 2]) h.log('back to', await h.read((await rollbackRelease(h, { path })).folder + '/version')); });`;

  const { host, log } = await cli({ ...settingsFor(server), task: 'status deploy' }, { recipe });
  expect(host.tasks[0].value, log).toMatchObject({
    id: '20261221121128',
    deployedAt: '2026-12-21T12:11:28Z',
  });
  expect(versionsIn(root)).toEqual(['1', '2', '4']);
  expect(read(root, 'shared/log/app.log')).toBe('1\n2\n3\n4\n');
  const back = await cli({ ...settingsFor(server), task: 'back' }, { recipe });
  expect(back.log.match(/back to \d$/gm)).toEqual(['back to 2', 'back to 1']);
});

test('in layout 2, an unfinished rollback is finished, and the revisions and their log are read', async () => {
  const root = unpack(JSON.parse(read(import.meta.dirname, 'layout-2.json')));
  const recipe = `import { release, releaseStatus, rollbackRelease } from 'salticid-ci/recipes';
    const path = '${root}';
    task('back', (h) => rollbackRelease(h, { path }));
    task('status', (h) => releaseStatus(h, { path }));
    task('deploy', (h) => release(h, { path, prepare: () => h.$\`printf 4 > version\` }));`;
  const { host, log } = await cli({ ...settingsFor(server), task: 'back status deploy' }, { recipe });
  expect(log).toContain('finishing the rollback to 20261224223814');
  expect(host.tasks[1].value).toMatchObject({ id: '20261224223814', revision: 'v2', deployedBy: 'octocat' });
  expect(versionsIn(root).sort()).toEqual(['1', '2', '4']);
  expect(read(root, 'revisions.log').match(/deployed as|rolled back/g)).toHaveLength(5);
});

test.runIf(process.platform === 'linux')(
  'a lock of version 0.1.0 holds while one of its processes lives',
  async () => {
    const folder = join(
      server.home,
      '.salticid/locks',
      read('/proc/sys/kernel/random/boot_id').trim(),
      'app',
    );
    const write = (files: Record<string, string>) => {
      mkdirSync(folder, { recursive: true });
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
      openToAll(dirname(dirname(dirname(folder))));
    };
    const tryLock = () => runTask({ ...settingsFor(server), lock: 'app' }, 'await h.$`true`;');
    write(lock);
    expect((await tryLock()).status).toBe(0);

    const startTime = read('/proc/self/stat')
      .replace(/^.*\) /, '')
      .split(' ')[19];
    write({ ...lock, [Object.keys(lock)[0].replace(/\..*/, `.${process.pid}.${startTime}`)]: '' });
    expect((await tryLock()).host.error.message).toContain(
      'held by octocat since 2026-12-21T12:11:28Z in https://github.com/acme/shop/actions/runs/42',
    );
  },
);
