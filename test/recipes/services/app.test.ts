import { once } from 'node:events';
import { connect } from 'node:net';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startLoad } from '../../support/load.js';
import { hostStatuses } from '../../support/program.js';
import { recountAbove, startRoundTripCounter } from '../../support/round-trips.js';
import { freePort } from '../../support/sshd.js';
import { bootHost, canBootHosts, type SystemdHost } from '../../support/systemd-host.js';
import { get, shop, twoPorts } from './shop.js';

const subjectsOf = ({ plan }) => plan.map(({ subject }) => subject).join('\n');

describe.runIf(canBootHosts)('an app on one host', { timeout: 400_000 }, () => {
  let host: SystemdHost;
  const apps: Record<string, ReturnType<typeof shop> & { port: number; ports: number[]; options: string }> =
    {};
  const running = (name: string) =>
    host.run(`systemctl list-units --plain --no-legend --state=active,activating '${name}@*' | wc -l`);

  beforeAll(async () => {
    host = await bootHost();
    for (const proxy of ['nginx', 'caddy']) {
      const [port, ports] = [await freePort(), await twoPorts()];
      const options = `ports: [${ports}], proxy: ${proxy}({ listen: '127.0.0.1:${port}' })`;
      apps[proxy] = { ...shop(`on-${proxy}`, [host], options), port, ports, options };
    }
  });

  const firstDeploys: Record<string, ReturnType<(typeof apps)[string]['run']>> = {};
  /** Sets an app up with its first release, unless an earlier test has done so. */
  const deployFirst = (proxy: string) =>
    (firstDeploys[proxy] ??= apps[proxy].run('setup deploy setup', {
      version: 'v1',
      env: { SUFFIX: ' as first set' },
    }));
  const deployBoth = () => Promise.all(Object.keys(apps).map(deployFirst));

  const plan = (proxy: string, tasks: string) =>
    apps[proxy].run(tasks, { version: 'planned', args: ['--plan'] });
  const listing = () => host.run(`find /etc /srv /home /tmp /var/lib/dpkg -printf '%p %T@ %C@\\n'`);

  test('on a fresh host, a plan names the packages, the unit and the release, and changes nothing', async () => {
    const before = await listing();
    const [alone, ...plans] = await Promise.all([
      plan('nginx', 'deploy'),
      plan('nginx', 'setup deploy'),
      plan('caddy', 'setup deploy'),
    ]);
    expect(await listing()).toBe(before);
    expect(alone.host.error.message).toContain('Run on-nginx.setup first.');
    for (const { report, log } of plans) {
      expect(report.plan, log).toEqual({ hasChanges: true, isComplete: true });
      expect(subjectsOf(report.hosts[0])).toMatch(
        /@\.service\n[^]*^install (?:nginx|caddy)[^]*, the first one\nstart release \d+ on port[^]*switch the proxy/m,
      );
      expect(log).not.toMatch(/would run a script|set -- (?:nginx|caddy)/);
    }
  });

  // Both run at once, because they mostly wait. One installation must then wait for the other's lock.
  test('behind nginx and behind Caddy, it is set up, and no release or rollback loses a request', async () => {
    await Promise.all([releaseUnderLoad('nginx'), releaseUnderLoad('caddy')]);
  });

  async function releaseUnderLoad(proxy: string) {
    const { run, port } = apps[proxy];
    const first = await deployFirst(proxy);
    expect(first.status, first.log).toBe(0);
    expect(first.host.tasks.map(({ value }) => value.changed)).toEqual([true, undefined, false]);
    expect(first.log).toContain('was already set up: nothing changed');

    const load = startLoad(port);
    const good = await run('deploy', { version: 'v2' });
    expect(good.status, good.log).toBe(0);
    await load.answerFrom('v2');

    const unhealthy = await run('deploy', { version: 'v3', kind: 'answers 500' });

    expect(hostStatuses(unhealthy.report), unhealthy.log).toEqual([`${host.address} failed, rollback done`]);
    expect(unhealthy.host.error.message).toMatch(/HTTP 500[^]*starting v3/);
    const crashing = await run('deploy', { version: 'v4', kind: 'crashes' });
    expect(hostStatuses(crashing.report), crashing.log).toEqual([`${host.address} failed, rollback done`]);
    expect(crashing.log).toContain('Error: no database');

    const back = await run('rollback restart status');

    expect(back.status, back.log).toBe(0);
    expect(back.host.facts).toMatchObject({ release: first.host.facts.release, health: 'healthy' });
    await load.answerFrom('v1 as first set');
    expect(await load.stop()).toEqual({ lost: [], answeredBy: ['v1 as first set', 'v2'] });
    expect(await running(`on-${proxy}`)).toBe('1');
  }

  test('on a deployed host, a plan finds nothing to set up, and names the release that would be replaced', async () => {
    await deployBoth();
    const before = await listing();
    const [deploy, twoTasks, ...setups] = await Promise.all([
      plan('nginx', 'deploy'),
      plan('caddy', 'deploy restart'),
      plan('nginx', 'setup status'),
      plan('caddy', 'setup status'),
    ]);
    expect(await listing()).toBe(before);
    for (const { host: planned, log } of setups)
      expect(planned, log).toMatchObject({ plan: [], facts: { health: 'healthy' } });
    expect(twoTasks.report.plan.isComplete, twoTasks.log).toBe(true);
    expect(twoTasks.log).not.toContain('unfinished run');
    expect(deploy.report.plan.isComplete, deploy.log).toBe(true);
    expect(subjectsOf(deploy.host)).toMatch(
      new RegExp(`in place of ${deploy.host.facts.release}[^]*stop the service on port`),
    );
    expect(deploy.log).toMatch(
      /would change \S+server\.js[^]*starting planned[^]*salticid-env \(changes SUFFIX\)/,
    );
  });

  test('a killed run leaves the site up, also across a reboot, and the next run tidies up', async () => {
    await deployBoth();
    const { run, start, port } = apps.nginx;
    const killed = start('deploy', { version: 'v5', kind: 'hangs' });
    await expect.poll(() => killed.printed.stdout).toMatch(/start release \d+ on port/);
    killed.child.kill('SIGKILL');
    await killed.ended;
    const status = await run('status', { args: ['--lock-wait', '1m'] });
    expect(status.host.error.message).toMatch(/never passed here[^]*Requests go to release/);
    expect(status.host.facts.health).toBe('healthy');

    await host.reboot();
    for (const app of Object.values(apps))
      await expect.poll(() => get(app.port).catch(String)).toBe('200 v1 as first set got ');

    // This run must go back to v1, and not to the release that the killed run left in `current`.
    const load = startLoad(port);
    const failed = await run('deploy', { version: 'v6', kind: 'crashes' });
    expect(failed.host.rollback, failed.log).toBe('done');

    const again = start('deploy', { version: 'v5', kind: 'hangs' });
    await expect.poll(() => again.printed.stdout).toMatch(/start release \d+ on port/);
    again.child.kill('SIGKILL');
    await again.ended;
    const { release } = failed.host.facts;
    await host.run(`cd /srv/on-nginx/releases/${release}
      printf 'v1.0\\r\\nmore' >VERSION; ln -sf VERSION REVISION`);
    const restarted = await run('restart', { args: ['--lock-wait', '1m'] });
    expect(restarted.host.facts, restarted.log).toMatchObject({ release, revision: 'v1.0' });

    // Killed after the switch, while the old process finishes its requests.
    const late = start('deploy', { version: 'v7' });
    await expect.poll(() => late.printed.stdout).toContain('switch the proxy');
    late.child.kill('SIGKILL');
    await late.ended;
    await load.answerFrom('v7');
    const next = await run('deploy status', { version: 'v8', args: ['--lock-wait', '1m'] });
    expect(next.status, next.log).toBe(0);
    await load.answerFrom('v8');
    expect(await load.stop()).toEqual({ lost: [], answeredBy: ['v1 as first set', 'v7', 'v8'] });
    expect(await running('on-nginx')).toBe('1');
  });

  test('a later deploy takes 27 round trips, and a setup that changes nothing adds at most 4', async () => {
    await deployFirst('nginx');
    const count = async (tasks: string) => {
      const counter = await startRoundTripCounter(host);
      const { status, log } = await shop('on-nginx', [{ ...host, ...counter }], apps.nginx.options).run(
        tasks,
      );
      expect(status, log).toBe(0);
      return counter.roundTrips();
    };
    expect(await recountAbove(27, () => count('deploy'))).toBeLessThanOrEqual(27);
    expect(await recountAbove(31, () => count('setup deploy'))).toBeLessThanOrEqual(31);
    expect(await running('on-nginx')).toBe('1');
  });

  test('a stop that is refused fails under its own step, and a slow one is awaited and runs once', async () => {
    await deployFirst('caddy');
    const { run } = apps.caddy;
    const unit = await host.run(`systemctl list-units --plain --no-legend 'on-caddy@*' | cut -d' ' -f1`);
    const folder = `/etc/systemd/system/${unit}.d`;
    const dropIn = (text: string) =>
      host.run(`mkdir -p ${folder}; printf '${text}' >${folder}/stop.conf; systemctl daemon-reload`);
    onTestFinished(async () => {
      await dropIn('');
    });

    await dropIn('[Unit]\\nRefuseManualStop=yes');
    const refused = await run('deploy', { version: 'v2' });
    expect(refused.host.error?.message, refused.log).toMatch(/was not stopped\.\n.*refused/);
    expect(await host.run(`systemctl is-enabled ${unit}`)).toBe('enabled');

    const stops = '/srv/on-caddy/shared/stops';
    await dropIn(`[Service]\\nExecStop=/bin/sh -c "echo began >>${stops}; sleep 3; echo ended >>${stops}"`);
    const slow = await run('restart');
    expect(slow.status, slow.log).toBe(0);
    expect(
      await host.run(`cat ${stops}; systemctl is-active ${unit} || systemctl is-enabled ${unit} || true`),
    ).toBe('began\nended\ninactive\ndisabled');
  });

  test.each([
    ['stream is closed when the wait ends, with no advice to wait longer', ['/', '/600000'], true],
    ['request is cut when the wait ends, with that advice', ['/600000'], false],
  ])('an open %s', async (_, paths, isStream) => {
    await deployFirst('caddy');
    const port = await host.run(
      `systemctl list-units --plain --no-legend 'on-caddy@*' | grep -oP '@\\K\\d+(?=\\.)'`,
    );
    // A stream has had an answer and stays open. A request has had none.
    const socket = connect(Number(port), '127.0.0.1').on('error', () => undefined);
    onTestFinished(() => void socket.destroy());
    socket.write(paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: shop\r\n\r\n`).join(''));
    await once(socket, isStream ? 'data' : 'connect');
    const { status, log } = await shop(
      'on-caddy',
      [host],
      `${apps.caddy.options}, drainTimeout: '100ms'`,
    ).run('restart');
    expect(status, log).toBe(0);
    expect(log.includes(`closing the open streams on port ${port}`), log).toBe(isStream);
    expect(log.includes('raise drainTimeout'), log).toBe(!isStream);
    expect(await running('on-caddy')).toBe('1');
  });

  test('logs shows the journal, and follows it into the next process', async () => {
    await deployFirst('caddy');
    const { start } = apps.caddy;
    const logs = start('logs', { args: ['--var', 'follow=true'] });
    await expect.poll(() => logs.printed.stdout).toContain('starting v1');
    await host.run(`systemctl restart 'on-caddy@*'`);
    await expect.poll(() => logs.printed.stdout).toContain('Stopping on-caddy@');
    logs.child.kill('SIGINT');
    expect((await logs.ended).status).toBe(130);
  });

  test('it refuses a host that is not set up, ports that are taken, and a change of ports while it runs', async () => {
    await deployFirst('nginx');
    const { ports, port } = apps.nginx;
    const messageOf = async (name: string, options: string, task: string) =>
      (await shop(name, [host], options).run(task)).host.error?.message;
    expect(await messageOf('blog', `ports: [${await twoPorts()}]`, 'deploy')).toContain(
      'Run blog.setup first.',
    );
    expect(await messageOf('blog', `ports: [1, ${ports[0]}]`, 'setup')).toContain('Give blog other ports.');
    expect(await messageOf('on-nginx', `ports: [${ports.toReversed()}]`, 'setup')).toContain('cannot change');
    // nginx answers on this port, and would pass the health check.
    expect(await messageOf('blog', `ports: [${port}, 1]`, 'setup deploy')).toContain(
      `Another program listens on port ${port}.`,
    );
    expect(await host.run('ls /srv/blog')).not.toContain('current');
  });
});
