// Apps in containers on a real engine, behind a real proxy.
import { beforeAll, describe, expect, test } from 'vitest';
import {
  BASE_IMAGE,
  bootDockerHost,
  canBootDockerHosts,
  type DockerHost,
} from '../../support/docker-host.js';
import { startLoad } from '../../support/load.js';
import { ended, serverFiles, startOn, startTimes, type Invocation } from './project.js';

const COMPOSE = `
services:
  web:
    build: .
    init: true
    container_name: shop-web
    ports: ['3000:3000']
    environment: [SUFFIX]
    volumes: [/cache]
    depends_on: [db]
  front:
    image: ${BASE_IMAGE}
    init: true
    command: sh -c 'ping -c 1 web | grep PING >/upstream; exec sleep 9999'
    ports: ['127.0.0.1:8081:80']
    healthcheck: { test: 'true', interval: 200ms }
    depends_on: [web]
  db:
    image: ${BASE_IMAGE}
    init: true
    command: sleep 9999
    container_name: shop-db
    ports: ['127.0.0.1:5432:5432']
    volumes: ['rows:/rows']
    healthcheck: { test: 'true', interval: 200ms }
volumes:
  rows: { name: shop-rows }
`;

describe.skipIf(!canBootDockerHosts)('an app in containers', () => {
  let host: DockerHost;
  beforeAll(async () => {
    host = await bootDockerHost({ store: 'containerd', sudo: true });
    await host.addBaseImage();
  });

  const tasksOf = (name: string, options: string) => {
    const recipe = `import { app, nginx } from 'salticid-ci/recipes';
      role('${name}', { hosts: '${host.address}' });
      app('${name}', { path: '/srv/${name}', keep: 2, ${options} });`;
    return (tasks: string, invocation: Invocation = {}, status = 0) =>
      ended(
        startOn(
          [host],
          { hosts: undefined, task: tasks.replace(/\S+/g, `${name}.$&`) },
          { recipe, ...invocation },
        ),
        status,
      );
  };

  test('a Compose project loses no request, keeps an instance apart, and is back after a reboot', async () => {
    const run = tasksOf(
      'shop',
      `compose: { build: process.env.SITE ? 'host' : 'runner' }, ports: [4000, 4001],
      instance: () => process.env.SITE,
      env: () => ({ SUFFIX: process.env.SITE ?? '' }),
      migrate: (h, release) => release.run('ping -c 1 db >/dev/null && echo "migrated $(cat /app/version)"'),
      health: { timeout: process.env.SOON ?? '2m' },
      proxy: nginx(process.env.SITE ? { domain: 'preview.localhost' } : {}),`,
    );
    const files = (...args: Parameters<typeof serverFiles>) => ({
      ...serverFiles(...args),
      'compose.yaml': COMPOSE,
    });
    expect((await run('setup deploy', { files: files('v1') })).log).toContain('migrated v1');
    await host.run(
      "docker exec shop-db sh -c 'echo row >/rows/a'; docker exec $(docker ps -qf name=shop-web-400) sh -c 'echo cached >/cache/a'",
    );
    const { db } = await startTimes(host, 'shop');
    const load = startLoad(await host.reach(80));

    await run('deploy', { files: files('v2') });
    await load.answerFrom('v2');
    // Like nginx, `front` looks its upstream up only when it starts.
    const upstream = "docker exec shop-front-1 sh -c 'ping -c 1 web | grep -cFf /upstream'";
    await expect.poll(() => host.run(upstream)).toBe('1');
    const bad = await run('deploy', { files: files('v3', 500), env: { SOON: '1s' } }, 1);
    expect(bad.log).toMatch(/HTTP 500.*starting v3/s);
    expect(bad.report.once).toMatchObject([{ name: 'migrate shop', rollback: 'none' }]);

    const env = { SITE: 'pr-7' };
    await run('setup deploy', { files: files('v4'), env });
    expect(
      await host.run('curl -sS -H "Host: preview.localhost" 127.0.0.1; docker exec shop-pr-7-db-1 ls /rows'),
    ).toBe('v4pr-7 got');
    await run('remove', { env });
    expect(
      await host.run(
        '{ docker ps -a; docker volume ls; docker network ls; docker images; ls /srv; } | grep pr-7 || true',
      ),
    ).toBe('');

    await run('rollback');
    await load.answerFrom('v1');
    expect(await load.stop()).toEqual({ lost: [], answeredBy: ['v1', 'v2'] });
    expect((await startTimes(host, 'shop')).db).toBe(db);

    await host.reboot();
    await expect
      .poll(() =>
        host.run('curl -sS 127.0.0.1; docker exec shop-db sh -c "wget -qO- shop-web:3000; cat /rows/a"'),
      )
      .toBe('v1 got v1 got row');
    const { log } = await run('status run', { args: ['--var', 'command=cat /app/version; echo'] });
    expect(log).toMatch(/db is active.*\| v1\n/s);
    expect(await host.run('docker exec $(docker ps -qf name=shop-web-400) cat /cache/a')).toBe('cached');
  }, 600_000);

  test('one image runs the web process, workers and jobs, and a worker that crashes fails the deploy', async () => {
    const run = tasksOf(
      'blog',
      `container: { build: '.', port: 3000, volumes: ['state:/state'] }, ports: [4010, 4011],
      env: { SUFFIX: '$HOME' },
      workers: { mail: { start: process.env.WORKER ?? 'sleep 9999', count: 2 } },
      schedule: { report: { run: 'cat /app/version >/state/report', at: '0 3 * * *' } },`,
    );
    // Setup adds the account to the group again, after the run has logged in.
    await host.run('gpasswd -d deployer docker');
    await run('setup deploy', { files: serverFiles('v1') });
    const failed = await run(
      'deploy',
      { files: serverFiles('v2'), env: { WORKER: 'echo no queue; exit 1' } },
      1,
    );
    expect(failed.log).toMatch(/The service mail keeps exiting.*no queue/s);
    expect(
      await host.run(`curl -sS 127.0.0.1:4010; systemctl start blog.report
        for id in $(docker ps -qf name=blog-mail); do docker exec $id cat /app/version /state/report; done`),
    ).toBe('v1$HOME got v1v1v1v1');

    await run('remove', { args: ['--var', 'data=delete'] });
    expect(
      await host.run(
        '{ docker ps -a; docker volume ls; docker network ls; docker images; ls /srv /etc/systemd/system; } | grep blog || true',
      ),
    ).toBe('');
  }, 300_000);
});
