// The compose setting on a real engine, with no recipe and no sudo.
import { beforeAll, describe, expect, test } from 'vitest';
import {
  BASE_IMAGE,
  bootDockerHost,
  canBootDockerHosts,
  type DockerHost,
} from '../../support/docker-host.js';
import { ended, putFiles, serverFiles, startOn, startTimes, type Invocation } from './project.js';

const COMPOSE = `
x-quick: &quick { init: true, stop_grace_period: 1s }
services:
  web:
    <<: *quick
    build: ..
    container_name: shop-web
    ports: ['127.0.0.1:8080:3000']
    env_file: .env
    volumes: ['./uploads:/uploads', './banner.txt:/banner.txt:ro', './conf:/conf', /cache]
    depends_on: { db: { condition: service_healthy } }
  db:
    <<: *quick
    image: ${BASE_IMAGE}
    command: sleep 9999
    env_file: db.env
    environment: { PASSWORD: '\${DB_PASSWORD:?}' }
    volumes: ['rows:/rows', './init.sql:/init.sql:ro']
    healthcheck: { test: 'true', interval: 200ms }
  debug: { image: absent, profiles: [debug] }
volumes: { rows: {} }
`;

const checkout = (version: string, status?: Parameters<typeof serverFiles>[1], compose = COMPOSE) => ({
  ...serverFiles(version, status),
  'deploy/compose.yaml': compose,
  'deploy/banner.txt': `banner ${version}`,
  'deploy/conf/app.conf': `conf ${version}`,
  'deploy/init.sql': 'create table',
  'deploy/uploads/.gitkeep': '',
  'notes.txt': 'not needed on the host',
});

