// A round trip costs the same on any machine, so one more is a slowdown that every user pays for.
import { randomBytes } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isRoot } from '../support/accounts.js';
import { cli } from '../support/program.js';
import { recountAbove, startRoundTripCounter } from '../support/round-trips.js';
import { scratch } from '../support/scratch.js';
import { settingsFor, startSshd } from '../support/sshd.js';
import { addSudoer } from '../support/sudo.js';

const server = await startSshd();

async function roundTrips(settings: Record<string, string>, recipe?: string, address = server.address) {
  const counter = await startRoundTripCounter({ ...server, address });
  const { status, log } = await cli({ ...settingsFor(counter), ...settings }, { recipe });
  expect(status, log).toBe(0);
  return counter.roundTrips();
}

async function expectRoundTrips(limit: number, count: () => Promise<number>) {
  const counted = await recountAbove(limit, count);
  expect(counted).toBeLessThanOrEqual(limit);
  expect(counted, 'If the run has become faster, lower the limit.').toBeGreaterThanOrEqual(limit - 1);
}

/** Runs `body` on a tree of random files until the host is in its usual state. The result changes one file, and counts. */
async function laterRun(body: (tree: string) => string, fileCount: number, fileSize: number) {
  const tree = scratch(
    Object.fromEntries(Array.from({ length: fileCount }, (_, index) => [index, randomBytes(fileSize)])),
  );
  const recipe = `import { release } from 'salticid-ci/recipes'; task('test', (h) => ${body(tree)});`;
  // After two runs, a release has an older one to remove.
  for (let count = 0; count < 2; count++) await cli({ ...settingsFor(server), task: 'test' }, { recipe });
  return () => {
    appendFileSync(join(tree, '0'), 'changed');
    return roundTrips({ task: 'test' }, recipe);
  };
}

const release = (tree: string) =>
  `release(h, { path: '${scratch()}/app', keep: 2, prepare: () => h.upload('${tree}', '.') })`;

describe.runIf(process.platform === 'linux')('round trips of a whole run', () => {
  test('exec', async () => {
    await expectRoundTrips(7, () => roundTrips({ exec: 'true' }));
  });

  test.runIf(isRoot)('ten commands under sudo, of which only the first waits for it', async () => {
    const recipe =
      "task('test', (h) => h.sudo(async () => { for (let n = 0; n < 10; n++) await h.$`true`; }));";
    const { address } = addSudoer(server);
    await expectRoundTrips(19, () => roundTrips({ task: 'test' }, recipe, address));
  });

  test('a sync', async () => {
    await expectRoundTrips(9, await laterRun((tree) => `h.sync('${tree}', '~/copy')`, 20, 100));
  });

  test('a small release', async () => {
    await expectRoundTrips(13, await laterRun(release, 20, 100));
  });

  test('a large release, which reuses the files of the one before', async () => {
    await expectRoundTrips(14, await laterRun(release, 40, 50_000));
  });

  test('a large release, which also reuses the blocks of a changed file', async () => {
    await expectRoundTrips(16, await laterRun(release, 2, 1_500_000));
  });
});
