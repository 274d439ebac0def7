import { beforeAll, describe, expect, test } from 'vitest';
import {
  BASE_IMAGE,
  bootDockerHost,
  canBootDockerHosts,
  type DockerHost,
} from '../../support/docker-host.js';
import { runTask, startCli, startTask } from '../../support/program.js';
import { settingsFor } from '../../support/sshd.js';

let host: DockerHost;

const RECIPE = `import { compose, release, rollbackRelease } from 'salticid-ci/recipes';
const { PROJECT: project, MIGRATE: migrate } = process.env, path = '/home/deployer/' + project;
const up = (h) => h.within(path + '/current', () => compose(h, { project }).up());
task('deploy', (h) => release(h, { path, keep: 2, restart: () => up(h), prepare: async () => {
  await h.upload('app', '.');
  if (migrate) await compose(h, { project }).run('web', 'sh', '-c', migrate);
} }));
task('rollback', (h) => rollbackRelease(h, { path, restart: () => up(h) }));`;

const healthcheck = (check: string) => ({ test: check, interval: '200ms', retries: 3 });
/** A service that runs until it is stopped, and is healthy at once. */
const idle = {
  image: BASE_IMAGE,
  init: true,
  command: 'sleep 1d',
  network_mode: 'none',
  healthcheck: healthcheck('true'),
};

function start(
  project: string,
  services: object,
  { files = {}, task = 'deploy', migrate = '', env = '' } = {},
) {
  const app = Object.entries<string>({ 'compose.yaml': JSON.stringify({ services }), ...files });
  return startCli(
    { ...settingsFor(host), task, env },
    {
      recipe: RECIPE,
      files: Object.fromEntries(app.map(([name, text]) => [`app/${name}`, text])),
      env: { PROJECT: project, MIGRATE: migrate },
    },
  );
}

async function deploy(...args: Parameters<typeof start>) {
  const result = await start(...args).ended;
  expect(result.status, result.log).toBe(0);
  return result;
}

const inspect = (container: string, format: string) => host.docker('inspect', '--format', format, container);
const containers = (project: string) =>
  host.run(
    `docker ps -a --filter label=com.docker.compose.project=${project} --format '{{.Names}} {{.State}}' | sort`,
  );

