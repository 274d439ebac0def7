import { createCipheriv, createHash } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  BASE_IMAGE,
  bootDockerHost,
  canBootDockerHosts,
  STORES,
  type DockerHost,
} from '../../support/docker-host.js';
import { runTask } from '../../support/program.js';
import { scratch } from '../../support/scratch.js';
import { settingsFor } from '../../support/sshd.js';

const CACHE = '/home/deployer/.cache/salticid/layers';
const KB = 1000;
const hosts = {} as Record<(typeof STORES)[number], DockerHost>;

/** Bytes that do not compress, and are the same for the same seed. */
function noise(seed: string, length: number) {
  const key = createHash('sha256').update(seed).digest();
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(Buffer.alloc(length));
}

/** The sources of an image with 2 MB of dependencies in one layer, and the app in another. */
function sources(seed: string) {
  const folder = scratch({
    Dockerfile: `FROM ${BASE_IMAGE}\nCOPY deps /deps\nCOPY version /\nENV A=1\nEXPOSE 80\nVOLUME /data\nLABEL b=1 a=2\nHEALTHCHECK --interval=5s CMD true`,
    version: 'one',
  });
  mkdirSync(join(folder, 'deps'));
  for (let n = 0; n < 50; n++)
    writeFileSync(join(folder, 'deps', `${'long-'.repeat(n)}${n}`), noise(seed + n, 400 * n));
  writeFileSync(join(folder, 'deps/large'), noise(seed, 1500 * KB));
  return folder;
}

async function send(from: DockerHost, to: DockerHost, image: string, settings = {}) {
  const before = to.sshBytes();
  const body = `await (await import('salticid-ci/recipes')).sendImage(h, '${image}');`;
  const result = await runTask({ ...settingsFor(to), ...settings }, body, { env: from.env });
  return { ...result, bytes: to.sshBytes() - before };
}

/** What a container of the image sees, with the image's layers and settings. */
async function contents(host: DockerHost, image: string) {
  const format = '{{.RootFS.Layers}} {{.Config.Env}} {{.Config.Labels}} {{.Config.Healthcheck.Test}}';
  return host.run(`docker image inspect --format '${format}' ${image}
    docker run --rm --network none ${image} sh -c 'cat /version; sha256sum /deps/*'`);
}

describe.skipIf(!canBootDockerHosts)('sendImage', () => {
  beforeAll(() =>
    Promise.all(
      STORES.map(async (store) => {
        hosts[store] = await bootDockerHost({ store });
        await hosts[store].addBaseImage();
      }),
    ),
  );

  test.each([
    ['classic', 'containerd'],
    ['containerd', 'classic'],
  ] as const)('from the %s store to the %s store, it sends only what changed', async (source, target) => {
    const [runner, host, folder, image] = [hosts[source], hosts[target], sources(source), `shop/${source}`];
    const build = () => runner.docker('build', '--no-cache', '--quiet', '--tag', image, folder);
    const sendAndCompare = async (settings = {}) => {
      const result = await send(runner, host, image, settings);
      expect(result.status, result.log).toBe(0);
      const [there, here] = await Promise.all([contents(host, image), contents(runner, image)]);
      expect(there).toBe(here);
      return result;
    };

    await build();
    const first = await sendAndCompare();
    // The host has the base layer, which would be another megabyte.
    expect(first.bytes, first.log).toBeLessThan(2200 * KB);
    expect(first.log).not.toContain('sending all layers');
    expect((await send(runner, host, image)).log).toContain(`the host has ${image}:latest already`);

    writeFileSync(join(folder, 'version'), 'two');
    writeFileSync(join(folder, 'deps/0'), 'new');
    renameSync(join(folder, 'deps/large'), join(folder, 'deps/moved'));
    rmSync(join(folder, 'deps/long-1'));
    await build();
    const patched = await sendAndCompare();
    expect(patched.bytes, patched.log).toBeLessThan(60 * KB);
    // Only the last image's two layers stay, for this user alone, and no container does.
    expect(
      await host.run(`stat -c %a ${CACHE}; ls ${CACHE}/*.tar | wc -l; docker ps -aq; docker volume ls -q`),
    ).toBe('700\n2');

    // A damaged copy is noticed.
    await host.run(
      `printf damage | dd of=$(ls -S ${CACHE}/*.tar | head -n 1) bs=1 seek=1000000 conv=notrunc`,
    );
    writeFileSync(join(folder, 'deps/0'), 'newer');
    await build();
    expect((await sendAndCompare()).log).toMatch(/sending all layers.*wrong hash/);
    expect(await host.run(`ls ${CACHE} | grep -v image || true`)).toBe('');
  });

  test('a host without Perl gets the missing layers, for its own platform', async () => {
    const [runner, host] = [hosts.containerd, hosts.classic];
    const folder = scratch({ Dockerfile: 'FROM scratch\nARG TARGETARCH\nCOPY Dockerfile /$TARGETARCH' });
    const platforms = 'linux/s390x,linux/amd64,linux/arm64';
    await runner.docker(
      'build',
      '--quiet',
      '--platform',
      platforms,
      '--tag',
      'localhost:5000/many:1',
      folder,
    );
    await host.run('mv /usr/bin/perl /usr/bin/perl.away');
    const { status, log } = await send(runner, host, 'localhost:5000/many:1').finally(() =>
      host.run('mv /usr/bin/perl.away /usr/bin/perl'),
    );
    expect(status, log).toBe(0);
    expect(log).not.toMatch(/emulation|sending all layers/);
    expect(
      await host.docker('image', 'inspect', '--format', '{{.Architecture}}', 'localhost:5000/many:1'),
    ).toBe(await host.docker('version', '--format', '{{.Server.Arch}}'));
  });

  test('a missing image is an error, and a plan sends nothing', async () => {
    const [missing, plan] = await Promise.all([
      send(hosts.classic, hosts.containerd, 'absent:1'),
      send(hosts.classic, hosts.containerd, 'absent:1', { plan: 'true' }),
    ]);
    expect(missing.host.error.message).toContain('has no image absent:1. Build or pull it first.');
    expect(plan.status, plan.log).toBe(0);
    expect(plan.log).toContain('would send absent:1');
  });
});
