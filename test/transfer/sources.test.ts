import { createHash, randomBytes } from 'node:crypto';
import { symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ProgressReporter } from '../../src/host/transfer/progress-reporter.js';
import {
  assertSafeToDeleteIn,
  findSources,
  ProgressTracker,
  SharedTransferState,
} from '../../src/transfer/index.js';
import { LocalHashes } from '../../src/transfer/local/hashes.js';
import { chooseCodec, takeSample } from '../../src/transfer/tar/choose-codec.js';
import { toBlocks } from '../../src/transfer/tar/compress.js';
import { TarArchive } from '../../src/transfer/tar/pack.js';
import { scratch } from '../support/scratch.js';

const names = [
  'dist/a.js',
  'dist/a.map',
  'dist/.env',
  'dist/lib/b.js',
  'dist/lib/.keep',
  'dist/lib.txt',
  'dist/img/c.png',
  'other/a.js',
  'other/lib/z',
  '[id].js',
  'app/(shop)/a.js',
  'app/shop/b.js',
  'app/old (1)/c.js',
];
const top = scratch(Object.fromEntries(names.map((name) => [name, ''])));
symlinkSync('a.js', join(top, 'dist/link.js'));

async function pathsOf(...patterns: string[]) {
  const { entries } = await findSources(
    patterns.map((pattern) => pattern.replace(/^!?/, `$&${top}/`)),
    [],
  );
  return entries.map(({ path }) => path).join(' ');
}

test.each([
  [['dist/*.js'], 'a.js link.js'],
  [['dist/**/*.js'], 'a.js lib lib/b.js link.js'],
  [['dist/*'], 'a.js a.map img img/c.png lib lib/.keep lib/b.js lib.txt link.js'],
  [['dist/*/'], 'img img/c.png lib lib/.keep lib/b.js'],
  [['*/lib/*.js'], 'dist dist/lib dist/lib/b.js'],
  [['{dist/img,other}/*.{png,js}'], 'dist dist/img dist/img/c.png other other/a.js'],
  [['dist', '!dist/**/*.js', '!dist/img'], '.env a.map lib lib/.keep lib.txt'],
  [['dist/lib*', 'other/lib*', 'dist/a.map'], 'a.map lib lib/.keep lib/b.js lib/z lib.txt'],
  [['[id].js'], '[id].js'],
  [['dist', '!**/lib*/', '!dist/i*/', '!dist/*.js'], '.env a.map lib.txt'],
  [['app/(shop)/*.js'], 'a.js'],
  [['app'], '(shop) (shop)/a.js old (1) old (1)/c.js shop shop/b.js'],
  [['app', '!**/(shop)', '!app/old (1)/*'], 'old (1) shop shop/b.js'],
  [['a*/(shop)/*'], 'app app/(shop) app/(shop)/a.js'],
  [['app/(shop|none)/*'], 'shop shop/b.js'],
])('%j stands for %s', async (patterns, paths) => {
  expect(await pathsOf(...patterns)).toBe(paths);
});

test.each([
  [['dist', 'missing'], `There is no "${top}/missing"`],
  [['dist/*.css'], `Nothing matches "${top}/dist/*.css"`],
  [['missing/**'], 'Nothing matches'],
  [['dist', 'other'], 'would land at a.js'],
])('%j is an error', async (patterns, message) => {
  await expect(pathsOf(...patterns)).rejects.toThrow(message);
});

test('parentheses in exclude are part of a name', async () => {
  const { entries } = await findSources([join(top, 'app')], ['(shop)', '/old (*)/']);
  expect(entries.map(({ path }) => path)).toEqual(['shop', 'shop/b.js']);
});

test('a negation that is written from inside the source is refused, unless it matches nothing', async () => {
  for (const negation of ['!.env', '!*.map', '!lib/b.js'])
    await expect(findSources([join(top, 'dist'), negation], [])).rejects.toThrow('would still be uploaded');
  expect((await findSources([join(top, 'dist/img'), '!*.map'], [])).entries).toHaveLength(1);
});

test('sync refuses to delete in /, but not in a folder whose name only begins like a home', () => {
  expect(() => {
    assertSafeToDeleteIn({ realPath: '/', homes: [] });
  }).toThrow('which is the root');
  expect(() => {
    assertSafeToDeleteIn({ realPath: '/home/de', homes: ['/home/deploy'] });
  }).not.toThrow();
});

