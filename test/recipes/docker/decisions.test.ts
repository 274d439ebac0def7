import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isMounted } from '../../../recipes/compose/stale-mounts.js';
import type { Container } from '../../../recipes/docker/containers.js';
import { versionProblem } from '../../../recipes/docker/docker.js';
import { judge } from '../../../recipes/docker/services.js';
import { countSharedLayers, fullName, withTag } from '../../../recipes/image/image.js';
import { chooseKept, chooseSources, parseCache } from '../../../recipes/image/layer-cache.js';
import { layersToSend } from '../../../recipes/image/load-archive.js';
import { createPieceFinder, patchLayer } from '../../../recipes/image/patch.js';
import { encodeInstructions, RECEIVER } from '../../../recipes/image/receiver.js';
import { fileHeader, paddingFor } from '../../../recipes/image/tar.js';
import { scratch } from '../../support/scratch.js';

const sha256 = (content: string | Buffer) => createHash('sha256').update(content).digest('hex');

test.each([
  ['shop', 'docker.io/library/shop:latest'],
  ['docker.io/acme/shop:1', 'docker.io/acme/shop:1'],
  ['localhost:5000/shop', 'localhost:5000/shop:latest'],
  ['ghcr.io/acme/shop:v1.2', 'ghcr.io/acme/shop:v1.2'],
])('the image %s is %s', (name, full) => {
  expect(fullName(withTag(name))).toBe(full);
});

test.each(['', '--all', 'shop@sha256:12', 'a b', undefined])('%j is no name to send an image by', (name) => {
  expect(() => withTag(name)).toThrow("sendImage(h, 'shop:v42')");
});

test('a layer counts as shared only on top of the same lower layers', () => {
  expect(
    countSharedLayers(
      ['a', 'b', 'c'],
      [
        ['a', 'x', 'c'],
        ['b', 'c'],
      ],
    ),
  ).toBe(1);
  expect(countSharedLayers(['a', 'b'], [['a'], ['a', 'b', 'c']])).toBe(2);
});

test('the copies on a host stay within a fifth of its free space, and the latest image comes first', () => {
  const [base, old, other, unlisted, next] = ['1', '2', '3', '4', '5'].map(
    (n) => `sha256:${n.repeat(64)}`,
  ) as [string, string, string, string, string];
  const files = [base, old, other, unlisted].map(
    (layer) => `file ${layer.slice(7)}.tar 1024\nfile ${layer.slice(7)}.index 10`,
  );
  // The key is part of the format that hosts store.
  const key = sha256('docker.io/library/shop').slice(0, 16);
  const cacheWith = (freeKb: number) =>
    parseCache(
      ['folder /c', `free ${freeKb}`, ...files, `image ab ${other}`, `image ${key} ${base} ${old}`].join(
        '\n',
      ),
    ) ?? expect.fail();
  const shop = [{ name: 'shop:2', layers: [base, next] }];
  const kept = (freeKb: number) => [...chooseKept(cacheWith(freeKb), shop, new Map([[next, 1024]]))];
  expect([kept(1000), kept(7), kept(0)]).toEqual([[next, base, other], [next, base], []]);
  expect(chooseSources(cacheWith(0), shop)).toEqual([old]);
  expect(chooseSources(cacheWith(0), [{ name: 'preview:1', layers: [next] }])).toEqual([other]);
});

test('shared layers are sent only on request, in the form that later archives name', async () => {
  const layers = ['pulled', 'copied', 'new'];
  const blobs = layers.map((layer) => ({ layer, digest: `${layer}.gz`, compression: 'gzip', content: {} }));
  const engine = { layerLists: [['pulled', 'copied']], cache: { copies: new Map([['copied', {}]]) } };
  const archive = { gunzip: () => Promise.resolve({}) };
  const sent = async (withShared: boolean) =>
    (await layersToSend(archive as never, [{ layers, blobs }] as never, engine as never, withShared)).map(
      ({ digest }) => digest,
    );
  expect(await sent(false)).toEqual(['new']);
  expect(await sent(true)).toEqual(['pulled.gz', 'copied', 'new']);
});