describe.skipIf(!canBootDockerHosts)('compose() on a real engine', () => {
  beforeAll(async () => {
    // This store is the harder one for a rollback: an image's id there changes with its attestations.
    host = await bootDockerHost({ store: 'containerd' });
    await host.addBaseImage();
  });

  test('a deploy brings new code and mounted files, removes a service, and leaves the rest alone', async () => {
    const services = {
      web: { ...idle, image: undefined, build: '.' },
      file: { ...idle, volumes: ['./version:/version:ro'] },
      folder: { ...idle, volumes: ['./conf:/conf:ro'] },
      db: { ...idle, volumes: ['./fixed:/fixed:ro', './data:/data'] },
      job: { image: BASE_IMAGE, network_mode: 'none', command: 'true' },
      optional: { ...idle, profiles: ['tools'] },
    };
    const files = (version: string) => ({
      Dockerfile: `FROM ${BASE_IMAGE}\nCOPY version /`,
      version,
      'conf/version': version,
      fixed: 'the same',
    });
    const versions = () =>
      host.run(
        'docker exec a-web-1 cat /version; docker exec a-file-1 cat /version; docker exec a-folder-1 cat /conf/version',
      );

    await deploy('a', { ...services, old: idle }, { files: files('1') });
    const dbStartedAt = await inspect('a-db-1', '{{.State.StartedAt}}');
    // Neither a profile that is off nor another app with the same project name is a removed service.
    await host.run(`cd /home/deployer/a/current; docker compose -p a up -d optional
      cd "$(mktemp -d)"; echo '${JSON.stringify({ services: { other: idle } })}' >compose.yaml; docker compose -p a up -d`);

    const { log } = await deploy('a', services, { files: files('2') });
    expect(await versions()).toBe('222');
    expect(log).toContain('What db has written to /home/deployer/a/current/data is in an older copy');
    expect((await containers('a')).replace(/a-|-1| running/g, '').split('\n')).toEqual([
      'db',
      'file',
      'folder',
      'job exited',
      'optional',
      'other',
      'web',
    ]);

    // The record of the first release's images, in the form in which hosts have it.
    const stored = JSON.parse(
      await host.run('cat "$(ls /home/deployer/a/.compose-images/*.a.json | head -n 1)"'),
    );
    expect(stored.old).toEqual({ image: BASE_IMAGE, id: await inspect(BASE_IMAGE, '{{.Id}}') });

    await deploy('a', {}, { task: 'rollback' });
    expect(await versions()).toBe('111');
    expect(await containers('a')).toContain('a-old-1 running');
    expect(await inspect('a-db-1', '{{.State.StartedAt}}')).toBe(dbStartedAt);
  });

  test('a bad image is explained and rolled back, also when its tag comes from the run', async () => {
    await host.run(`docker tag ${BASE_IMAGE} b:good
      printf 'FROM ${BASE_IMAGE}\\nENV BAD=1' | docker build -q -t b:bad -`);
    const services = {
      web: {
        ...idle,
        image: 'b:${TAG}',
        command: ['sh', '-c', 'echo starting $$0; exec sleep 1d'],
        healthcheck: healthcheck('[ -z "$$BAD" ] || { echo no database; exit 7; }'),
        depends_on: { cache: { condition: 'service_healthy' } },
      },
      cache: { ...idle, image: 'b:${TAG}' },
      db: { ...idle, environment: { PRICE: '$$5' } },
    };
    await deploy('b', services, { env: 'TAG=good', migrate: 'true' });
    const dbId = await inspect('b-db-1', '{{.Id}}');
    const images = () =>
      host.run("docker inspect --format '{{.Config.Image}} {{.State.Status}}' b-web-1 b-cache-1");

    const migration = await start('b', services, { env: 'TAG=bad', migrate: 'echo no such table; exit 3' })
      .ended;
    expect(migration.host.error, migration.log).toMatchObject({ exitCode: 3, output: 'no such table' });
    expect(await images()).toBe('b:good running\nb:good running');

    const { host: report, log } = await start('b', services, { env: 'TAG=bad' }).ended;
    expect(report.error.message, log).toMatch(
      /^The service web is unhealthy.*\nIts health check exited with 7: no database\nIts log ends with:\nstarting sh$/,
    );
    expect(report.rollback, log).toBe('done');
    expect(await images()).toBe('b:good running\nb:good running');
    expect(await inspect('b-db-1', '{{.Id}}')).toBe(dbId);
  });

  test('a cancel or a lost link stops a migration, and a cancel during `up` leaves the old version running', async () => {
    // Once asked to stop, it stays until the test lets it go.
    const script =
      "trap 'touch /tmp/stopping' TERM; rm -f /tmp/stopping /tmp/go; until [ -e /tmp/go ]; do sleep 0.1; done";
    const web = (version: string) => ({
      web: { ...idle, command: ['sh', '-c', script], stop_grace_period: '5m', environment: { version } },
    });
    await deploy('c', web('1'));

    const migrating = start('c', web('2'), { migrate: "trap '' TERM; echo migrating; sleep 1d" });
    await expect.poll(() => migrating.printed.stdout).toMatch(/ migrating$/m);
    migrating.child.kill('SIGINT');
    expect((await migrating.ended).status).toBe(130);
    await expect.poll(() => containers('c')).toBe('c-web-1 running');

    const cutOff = start('c', web('2'), { migrate: "trap '' TERM; echo migrating; sleep 1d" });
    await expect.poll(() => cutOff.printed.stdout).toMatch(/ migrating$/m);
    await host.run('kill $(pgrep -u deployer sshd-session)');
    expect((await cutOff.ended).host.rollback).toBe('done');
    expect(await containers('c')).not.toMatch(/salticid-run-\w+ running/);

    // Without a rollback, the host alone must stop the container.
    const body = `await (await import('salticid-ci/recipes')).compose(h, { project: 'c', file: 'c/current/compose.yaml' })
      .run('web', 'sh', '-c', "trap '' TERM; echo migrating; sleep 1d");`;
    const alone = startTask(settingsFor(host), body);
    await expect.poll(() => alone.printed.stdout).toMatch(/ migrating$/m);
    alone.child.kill('SIGINT');
    await expect.poll(() => containers('c'), { interval: 200 }).toBe('c-web-1 running');

    const replacing = start('c', web('2'));
    await expect.poll(() => host.run('docker exec c-web-1 ls /tmp'), { interval: 200 }).toBe('stopping');
    replacing.child.kill('SIGINT');
    await expect.poll(() => host.run("pgrep -fc '^docker stop' || true"), { interval: 100 }).toBe('1');
    await host.run('docker exec c-web-1 touch /tmp/go || true');
    expect((await replacing.ended).status).toBe(130);
    await expect.poll(() => host.run("docker exec c-web-1 sh -c 'ls /tmp; echo $version' || true")).toBe('1');
    expect(await containers('c')).toBe('c-web-1 running');
  });

  test('failures say what to do, and Docker reads an env file exactly', async () => {
    const values = { A: ' it\'s "quoted" $HOME #1 \\', B: '', C: 'é=ü' };
    const job = { image: BASE_IMAGE, network_mode: 'none', command: ['sh', '-c', 'echo no schema; exit 4'] };
    const services = {
      job,
      idle: { ...idle, pull_policy: 'never' },
      web: { ...idle, depends_on: { job: { condition: 'service_completed_successfully' } } },
    };
    const body = `const { compose, writeEnv } = await import('salticid-ci/recipes'), why = (error) => error.message;
      await writeEnv(h, 'd.env', ${JSON.stringify(values)}, { format: 'docker' });
      await h.write('d.json', ${JSON.stringify(JSON.stringify({ services }))});
      await h.$\`touch closed.sock; chmod 0 closed.sock\`;
      const d = compose(h, { file: 'd.json', project: 'd' }), socket = (name) => ({ DOCKER_HOST: 'unix:///home/deployer/' + name });
      const answers = {
        env: await h.sh.docker('run', '--rm', '--network', 'none', '--env-file', 'd.env', '${BASE_IMAGE}', 'sh', '-c', 'printf "%s|" "$A" "$B" "$C"'),
        lines: await writeEnv(h, 'd.env', { KEY: 'a\\nb' }, { format: 'docker' }).catch(why),
        terminal: await h.$\`docker run --rm -it ${BASE_IMAGE} true\`.catch(why),
        denied: await h.withEnv(socket('closed.sock'), () => d.up()).catch(why),
        stopped: await h.withEnv(socket('absent.sock'), () => h.$\`docker ps\`).catch(why),
        dependency: await d.up('web').catch(why),
      };
      await d.pull('idle'); await d.up('idle'); await d.restart('idle'); await d.down();
      return answers;`;
    const { value, log } = await runTask(settingsFor(host), body);
    expect(value, log).toEqual({
      env: `${Object.values(values).join('|')}|`,
      lines: expect.stringContaining('KEY has a line break'),
      terminal: expect.stringContaining('Remove -t'),
      denied: expect.stringContaining('usermod -aG docker'),
      stopped: expect.stringContaining('The Docker engine does not answer'),
      dependency: expect.stringMatching(
        /^The service job exited with 4.*\nIts log ends with:\nno schema\n`docker compose/,
      ),
    });
    expect(await containers('d')).toBe('');
  });
});
