// An app's workers, jobs, commands, assets and account, on real systemd.
import { beforeAll, describe, expect, test } from 'vitest';
import { cli, hostStatuses, startCli } from '../../support/program.js';
import { settingsFor } from '../../support/sshd.js';
import { bootHost, canBootHosts, type SystemdHost } from '../../support/systemd-host.js';
import { CALENDAR_EVENTS, NOT_TIMES } from '../app/calendar-events.js';
import { get, twoPorts } from './shop.js';

/** Notes each start and signal in a shared file. While the file `busy` exists, it is in the middle of a job. */
const worker = (version: string) => `const fs = require('node:fs');
const note = (text) => fs.appendFileSync('data/events', '${version} ' + text + '\\n');
if ('${version}' === 'crashes') throw new Error('no queue');
let isStopping = false;
require('node:child_process').spawn('sleep', ['600']).on('exit', () => note('lost its child'));
process.on('SIGTERM', () => { isStopping = true; note('got SIGTERM'); });
note('started with ' + process.env.COLOUR);
setInterval(() => { if (isStopping && !fs.existsSync('data/busy')) { note('finished'); process.exit(); } }, 50);`;

/** Answers with a file's content, or with `?write`, creates it. Any error is a 404. */
const FILE_SERVER = `const fs = require('node:fs');
require('node:http').createServer(({ url }, response) => {
  const [path, write] = decodeURI(url.slice(1)).split('?');
  try { response.end(write ? fs.appendFileSync(path, '') : path && fs.readFileSync(path)); }
  catch { response.writeHead(404).end(); }
}).listen(process.env.PORT, '127.0.0.1');`;

