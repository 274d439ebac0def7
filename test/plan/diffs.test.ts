import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maskPlanItems } from '../../src/events/mask-plan.js';
import { Masker } from '../../src/events/masker.js';
import { describeContentChange } from '../../src/host/plan/file-diff.js';
import { diffLines } from '../../src/host/plan/line-diff.js';

const masker = new Masker();
masker.add('the-known-value');

async function itemFor(path: string, mode: number, old: string, text: string) {
  const version = (content: string) => ({ size: content.length, mode, content: Buffer.from(content) });
  const place = { paths: [path], isInPrivateDirectory: false };
  const change = await describeContentChange(place, version(old), version(text), new Map());
  return maskPlanItems([{ action: 'change', subject: path, task: '', ...change }], masker)[0];
}

test.each([
  ['/srv/.env', 0o644, 'A=old1\nB=2\nC=3\n', "A='new\nX=1'\nB=2\nD=4\n", 'adds D; changes A; removes C'],
  ['/srv/settings', 0o644, 'A=old1\n', 'A=new1\n', 'changes A'],
  ['/srv/private', 0o640, 'old1\n', 'new1\n'],
  ['/srv/private', 0o600, 'b2xkMQ==\n', 'QUJDREU=\n'],
  ['/srv/tls.key', 0o644, 'old1\n', 'new1\n'],
  ['/srv/secrets.js', 0o644, 'old1\n', 'new1\n'],
  ['/srv/tls', 0o644, '-----BEGIN PRIVATE KEY-----\nold1\n', '-----BEGIN PRIVATE KEY-----\nnew1\n'],
  ['/srv/app.yml', 0o644, 'db: old1\n', 'db: the-known-value\n'],
  ['/srv/app.yml', 0o644, 'password: old1\nport: 1\n', 'port: 1\n'],
  ['/srv/app.yml', 0o644, 'db: pg://app:old1@db/app\n', 'db: local\n'],
  ['/srv/app.php', 0o644, "define('DB_PASSWORD', 'old1');\n", "define('DB_PASSWORD', 'new1');\n"],
  ['/srv/app.php', 0o644, "$db['default']['password'] = 'old1';\n", ''],
  ['/srv/app.py', 0o644, "SECRET_KEY = b'old1'\n", ''],
  ['/etc/cron.d/backup', 0o644, '0 3 * * * root mysqldump -pold1 shop\n', ''],
])('%s with mode %d and %j shows no value', async (path, mode, old, text, note = 'not shown') => {
  const item = await itemFor(path, mode, old, text);
  expect([item.diff, item.note]).toEqual([undefined, expect.stringContaining(note)]);
});

test('a line that stays is never shown, however near the change', async () => {
  expect(
    await itemFor('/srv/app.yml', 0o644, 'db: hunter2\nport: 1\n', 'db: hunter2\nport: 2\n'),
  ).toMatchObject({
    diff: '@@ -2,1 +2,1 @@\n-port: 1\n+port: 2',
    lines: { added: 1, removed: 1 },
  });
});

test.each([
  ['psql pg://app:hunter2@db', 'psql pg[the rest may hold a secret]'],
  ['REDIS_AUTH=hunter2 bin/flush', 'REDIS_[the rest may hold a secret]'],
  ['login --token the-known-value --verbose', 'login --token *** --verbose'],
  ['login --token "$TOKEN"', 'login --token "$TOKEN"'],
])('the command %s is listed as %s', (subject, shown) => {
  expect(maskPlanItems([{ action: 'run', subject, task: '' }], masker)[0].subject).toBe(shown);
});

test('a diff turns the old text into the new one', async () => {
  const text = fc.array(fc.constantFrom('a\n', 'b\n', 'c\n', 'd\n', '\n')).map((lines) => lines.join(''));
  const property = fc.asyncProperty(text, text, async (before, after) => {
    const { diff } = (await diffLines(before, after, new Map())) ?? { diff: 'none' };
    expect(diff === '' ? before : applyPatch(before, `${diff}\n`)).toBe(after);
  });
  await fc.assert(property, { seed: 1 });
});

test('a long rewritten file is counted, a shuffled one is given up, and equal hosts share the work', async () => {
  const lines = (word: string) => Array.from({ length: 20_000 }, (_, index) => `${word} ${index}\n`);
  const [before, after, cache] = [lines('old').join(''), lines('new').join(''), new Map()];
  const diff = diffLines(before, after, cache);
  expect((await diff)?.lines).toEqual({ added: 20_000, removed: 20_000 });
  expect(diffLines(before, after, cache)).toBe(diff);
  expect(await diffLines(before, lines('old').reverse().join(''), cache)).toBeUndefined();
});