test('hosts share a directory scan only if it has not begun', async () => {
  const { walks } = SharedTransferState.of({ atEnd: onTestFinished });
  const early = [walks.find([top], []), walks.find([top], [])];
  const [first, second] = await Promise.all(early);
  expect(second).toBe(first);

  const folder = scratch(Object.fromEntries(Array.from({ length: 1200 }, (_, index) => [`f${index}`, ''])));
  const running = walks.find([folder], []);
  // The scan pauses after some hundreds of entries.
  for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
  writeFileSync(join(folder, 'built'), '');
  const late = await walks.find([folder], []);
  expect([(await running).entries.length, late.entries.length]).toEqual([1200, 1201]);
});

test.each(['longer than before', 'less'])(
  'a small file that became "%s" is not hashed or packed',
  async (text) => {
    const folder = scratch({ file: 'at first' });
    const { entries } = await findSources([folder], []);
    writeFileSync(join(folder, 'file'), text);
    expect(() => new LocalHashes('sha256').of(entries[0])).toThrow('changed while it was being read');
    expect(() => [...new TarArchive(entries, 'tree', 'end').chunks(2 ** 18)]).toThrow(
      'changed while it was being read',
    );
  },
);

test('a file that is rewritten with the same size and time gets a new hash', async () => {
  const [folder, hashes] = [scratch(), new LocalHashes('sha256')];
  for (const text of ['one', 'two', 'six']) {
    writeFileSync(join(folder, 'file'), text);
    utimesSync(join(folder, 'file'), 1e9, 1e9);
    const { entries } = await findSources([folder], []);
    expect(hashes.of(entries[0])).toBe(createHash('sha256').update(text).digest('hex').slice(0, 32));
  }
});

test('an archive has the same bytes for any size of chunks', async () => {
  const sizes = [0, 1, 511, 512, 513, 5000, 40_000, 300_000, 7, 70_000];
  const folder = scratch(
    Object.fromEntries(sizes.map((size, index) => ['n'.repeat(20 * index + 1), randomBytes(size)])),
  );
  const archive = new TarArchive((await findSources([folder], [])).entries, 'tree', 'end');
  const pack = (chunkSize: number) => Buffer.concat([...archive.chunks(chunkSize)]);
  const whole = pack(2 ** 20);
  expect(whole).toHaveLength(archive.length());
  for (const chunkSize of [100, 512, 4096, 65_536]) expect(pack(chunkSize).equals(whole)).toBe(true);
});

test('an archive is packed once for all hosts', async () => {
  const shared = SharedTransferState.of({ atEnd: onTestFinished });
  const pack = vi.fn(() =>
    toBlocks(
      ['one', 'two'].map((text) => Buffer.from(text)),
      undefined,
    ),
  );
  const readAll = async () => {
    let text = '';
    for await (const { bytes } of shared.spooled('tree', pack)) text += String(bytes);
    return text;
  };
  expect([...(await Promise.all([readAll(), readAll()])), await readAll()]).toEqual([
    'onetwo',
    'onetwo',
    'onetwo',
  ]);
  expect(pack).toHaveBeenCalledTimes(1);
});

test('only what shrinks is compressed', async () => {
  const pays = async (bytes: Buffer) => {
    const size = bytes.length;
    const sample = () => takeSample([{ size }], size, (_, start, end) => [bytes.subarray(start, end)]);
    return (await chooseCodec({ chunkSize: 2 ** 18 } as never, { size, padding: 0, sample })) !== undefined;
  };
  const [text, random] = [Buffer.alloc(1e6, 'some text '), randomBytes(1e6)];
  const samples = [text, random, Buffer.concat([text.subarray(0, 5000), random]), text.subarray(0, 100)];
  expect(await Promise.all(samples.map(pays))).toEqual([true, false, false, false]);
});

test('a long transfer shows its progress every five seconds', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [log, progress] = [{ write: vi.fn(), emit: vi.fn() }, new ProgressTracker(undefined)];
  const meter = new ProgressReporter(log, 'upload big', progress);
  progress.startFile('big', 50e6).advance(12.5e6);
  vi.advanceTimersByTime(5000);
  meter.stop();
  vi.advanceTimersByTime(5000);
  expect(log.write.mock.calls).toEqual([['info', 'upload big: 12.5 MB of 50 MB (25%)']]);
  expect(log.emit).toHaveBeenLastCalledWith({
    type: 'progress',
    name: 'upload big',
    sent: 50e6,
    total: 50e6,
  });
});
