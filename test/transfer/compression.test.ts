import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runnerNode, runTask } from '../support/program.js';
import { busyboxTools, scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';

const [withZstd, withoutZstd] = await Promise.all([
  startSshd(),
  startSshd({ env: `PATH=${busyboxTools()}` }),
]);
// Large enough for several frames, and for a single file to go in stripes.
const local = scratch({
  text: Array.from({ length: 1_400_000 }, (_, index) => index).join('\n'),
  small: 'S',
});
const hasNativeZstd = 'zstdCompress' in (await import('node:zlib'));

test.each([
  ['the zstd program', {}, 'zstd'],
  ['zstd in Node', { node: runnerNode, env: { PATH: scratch() } }, 'zstd'],
  ['no zstd program', { env: { PATH: scratch() } }, hasNativeZstd ? 'zstd' : 'gzip'],
])('with %s here, each host gets what both sides have', async (name, project, expected) => {
  const { status, log } = await runTask(
    { ...settingsFor(withZstd, withoutZstd), verbose: 'true' },
    `await h.upload('${local}', '~/${name}/tree'); await h.upload('${local}/text', '~/${name}/file');`,
    project,
  );
  expect(status, log).toBe(0);
  for (const [{ home, port }, program] of [
    [withZstd, expected],
    [withoutZstd, 'gzip'],
  ] as const) {
    expect(log).toMatch(new RegExp(`${port}.* compressed with ${program}`));
    execFileSync('diff', ['-r', local, join(home, name, 'tree')]);
    execFileSync('cmp', [join(local, 'text'), join(home, name, 'file')]);
  }
});
