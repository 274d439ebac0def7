// An app on two hosts: preparing both at once, and a drain that does not hold up the next batch.
import { once } from 'node:events';
import { connect } from 'node:net';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hostStatuses } from '../../support/program.js';
import { freePort } from '../../support/sshd.js';
import { bootHost, canBootHosts, type SystemdHost } from '../../support/systemd-host.js';
import { get, shop, twoPorts } from './shop.js';

describe.runIf(canBootHosts)('an app on two hosts', { timeout: 400_000 }, () => {
  let hosts: SystemdHost[];
  beforeAll(async () => {
    hosts = await Promise.all([bootHost(), bootHost()]);
  });

  test('both are prepared before one switches, and an open request holds up neither a batch nor a rollback', async () => {
    const listen = [await freePort(), await freePort()];
    const ports = [await twoPorts(), await twoPorts()];
    const declarations = hosts.map(
      ({ address }, i) =>
        `host('web${i + 1}', { address: '${address}', roles: 'shop', vars: { ports: [${ports[i]}], listen: ${listen[i]} } });`,
    );
    const options = `prepareFirst: true, drainTimeout: '10m', ports: (h) => h.vars.ports,
      proxy: nginx({ listen: (h) => '127.0.0.1:' + h.vars.listen }),
      prepare: (h) => h.$\`[ \${h.name} != \${process.env.BAD_BUILD ?? ''} ]\`,
      migrate: (h) => h.log('migrating'),
      schedule: { report: { run: 'true', at: 'yearly' } }`;
    const { run, start } = shop('shop', hosts, options, declarations.join('\n'));
    const versions = () => Promise.all(listen.map(async (port) => (await get(port)).split(' ')[1]));
    const count = (pattern: string) =>
      Promise.all(
        hosts.map((host) =>
          host.run(`systemctl list-units --plain --no-legend --state=active '${pattern}' | wc -l`),
        ),
      );
    const first = await run('setup deploy', { version: 'v1' });
    expect(first.status, first.log).toBe(0);
    expect(first.log.match(/migrating/g)).toHaveLength(1);
    expect(await count('shop.report.timer')).toEqual(['1', '0']);

    const broken = await run('deploy', { version: 'v2', env: { BAD_BUILD: 'web2' } });
    expect(broken.status).toBe(1);
    expect(broken.log).not.toMatch(/migrating|switch to release/);

    // The service waits for the milliseconds in the path, so this request stays open until the test ends it.
    const socket = connect(listen[0], '127.0.0.1');
    onTestFinished(() => void socket.destroy());
    socket.write('GET /600000 HTTP/1.1\r\nHost: shop\r\n\r\n');
    await once(socket, 'connect');
    const isOpen = `ss -tnH state established '( sport = :${ports[0][0]} or sport = :${ports[0][1]} )' | wc -l`;
    await expect.poll(() => hosts[0].run(isOpen)).toBe('1');

    const crashing = await run('deploy', { version: 'v3', env: { CRASH_ON: 'web2' } });
    expect(hostStatuses(crashing.report), crashing.log).toEqual([
      'web1 rolled-back, rollback done',
      'web2 failed, rollback done',
    ]);
    expect([await versions(), await count('shop@*'), await hosts[0].run(isOpen)]).toEqual([
      ['v1', 'v1'],
      ['1', '1'],
      '1',
    ]);

    const deploying = start('deploy', { version: 'v4' });
    await expect.poll(versions).toEqual(['v4', 'v4']);
    expect((await count('shop@*'))[0]).toBe('2');
    socket.destroy();
    const { status, log } = await deploying.ended;
    expect(status, log).toBe(0);
    expect(await count('shop@*')).toEqual(['1', '1']);
  });
});
