import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { startLoad } from '../../support/load.js';
import { hostStatuses, runTask } from '../../support/program.js';
import { freePort, settingsFor } from '../../support/sshd.js';
import { bootHost, canBootHosts, type SystemdHost } from '../../support/systemd-host.js';
import { shop, twoPorts } from './shop.js';

describe.runIf(canBootHosts)('three hosts behind HAProxy', { timeout: 400_000 }, () => {
  let hosts: SystemdHost[];
  let port: number;
  let ports: number[][];
  let declarations: string;
  const imports =
    "import { drain, ensureFile, ensurePackages, haproxy, systemd } from 'salticid-ci/recipes';";
  const runOn = (host: string, body: string) =>
    runTask({ ...settingsFor(...hosts), hosts: host }, body, {
      recipe: `${imports} role('shop'); ${declarations}`,
    });

  beforeAll(async () => {
    hosts = await Promise.all([bootHost(), bootHost(), bootHost()]);
    port = await freePort();
    ports = [await twoPorts(), await twoPorts(), await twoPorts()];
    declarations = hosts
      .map(
        ({ address }, i) =>
          `host('web${i + 1}', { address: '${address}', roles: 'shop', vars: { ports: [${ports[i]}] } });`,
      )
      .join('\n');
    await setUpHaproxy();
  }, 400_000);

  // Each test starts with all servers in the balancer.
  beforeEach(async () => {
    for (const name of ['web1', 'web2', 'web3']) await askHaproxy(`set server web/${name} state ready`);
  });

  async function setUpHaproxy() {
    // No retries and no health checks: only draining keeps requests from a host that is restarting.
    const config = `global
  stats socket /run/haproxy/admin.sock mode 660 level admin
defaults
  mode http
  retries 0
  timeout connect 1m
  timeout client 1m
  timeout server 1m
frontend web
  bind 127.0.0.1:${port}
  default_backend web
backend web
  balance roundrobin
${ports.map(([first], i) => `  server web${i + 1} 127.0.0.1:${first}\n`).join('')}`;
    const { status, log } = await runOn(
      'web1',
      `await h.sudo(async () => {
        await ensurePackages(h, ['haproxy']);
        await ensureFile(h, '/etc/haproxy/haproxy.cfg', \`${config}\`, { validate: 'haproxy -c -f' });
        await systemd(h, 'haproxy').restart();
      });`,
    );
    expect(status, log).toBe(0);
  }

  test('no release or rollback loses a request', async () => {
    const options = "ports: (h) => h.vars.ports, balancer: haproxy({ on: 'web1', backend: 'web' })";
    const { run } = shop('shop', hosts, options, declarations);
    const first = await run('setup deploy', { version: 'v1', args: ['--batch', '3'] });
    expect(first.status, first.log).toBe(0);

    const load = startLoad(port);
    const good = await run('deploy', { version: 'v2' });
    expect(good.status, good.log).toBe(0);
    await load.answerFrom('v2');
    const unhealthy = await run('deploy', { version: 'v3', kind: 'answers 500' });
    expect(hostStatuses(unhealthy.report)).toEqual([
      'web1 failed, rollback done',
      'web2 skipped',
      'web3 skipped',
    ]);
    // The canary passes, so it must be drained again for its rollback.
    const crashing = await run('deploy', { version: 'v4', env: { CRASH_ON: 'web2' } });
    expect(hostStatuses(crashing.report), crashing.log).toEqual([
      'web1 rolled-back, rollback done',
      'web2 failed, rollback done',
      'web3 skipped',
    ]);
    const planned = await run('rollback', { args: ['--plan'] });
    for (const host of planned.report.hosts)
      expect(host.plan.map(({ subject }) => subject).join('\n'), planned.log).toMatch(
        /^switch back to release \d+, in place of \d+$[^]*^drain web\/web\d in HAProxy$[^]*^enable web\/web\d in HAProxy$/m,
      );
    const back = await run('rollback status');
    expect(back.status, back.log).toBe(0);
    await load.answerFrom('v1');
    expect(await load.stop()).toEqual({ lost: [], answeredBy: ['v1', 'v2', 'v4'] });
    expect(await states()).toEqual(['no check', 'no check', 'no check']);
  });

  test('a host whose block fails comes back only after a rollback that succeeded', async () => {
    const { report, log } = await runOn(
      'web1,web2,web3',
      `await drain(h, haproxy({ on: 'web1', backend: 'web' }), async () => {
        if (h.name === 'web1') h.undo(() => h.$\`true\`);
        if (h.name === 'web2') h.undo(() => h.$\`false\`);
        await h.$\`false\`;
      });`,
    );
    expect(hostStatuses(report)).toEqual([
      'web1 failed, rollback done',
      'web2 failed, rollback failed',
      'web3 failed',
    ]);
    expect(await states()).toEqual(['no check', 'MAINT', 'MAINT']);
    expect(log).toContain('web3 stays out of the balancer');
  });

  test('a wrong server, backend or socket is named, and the block does not run', async () => {
    const { value, log } = await runOn(
      'web1',
      `const attempt = (options) => drain(h, haproxy({ backend: 'web', ...options }), () => 'ran').catch((error) => error.message);
      return [await attempt({ server: 'web9' }), await attempt({ backend: 'api' }), await attempt({ socket: '/run/none.sock' })];`,
    );
    expect(value, log).toEqual([
      'HAProxy has no server web9 in the backend web. Set the server option to one of web1, web2, web3.',
      'HAProxy has no server web1 in the backend api. Check the backend option.',
      expect.stringContaining('Cannot reach HAProxy at /run/none.sock'),
    ]);
  });

  function askHaproxy(command: string) {
    const ask = String.raw`$s = IO::Socket::UNIX->new("/run/haproxy/admin.sock"); print $s "${command}\n"; print <$s>`;
    return hosts[0].run(`perl -MIO::Socket -e '${ask}'`);
  }

  async function states() {
    const rows = (await askHaproxy('show stat -1 4 -1')).split('\n').filter((row) => row.startsWith('web'));
    return rows.map((row) => row.split(',')[17]);
  }
});