describe.runIf(canBootHosts)('the processes of an app', { timeout: 400_000 }, () => {
  let host: SystemdHost;
  beforeAll(async () => {
    host = await bootHost();
  });

  const invocation = (name: string, tasks: string, options: string, files = {}, args: string[] = []) =>
    [
      { ...settingsFor(host), hosts: undefined, task: tasks.replace(/\S+/g, `${name}.$&`) },
      {
        recipe: `import { app } from 'salticid-ci/recipes'; role('${name}', { hosts: '${host.address}' });
          app('${name}', { path: '/srv/${name}', source: 'dist', shared: ['data/'], ${options} });`,
        files,
        args,
      },
    ] as const;
  const run = (...args: Parameters<typeof invocation>) => cli(...invocation(...args));

  test('workers and jobs go live with a release and back with it, and outlast a reboot', async () => {
    const events = () => host.run('cat /srv/queue/shared/data/events');
    const units = () =>
      host.run(`systemctl list-units --plain --no-legend --state=active 'queue.*' | cut -d' ' -f1`);
    const job = `schedule: { report: { run: 'echo "$COLOUR $PWD" >data/report; exit 3', at: '*:*:0/2' } }`;
    // The shell stays the main process, as under npm.
    const options = (colour: string, more = job) =>
      `env: { COLOUR: '${colour}' }, workers: { mail: { start: 'cd . && node worker.js; true', stopTimeout: '5m' } }, ${more}`;
    const version = (name: string) => ({ 'dist/worker.js': worker(name) });
    const first = await run('queue', 'setup deploy', options('red'), version('v1'));
    expect(first.status, first.log).toBe(0);
    const { release } = first.host.facts;
    await expect
      .poll(() => host.run('cat /srv/queue/shared/data/report || true'))
      .toBe(`red /srv/queue/releases/${release}`);

    const crashing = await run('queue', 'deploy', options('blue'), version('crashes'));
    expect(hostStatuses(crashing.report), crashing.log).toEqual([`${host.address} failed, rollback done`]);
    expect(crashing.host.error.message).toMatch(/The worker queue.mail.service exited[^]*no queue/);

    await host.run('touch /srv/queue/shared/data/busy; : >/srv/queue/shared/data/events');
    const deploying = startCli(...invocation('queue', 'deploy', options('green', ''), version('v2')));
    await expect.poll(events).toBe('v1 got SIGTERM');
    await expect.poll(() => host.run('systemctl show -p SubState --value queue.mail')).toBe('stop-post');
    await host.run('rm /srv/queue/shared/data/busy');
    const second = await deploying.ended;
    expect(second.status, second.log).toBe(0);
    expect(await events()).toBe('v1 got SIGTERM\nv1 finished\nv2 started with green');
    expect(await units()).toBe('queue.mail.service');

    const back = await run('queue', 'rollback run', options('none', ''), {}, [
      '--var',
      'command=echo "$COLOUR in $PWD"',
    ]);
    expect(back.log).toContain(`red in /srv/queue/releases/${release}`);
    await expect
      .poll(() => host.run('cat /var/lib/salticid/queue.report.result || true'))
      .toContain('exit-code');
    await host.reboot();
    await expect.poll(units).toBe('queue.mail.service\nqueue.report.timer');
    const status = await run('queue', 'status logs', options('none'), {}, [
      '--var',
      'process=report',
      '--var',
      'since=1h',
    ]);
    expect(status.status, status.log).toBe(0);
    expect(status.host.facts).toMatchObject({
      'process mail': 'active',
      'process report': expect.stringMatching(
        /^active, last failed \(exit-code\) at .*, (?:next at \w|running now)/,
      ),
    });
    expect(status.log).toContain('queue.report.service: Failed with result');
    expect(status.log).not.toContain('queue.mail.service');

    const removed = await run('queue', 'remove remove', options('none'));
    expect(removed.status, removed.log).toBe(0);
    expect(
      await host.run(
        `find /etc/systemd /var/lib -name '*queue.*'; ls -A /srv/queue; ls /srv/queue/shared/data`,
      ),
    ).toBe('.salticid-owner\nshared\nevents\nreport');
  });

  test('an app with a user of its own is kept from other files, and serves the assets of the kept releases', async () => {
    const ports = await twoPorts();
    const options = `user: 'gallery', keep: 2, assets: 'public/assets', start: 'node server.js', ports: [${ports}],
      migrate: (h, release) => release.run('id -un >data/migrated')`;
    const deploy = async (tasks: string, version: string) => {
      const files = { 'dist/server.js': FILE_SERVER, [`dist/public/assets/a b/${version}.js`]: version };
      const { status, log } = await run('gallery', tasks, options, files);
      expect(status, log).toBe(0);
    };
    const can = async (path: string) => (await get(ports[0], `/${path}`)).startsWith('200');
    const served = async () => {
      const answers = await Promise.all([1, 2, 3].map((n) => get(ports[0], `/public/assets/a b/v${n}.js`)));
      return answers.filter((answer) => answer.startsWith('200')).join(', ');
    };
    await host.run(
      'mkdir -p /srv/other; echo x >/srv/other/file; chmod 755 ~deployer; echo x >~deployer/file',
    );

    await deploy('setup deploy', 'v1');
    expect(await host.run('cat /srv/gallery/shared/data/migrated')).toBe('gallery');
    const paths = ['data/upload?write', 'server.js?write', '/srv/other/file', '/home/deployer/file'];
    expect(await Promise.all(paths.map(can))).toEqual([true, false, false, false]);
    expect(await host.run(`runuser -u nobody -- ls /srv/gallery 2>&1 || true`)).toContain(
      'Permission denied',
    );
    await deploy('deploy', 'v2');
    expect(await served()).toBe('200 v1, 200 v2');
    await deploy('deploy', 'v3');
    expect(await served()).toBe('200 v2, 200 v3');
    await deploy('rollback', '');
    expect(await served()).toBe('200 v2, 200 v3');

    const removed = await run('gallery', 'remove', options, {}, ['--var', 'data=delete']);
    expect(removed.status, removed.log).toBe(0);
    expect(
      await host.run(
        'getent passwd gallery || true; ls -d /srv/gallery /etc/systemd/system/gallery* 2>/dev/null || true',
      ),
    ).toBe('');
  });

  test('configure keeps the commands, and new times fire no job', async () => {
    const files = { 'dist/worker.js': worker('v1') };
    const options = (colour: string, at: string, more = '') =>
      `env: { COLOUR: '${colour}' }, schedule: { bill: { run: 'touch data/billed', at: '${at}' } },
      workers: { mail: { start: 'node worker.js' }, ${more} }`;
    const first = await run('post', 'setup deploy', options('red', '2099-01-01'), files);
    expect(first.status, first.log).toBe(0);
    await host.run(
      'touch -d 2020-01-01 /var/lib/systemd/timers/stamp-post.bill.timer; systemctl restart post.bill.timer',
    );
    const configured = await run(
      'post',
      'configure status',
      options('blue', 'yearly', `other: { start: 'false' }`),
    );
    expect(configured.status, configured.log).toBe(0);
    expect(await host.run('tail -n 1 /srv/post/shared/data/events')).toBe('v1 started with blue');
    expect(configured.host.facts['process bill']).toContain('2099-01-01');

    const rescheduled = await run('post', 'deploy status', options('blue', 'yearly'), files);
    expect(rescheduled.host.facts['process bill'], rescheduled.log).toContain('has not run yet, next at');
  });

  test('it refuses a changed path, another environment, and to remove what it never made, but takes a new user', async () => {
    const ports = await twoPorts();
    const inEnvironment = (environment: string, task: string, path = '/srv/wiki', more = '') =>
      cli(
        { ...settingsFor(host), hosts: undefined, group: environment, task: task.replace(/\S+/g, 'wiki.$&') },
        {
          recipe: `import { environment } from 'salticid-ci'; import { app } from 'salticid-ci/recipes';
            for (const name of ['production', 'preview']) environment(name, { hosts: '${host.address}', roles: 'wiki' });
            app('wiki', { path: '${path}', source: 'dist', start: 'node server.js', ports: [${ports}], ${more} });`,
          files: { 'dist/server.js': FILE_SERVER },
        },
      );
    await host.run('mkdir -p /srv/theirs/releases/1');
    const first = await inEnvironment('production', 'setup deploy');
    expect(first.status, first.log).toBe(0);
    const [moved, theirs] = [
      await inEnvironment('production', 'deploy', '/srv/theirs'),
      await inEnvironment('production', 'remove', '/srv/theirs'),
    ];
    expect(moved.host.error.message).toContain('not set up on this host for the path /srv/theirs');
    expect(theirs.log).toContain('nothing changed');
    for (const task of ['setup', 'deploy', 'remove'])
      expect((await inEnvironment('preview', task)).host.error.message).toContain(
        'is the app of the environment production',
      );
    expect([await host.run('ls /srv/theirs/releases'), await get(ports[0])]).toEqual(['1', '200 ']);

    // The live release gets the new account at its next start, which may come before any deploy.
    const withUser = (task: string) => inEnvironment('production', task, '/srv/wiki', "user: 'wiki'");
    expect((await withUser('deploy')).host.error.message).toContain(
      'for the user wiki. Run wiki.setup first.',
    );
    const setUp = await withUser('setup');
    expect(setUp.status, setUp.log).toBe(0);
    await host.run(`systemctl restart wiki@${ports[0]}`);
    const uid = await host.run('id -u wiki');
    await expect.poll(() => get(ports[0], '//proc/self/status').catch(String)).toContain(`Uid:\t${uid}\t`);
  });

  test('systemd agrees with what a recipe may give as a time', async () => {
    const verdicts = [...CALENDAR_EVENTS, ...NOT_TIMES].map(
      (event) => `! systemd-analyze calendar '${event}' >/dev/null 2>&1 || echo '${event}'`,
    );
    expect((await host.run(verdicts.join('\n'))).split('\n')).toEqual(CALENDAR_EVENTS);
  });
});
