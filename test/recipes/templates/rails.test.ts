// The Rails template with Debian's Rails, Puma, Sidekiq, Redis and PostgreSQL, on a web host and a queue host.
import { describe, expect, test } from 'vitest';
import { hostStatuses } from '../../support/program.js';
import { freePort } from '../../support/sshd.js';
import { bootHost, canBootHosts, type SystemdHost } from '../../support/systemd-host.js';
import { makeRailsProject } from './projects/rails.js';
import { edit, PATIENTLY, siteOf, startRedis, template } from './site.js';

const PASSWORD = 'correct-horse';
const LOCAL_FILES = ['.env', '.git/HEAD', 'config/other.key', 'log/test.log', 'tmp/local', 'app/log/kept'];

async function startPostgres(host: SystemdHost) {
  const port = await freePort();
  await host.run(`version=$(ls /usr/lib/postgresql | tail -n 1)
    pg_createcluster $version shop --port ${port} -o listen_addresses=localhost -o ssl=off
    systemctl start postgresql@$version-shop; cd /
    runuser -u postgres -- psql -p ${port} -c "create user shop password '${PASSWORD}'" -c 'create database shop owner shop'`);
  const url = `postgres://shop:${PASSWORD}@127.0.0.1:${port}/shop`;
  return { url, query: (sql: string) => host.run(`psql ${url} -Atc "${sql}"`) };
}

describe.runIf(canBootHosts)('the rails template', { timeout: 1_200_000 }, () => {
  test('web and worker go live and back together, and a job finishes during a deploy', async () => {
    const [queue, web] = await Promise.all([bootHost({ frameworks: true }), bootHost({ frameworks: true })]);
    const [project, postgres, redis] = await Promise.all([
      makeRailsProject(web),
      startPostgres(queue),
      startRedis(queue),
    ]);
    // The queue comes first, so its worker already runs a release when the web host rejects that.
    const hosts = JSON.stringify([queue.address, web.address]);
    const roles = `role('queue', { hosts: ["${queue.address}"] }); role('web', { hosts: ["${web.address}"] });`;
    const recipe = edit(
      template('rails'),
      ['import { environment,', '$& role,'],
      ["app('app', {", `${roles}\n$&`],
      ["['web1.example.com'], user: 'deploy'", hosts],
      ['workers: { jobs: {', "webOn: 'web', $& on: 'queue',"],
      ["RAILS_ENV: 'production'", `$&, DATABASE_URL: '${postgres.url}', REDIS_URL: '${redis}'`],
      ["{ path: '/up' }", "{ path: '/', timeout: process.env.HEALTH_TIMEOUT ?? '5m' }"],
      ['`bundle install`', '`ruby link-gems.rb && bundle install --local`'],
    );
    const site = await siteOf('rails', recipe, queue, web);
    const notes = () => postgres.query("select string_agg(text, ', ' order by id) from notes");
    const expectLive = async (version: string) => {
      await postgres.query("delete from notes where text <> 'go'");
      expect(await site.visit()).toBe(`${version} by rails 200`);
      await site.visit('/enqueue');
      await expect.poll(notes, PATIENTLY).toBe(`go, ${version} started, ${version} finished`);
    };

    const local = Object.fromEntries(LOCAL_FILES.map((name) => [name, '']));
    const first = await site.run('deploy status', { files: { ...project('v1'), ...local } });
    await site.expectPage().toBe('v1 by rails 200');
    expect(await web.run(`cd /srv/rails/current; ls -d ${LOCAL_FILES.join(' ')} || true`)).toBe(
      'app/log/kept',
    );
    const services = "systemctl list-units --plain --no-legend --state=active 'rails*.service' | cut -c-6";
    expect([await queue.run(services), await web.run(services)]).toEqual(['rails.', 'rails@']);
    const [style] = (await site.visit('/style')).split(' ');

    await site.visit('/enqueue');
    await expect.poll(notes, PATIENTLY).toBe('v1 started');
    // The hosts keep their key. With this one, Rails could not read its credentials.
    const deploying = site.run('deploy', { files: { ...project('v2'), 'config/master.key': 'wrong' } });
    await Promise.race([
      deploying,
      expect.poll(() => queue.run('journalctl -u rails.jobs'), PATIENTLY).toContain('Shutting down'),
    ]);
    await postgres.query("insert into notes (text) values ('go')");
    const second = await deploying;
    expect(await notes()).toBe('v1 started, go, v1 finished');
    expect(second.log).toContain('vendor/bundle is a copy');
    expect(await site.visit(style)).toMatch(/^\.v1 \{\}\s+200$/);
    expect(await site.visit()).toBe('v2 by rails 200');

    const broken = await site.start('deploy', { files: project('broken'), env: { HEALTH_TIMEOUT: '20s' } });
    expect(hostStatuses(broken.report), broken.log).toEqual([
      `${queue.address} rolled-back, rollback done`,
      `${web.address} failed, rollback done`,
    ]);
    await expectLive('v2');

    const command = `command=bundle exec rails runner 'puts "#{Etc.getpwuid.name} sees #{Note.last.text}"'`;
    const back = await site.run('rollback rails.run status', { args: ['--var', command] });
    expect(back.log.match(/rails sees v2 finished/g), back.log).toHaveLength(1);
    await expectLive('v1');
    expect(first.log + second.log + broken.log + back.log).not.toContain(PASSWORD);
  });
});
