// The README's step, for a project that was run from a clone on the host with `git pull` and `docker compose up`.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import {
  BASE_IMAGE,
  bootDockerHost,
  canBootDockerHosts,
  type DockerHost,
} from '../../support/docker-host.js';
import { ended, putFiles, serverFiles, startOn } from './project.js';

const COMPOSE = `
x-quick: &quick { init: true, stop_grace_period: 1s }
services:
  web:
    <<: *quick
    build: .
    ports: ['127.0.0.1:3000:3000']
    volumes: ['./site.conf:/site.conf', './seed.db:/seed.db', './site.d:/site.d']
    healthcheck: { test: 'true', interval: 200ms }
  worker: { <<: *quick, image: shop-web, pull_policy: missing, command: sleep 9999, restart: always, depends_on: [web] }
  db:
    <<: *quick
    image: ${BASE_IMAGE}
    command: sh -c 'trap "exit 0" TERM; sleep 9999 & wait'
    healthcheck: { test: 'true', interval: 200ms }
`;
const OVERRIDE = { 'compose.override.yaml': "services: { db: { volumes: ['./rows:/rows'] } }" };
const LOCAL = { 'compose.local.yaml': 'services: { web: { environment: { MODE: live } } }' };

/** `early` is healthy at first, and crashes again and again once `late` has started. */
const LATE_CRASH = {
  'compose.crash.yaml': `
x-shell: &shell { image: '${BASE_IMAGE}', init: true, volumes: ['./flags:/flags'] }
services:
  early:
    <<: *shell
    command: sh -c 'until [ -e /flags/go ]; do sleep 0.1; done; exit 4'
    healthcheck: { test: 'true', interval: 200ms }
  late: { <<: *shell, command: sh -c 'touch /flags/go; sleep 9999', depends_on: [early, web] }
`,
};

const checkout = (version: string) => ({
  ...serverFiles(version),
  'compose.yaml': COMPOSE,
  'site.conf': `conf ${version}\n`,
  [`site.d/${version}`]: '',
  'seed.db': `seed ${version}\n`,
});

/** The test hosts have no git of their own. */
async function addGit(host: DockerHost) {
  const git = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  const container = await host.docker('create', '--volume', '/usr/local/bin:/out', BASE_IMAGE);
  await host.docker('cp', '--follow-link', git, `${container}:/out/git`);
  await host.docker('rm', container);
}

test.skipIf(!canBootDockerHosts)(
  'a clone that was run by hand gets all of the new commit, and keeps its data',
  async () => {
    const host = await bootDockerHost();
    await host.addBaseImage();
    await addGit(host);
    await putFiles(host, '/srv/shop', checkout('v1'));
    await host.run(`cd /srv/shop
      runuser -u deployer -- sh -ec 'export HOME=/home/deployer; git init -q; git add .; git -c user.name=a -c user.email=a@example.com commit -qm v1'`);
    await putFiles(host, '/srv/shop', { ...OVERRIDE, ...LOCAL, 'seed.db': 'orders\n', 'rows/a': 'row\n' });
    await host.run(
      'cd /srv/shop; export COMPOSE_FILE=compose.yaml:compose.override.yaml:compose.local.yaml; docker compose build -q; docker compose up -d 2>&1; docker compose stop db 2>&1',
    );

    const settings = { target: '/srv/shop', health: 'http://127.0.0.1:3000/up' };
    const deploy = (files: Record<string, string>, status: number) => {
      const compose = Object.keys(files).filter((name) => name.startsWith('compose'));
      return ended(startOn([host], { ...settings, compose: compose.join('\n') }, { files }), status);
    };
    const seen = () =>
      host.run('docker exec shop-web-1 cat /site.conf /seed.db; docker exec shop-worker-1 cat /app/version');

    const refused = await deploy(checkout('v2'), 1);
    expect(refused.log).toContain('The service db has its data of /rows in /srv/shop/rows');

    const withoutLocal = await deploy({ ...checkout('v2'), ...OVERRIDE }, 1);
    expect(withoutLocal.log).toContain('with /srv/shop/compose.local.yaml, which only the host has');
    await host.run('mv /srv/shop/compose.local.yaml /srv/shop/compose.local.old');

    const failed = await deploy({ ...checkout('v2'), ...OVERRIDE, ...LATE_CRASH }, 1);
    expect(failed.log).toContain('The service early keeps exiting and restarting');
    expect(await seen()).toBe('conf v1\norders\nv1');
    expect(await host.run('ls /srv/shop/site.d')).toBe('v1');

    const { log } = await deploy({ ...checkout('v2'), ...OVERRIDE }, 0);
    expect(await seen()).toBe('conf v2\norders\nv2');
    expect(log).toContain('/srv/shop/seed.db was changed on the host');
    expect(await host.run('docker exec shop-db-1 cat /rows/a')).toBe('row');

    // The warning's advice works although nothing else has changed, and a stopped database is not a finished job.
    await host.run('rm /srv/shop/seed.db; docker stop shop-db-1');
    await deploy({ ...checkout('v2'), ...OVERRIDE }, 0);
    expect(await seen()).toBe('conf v2\nseed v2\nv2');
    expect(await host.run('docker exec shop-db-1 cat /rows/a')).toBe('row');
  },
  600_000,
);
