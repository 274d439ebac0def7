import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { busyboxTools, scratch } from '../support/scratch.js';
import { startSshd } from '../support/sshd.js';
import { login, remoteFolder, treeOf } from './support.js';

// The listing of this many files is compressed.
const names = [
  ...Array.from({ length: 150 }, (_, index) => `${index % 7}/${index}`),
  ...[String.raw`back\slash`, ' spaces ', 'é', '-n', `${'f'.repeat(64)}  x`],
];

test.each([
  ['GNU tools, which hash with BLAKE2', {}],
  ['BusyBox, which hashes with SHA-256', { env: `PATH=${busyboxTools()}` }],
])('with %s, a sync of many files sends exactly those that differ', async (_, options) => {
  const h = await login(await startSshd(options));
  const files = Object.fromEntries(names.map((name) => [name, 'same']));
  const [here, there] = [scratch(files), remoteFolder({ ...files, 'extra/file': '' })];
  symlinkSync('0/0', join(here, 'link'));
  mkdirSync(join(here, 'empty'));
  expect(await h.sync(here, there)).toEqual({ sent: ['link'], deleted: [] });

  const changed = [names[3], ...names.slice(150)].sort();
  for (const name of changed) writeFileSync(join(here, name), 'SAME');
  expect(await h.sync(here, there, { delete: true })).toEqual({
    sent: changed,
    deleted: ['extra', 'extra/file'],
  });
  expect(treeOf(there)).toEqual(treeOf(here));
  expect(await h.sync(here, there, { delete: true })).toEqual({ sent: [], deleted: [] });
});