test('the receiver rebuilds any layer exactly, also one that is cut short or is no tar', async () => {
  const file = fc.tuple(fc.constantFrom('a', 'b', '\n'), fc.constantFrom(0, 1, 512, 131_073, 1_100_000));
  const layer = fc
    .tuple(fc.array(file, { maxLength: 4 }), fc.uint8Array(), fc.nat(600))
    .map(([files, tail, cut]) => {
      const entries = files.flatMap(([fill, size]) => [
        fileHeader('f', size),
        Buffer.alloc(size, fill),
        Buffer.alloc(paddingFor(size)),
      ]);
      const whole = Buffer.concat([...entries, tail]);
      return whole.subarray(0, Math.max(0, whole.length - cut));
    });
  const property = fc.asyncProperty(layer, layer, async (...layers) => {
    const [folder, indexes] = [scratch(), new Map<string, Buffer>()];
    for (const content of layers) {
      writeFileSync(join(folder, 'local'), content);
      const local = await open(join(folder, 'local'));
      function* instructions() {
        yield { begin: sha256(content), check: true, keep: true };
        for (const part of patchLayer(
          { file: local, start: 0, size: content.length },
          createPieceFinder(indexes),
        )) {
          if ('index' in part) indexes.set(sha256(content), part.index);
          yield part;
        }
      }
      const chunks: Buffer[] = [];
      for (const chunk of encodeInstructions(instructions())) chunks.push(Buffer.from(chunk));
      await local.close();
      const rebuilt = execFileSync('perl', ['-e', RECEIVER, folder], {
        input: Buffer.concat(chunks),
        maxBuffer: Infinity,
      });
      expect(sha256(rebuilt)).toBe(sha256(content));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test('the receiver leaves out a copy that it can write only in part, and fails if its output is full', () => {
  const [folder, content] = [scratch(), Buffer.alloc(700_000, 'a')];
  const begin = { begin: sha256(content), check: true, keep: true };
  const input = Buffer.concat([...encodeInstructions([begin, content, { index: Buffer.alloc(0) }])]);
  // The limit on a file's size makes one write short, and the next one fail.
  const receive = (redirect: string) =>
    execFileSync('sh', ['-c', `trap '' XFSZ; ulimit -f 100; perl -e "$0" . ${redirect}`, RECEIVER], {
      input,
      cwd: folder,
      stdio: 'pipe',
    });
  expect(receive('').equals(content)).toBe(true);
  expect(readdirSync(folder)).toEqual([]);
  expect(() => receive('>output')).toThrow();
  expect(readdirSync(folder)).toEqual(['output']);
});

test.each<[string, Partial<Container>, Partial<Container['state']>, unknown]>([
  ['just started', { uptimeSeconds: 1 }, {}, 'waiting'],
  ['stayed up', {}, {}, 'ready'],
  ['is not yet healthy', {}, { Health: { Status: 'starting', Log: [] } }, 'waiting'],
  ['crashed once', { restarts: 1 }, { Status: 'restarting' }, 'waiting'],
  ['crashes again and again', { restarts: 3 }, {}, { problem: 'keeps exiting and restarting' }],
  ['has done its job', {}, { Status: 'exited' }, 'ready'],
  [
    'has a port, and exited with 0',
    { publishesPorts: true },
    { Status: 'exited' },
    { problem: 'exited with 0' },
  ],
  [
    'was killed for memory',
    {},
    { Status: 'exited', ExitCode: 137, OOMKilled: true },
    { problem: 'ran out of memory' },
  ],
])('the verdict on a container that %s', (_, fields, state, verdict) => {
  const container = {
    restarts: 0,
    restartPolicy: 'no',
    uptimeSeconds: 9,
    ...fields,
    state: { Status: 'running', ExitCode: 0, ...state },
  };
  expect(judge(container as Container, 0, 3)).toEqual(verdict);
});

test.each([
  ['26.1.5+dfsg1', '2.26.1-4', undefined],
  ['20.10.24', 'v5.0.0', undefined],
  ['19.03.8', '2.26.1', 'has Docker 19.03.8, and 20.10 or later is needed'],
  ['28.0.0', '2.3.3', 'has Docker Compose 2.3.3, and 2.20 or later is needed'],
  ['28.0.0', undefined, 'has Docker, but no Compose plugin (`docker compose`)'],
])('Docker %s with Compose %s', (version, composeVersion, problem) => {
  expect(versionProblem({ version, composeVersion, platform: 'linux/amd64' }, true)).toBe(problem);
});

test.each([
  ['8:2 /@srv/my\\040app/conf', true],
  ['8:2 /@srv/my\\040app/conf//deleted', false],
  ['8:1 /@srv/my\\040app/conf', false],
])('a mount of %s is the present folder: %s', (source, expected) => {
  const host = '1 0 8:1 / / rw\n2 1 8:2 /@srv /srv rw\n3 1 8:3 / /srv/my rw';
  expect(isMounted('/srv/my app/conf', host, `9 8 ${source} /conf rw`)).toBe(expected);
});