describe.skipIf(!canBootDockerHosts)('the compose setting', () => {
  let host: DockerHost;
  let runner: DockerHost;
  beforeAll(async () => {
    [host, runner] = await Promise.all([bootDockerHost(), bootDockerHost({ store: 'containerd' })]);
    await Promise.all([host.addBaseImage(), runner.addBaseImage()]);
  });

  test('takes over a project that runs by hand, and keeps its data through deploys and rollbacks', async () => {
    const settings = {
      compose: 'deploy/compose.yaml',
      target: '/srv/shop',
      health: 'http://127.0.0.1:8080/up',
    };
    const run = (more: Record<string, string>, invocation: Invocation, status = 0) =>
      ended(startOn([host, runner], { ...settings, ...more }, invocation), status);
    const seen = () =>
      host.run(
        'curl -sS 127.0.0.1:8080; docker exec shop-web sh -c "echo; cat /banner.txt; echo; cat /conf/app.conf"',
      );
    const data = () =>
      host.run('docker exec shop-web cat /uploads/a /cache/a /conf/own; docker exec deploy-db-1 cat /rows/a');
    await putFiles(host, '/srv/shop', {
      ...checkout('v1'),
      'deploy/.env': 'DB_PASSWORD=pa$$word-of-host\n',
      'deploy/db.env': 'A=1',
    });
    await host.run(`cd /srv/shop/deploy; rm ../notes.txt; docker compose up -d --quiet-pull 2>&1
      docker exec shop-web sh -c 'echo 1 >/uploads/a; echo 2 >/cache/a; echo 3 >/conf/own'; docker exec deploy-db-1 sh -c 'echo 4 >/rows/a'`);
    const { db } = await startTimes(host, 'deploy');
    const withNewImage = (status?: 'crash') => ({ ...checkout('v1'), ...serverFiles('v2', status) });

    const plan = await run({ plan: 'true' }, { files: withNewImage() });
    expect(plan.log).toContain('would replace web (its image changed)');
    expect(plan.log).not.toMatch(/(create|replace) db/);

    const failed = await run({}, { files: withNewImage('crash') }, 1);
    expect(failed.log).toMatch(/The service web exited with 3.*no database/s);
    expect(failed.host.rollback).toBe('done');
    await expect.poll(seen).toBe('v1 got \nbanner v1\nconf v1');
    expect(await data()).toBe('1\n2\n3\n4');

    await run({}, { files: withNewImage() });
    expect(await seen()).toBe('v2 got \nbanner v1\nconf v1');

    const secrets = 'DATABASE_URL=it\'s "a" $ecret #1';
    const third = await run({ secrets, env: 'SUFFIX=+' }, { files: checkout('v3') });
    expect(third.log).toContain('replace web (its image, variables and files changed)');
    expect(await seen()).toBe('v3+ got \nbanner v3\nconf v3');
    expect(await host.run('docker exec shop-web sh -c \'echo "$DATABASE_URL"\'')).toBe('it\'s "a" $ecret #1');
    expect((await run({ task: 'logs', secrets }, {})).log).toContain('starting v3 ***');

    await run({ task: 'configure', env: 'SUFFIX=!' }, {});
    expect(await seen()).toBe('v3! got \nbanner v3\nconf v3');
    const [first] = (await host.run('ls /srv/shop/releases')).split('\n');
    await run({ task: 'rollback, status', var: `to=${first}` }, {});
    expect(await seen()).toBe('v2 got \nbanner v1\nconf v1');

    expect(await data()).toBe('1\n2\n3\n4');
    expect((await startTimes(host, 'deploy')).db).toBe(db);
    expect(
      await host.run(
        "docker exec deploy-db-1 sh -c 'echo $PASSWORD'; cat /srv/shop/deploy/.env; find /srv/shop -name notes.txt",
      ),
    ).toBe('pa$word-of-host\nDB_PASSWORD=pa$$word-of-host');

    await run({ task: 'remove' }, {});
    expect(
      await host.run('docker ps -q; cat /srv/shop/deploy/uploads/a; docker volume ls -qf name=rows'),
    ).toBe('1\ndeploy_rows');
  }, 300_000);

  test('an nginx among the services follows the app with no depends_on, and a long job is named', async () => {
    await host.run(`cd "$(mktemp -d)"; cp -L --parents /usr/sbin/nginx $(ldd /usr/sbin/nginx | grep -o '/[^ ]*') .
      mkdir -p etc run var/lib/nginx var/log/nginx; echo root:x:0:0::/:/bin/sh >etc/passwd; echo root:x:0: >etc/group
      printf 'FROM ${BASE_IMAGE}\\nCOPY . /' | docker build -q -t front -f - .`);
    const files = (version: string, more: string) => ({
      ...serverFiles(version),
      'nginx.conf':
        'user root; daemon off; events {} http { server { location / { proxy_pass http://web:3000; } } }',
      'compose.yaml': `x-quick: &quick { init: true, stop_grace_period: 0s, healthcheck: { test: 'true', interval: 200ms } }
services:
  web: { <<: *quick, build: . }
  front:
    <<: *quick
    image: front
    pull_policy: never
    command: sh -c 'until ping -c 1 web; do [ $$((tries += 1)) -lt 20 ] || exit; sleep 0.5; done; /usr/sbin/nginx -c /nginx.conf'
    healthcheck: { test: 'wget -qO- 127.0.0.1', interval: 500ms, retries: 60 }
    ports: ['127.0.0.1:8090:80']
    volumes: ['./nginx.conf:/nginx.conf:ro']
  ${more}`,
    });
    const settings = { compose: 'compose.yaml', target: '~/news', health: 'http://127.0.0.1:8090/up' };
    const deploy = (...args: Parameters<typeof files>) =>
      ended(startOn([host], settings, { files: files(...args) }));

    const first = await deploy(
      'v1',
      `import: { <<: *quick, healthcheck: { disable: true }, image: '${BASE_IMAGE}', command: sleep 9999, restart: 'no' }`,
    );
    expect(first.log).toMatch(/The service import is still running.*its result is not known/);
    const { front } = await startTimes(host, 'news');
    // The next container of `web` gets the address that this frees.
    await host.run('docker rm -f news-import-1');
    expect((await deploy('v2', '')).log).toContain('reloaded nginx in front, because web has a new address');
    expect(await host.run('curl -sS 127.0.0.1:8090')).toBe('v2 got');
    expect((await startTimes(host, 'news')).front).toBe(front);
  }, 300_000);

  test('pins pulled images, runs a job before its dependents, and survives a cancel', async () => {
    const image = '127.0.0.1:5000/blog:latest';
    const publish = (version: string) =>
      host.run(`printf 'FROM ${BASE_IMAGE}\\nRUN echo ${version} >/version\\n' | docker build -q -t ${image} -
        docker push -q ${image}; docker rmi ${image}`);
    const files = (more = '') => ({
      'compose.yaml': `include: [jobs/migrate.yaml]
services:
  web:
    image: ${image}
    command: sh -c 'cat /state/schema /version /run/secrets/token >/state/seen; exec httpd -f'
    expose: [80]
    stop_grace_period: \${GRACE:-0s}
    healthcheck: { test: 'true', interval: 200ms }
    volumes: ['./state:/state']
    secrets: [token]
    depends_on: { migrate: { condition: service_completed_successfully } }
${more}
secrets: { token: { environment: TOKEN } }`,
      'jobs/migrate.yaml': `services:
  migrate: { image: '${image}', command: 'cp /version /state/schema', volumes: ['../state:/state'] }`,
    });
    const settings = { compose: 'compose.yaml', target: '~/blog', secrets: 'TOKEN=first-token' };
    const start = (more: Record<string, string>, invocation?: Invocation) =>
      startOn([host, runner], { ...settings, ...more }, invocation);
    const seen = () => host.run('cat /home/deployer/blog/state/seen');
    const extra = `  extra: { image: '${image}', command: httpd -f, stop_grace_period: 0s, healthcheck: { test: 'true', interval: 200ms } }`;
    const config = '{ version: 0.1, storage: { inmemory: {} }, http: { addr: "127.0.0.1:5000" } }';
    await host.run(`echo '${config}' >/etc/docker/registry/config.yml; systemctl start docker-registry`);
    await expect.poll(() => host.run('curl -fsS 127.0.0.1:5000/v2/')).toBe('{}');

    await publish('v1');
    await ended(start({ env: 'GRACE=5s' }, { files: files(extra) }));
    expect(await seen()).toBe('v1\nv1\nfirst-token');

    await publish('v2');
    const cancelled = start({}, { files: files() });
    await expect.poll(() => host.run('docker ps -a'), { timeout: 120_000 }).toMatch(/_blog-web-1/);
    cancelled.child.kill('SIGINT');
    await ended(cancelled, 130);
    // The run may have had no time for its rollback. The host starts the old container again by itself.
    const old =
      'docker ps -a --format "{{.Names}}" | grep blog-web; flock /home/deployer/blog/.salticid-up docker exec blog-web-1 cat /version';
    await expect.poll(() => host.run(old)).toBe('blog-web-1\nv1');

    await ended(start({ secrets: 'TOKEN=second-token' }, { files: files() }));
    expect(await seen()).toBe('v2\nv2\nsecond-token');
    expect(Object.keys(await startTimes(host, 'blog'))).toEqual(['web']);

    await ended(start({ task: 'rollback', secrets: '' }));
    expect(await seen()).toBe('v1\nv1\nfirst-token');

    // Nothing is pruned that a kept release needs, and the first image goes with its release.
    const tags = () => host.run("docker images --format '{{.Repository}}' | grep blog | wc -l");
    expect(await tags()).toBe('2');
    await host.run('cd /home/deployer/blog; cd releases; rm -r $(ls | tail -n +2)');
    await ended(start({ task: 'configure', env: 'GRACE=5s' }));
    expect(await tags()).toBe('1');
  }, 600_000);
});
