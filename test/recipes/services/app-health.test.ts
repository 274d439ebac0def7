// What makes a release of an app healthy, on real systemd.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { cli, hostStatuses } from '../../support/program.js';
import { freePort, settingsFor } from '../../support/sshd.js';
import { bootHost, canBootHosts, type SystemdHost } from '../../support/systemd-host.js';
import { get, serverSource, twoPorts } from './shop.js';

/** `answer` is the body of a function of `request`, which returns a status. */
const server = (answer: string, port = 'process.env.PORT') => ({
  'dist/server.js': `let count = 0; require('node:http').createServer((request, response) => {
    count++; response.writeHead((() => { ${answer} })()).end('an answer');
  }).listen(${port}, '127.0.0.1');`,
});

describe.runIf(canBootHosts)('the health of an app', { timeout: 400_000 }, () => {
  let host: SystemdHost;
  beforeAll(async () => {
    host = await bootHost();
  });

  const run = (name: string, tasks: string, options: string, files = {}) =>
    cli(
      { ...settingsFor(host), hosts: undefined, task: tasks.replace(/\S+/g, `${name}.$&`) },
      {
        recipe: `import { app, nginx } from 'salticid-ci/recipes';
          host('${host.address}', { roles: '${name}', env: { http_proxy: 'http://127.0.0.1:1' } });
          app('${name}', { path: '/srv/${name}', source: 'dist', start: 'node server.js', ${options} });`,
        files,
      },
    );

  test("the check is a visitor's request, a release keeps its own, and a watch sees a later failure", async () => {
    const [port, ports, elsewhere] = [await freePort(), await twoPorts(), await freePort()];
    const options = (health: string) =>
      `ports: [${ports}], proxy: nginx({ listen: '127.0.0.1:${port}', domain: 'shop.test' }), health: { ${health} }`;
    const strict = server(`const { host, 'x-forwarded-proto': scheme, 'x-check': check } = request.headers;
      return host.startsWith('shop.test') && scheme === 'http' && check === 'yes' && request.url === '/old' ? 200 : 400;`);
    const first = await run(
      'shop',
      'setup deploy',
      options(`path: '/old', headers: { 'X-Check': 'yes' }`),
      strict,
    );
    expect(first.status, first.log).toBe(0);
    expect(first.host.facts.url).toBe(`http://shop.test:${port}`);

    const tiring = await run(
      'shop',
      'deploy',
      options(`watch: '2m'`),
      server('return count > 3 ? 500 : 200'),
    );
    expect(hostStatuses(tiring.report), tiring.log).toEqual([`${host.address} failed, rollback done`]);
    expect(tiring.host.error.message).toMatch(/did not stay healthy for 2m[^]*HTTP 500/);
    expect(tiring.host.facts.release).toBe(first.host.facts.release);

    const lost = await run(
      'shop',
      'deploy',
      options(`timeout: '8s'`),
      server('return 200', String(elsewhere)),
    );
    expect(lost.host.error.message).toContain(`The service listens on 127.0.0.1:${elsewhere}.`);
    expect(lost.log).not.toMatch(/attempt|retry/i);

    const back = await run('shop', 'deploy rollback status', options(`path: '/new'`), server('return 200'));
    expect(back.status, back.log).toBe(0);
    expect(back.host.facts.release).toBe(first.host.facts.release);
  });

  test('status fails if another program answers, and in a crash loop', async () => {
    const ports = await twoPorts();
    const options = `ports: [${ports}]`;
    const files = {
      'dist/server.js': `if (require('node:fs').existsSync('/tmp/stay-away')) setInterval(() => {}, 1000); else {
        ${server(`if (request.url === '/crash') process.exit(1); return 200`)['dist/server.js']} }`,
    };
    const first = await run('blog', 'setup deploy', options, files);
    expect(first.status, first.log).toBe(0);
    for (let crashes = 0; crashes < 2; crashes++) {
      await get(ports[0], '/crash').catch(String);
      await expect.poll(() => get(ports[0]).catch(String)).toBe('200 an answer');
    }
    const looping = await run('blog', 'status', options);
    expect(looping.host.error.message).toContain('is in a crash loop: it was restarted 2 times');
    expect(looping.host.facts.service).toBe(`active on port ${ports[0]} after 2 restarts`);

    await host.run(`touch /tmp/stay-away; systemctl stop blog@${ports[0]}; systemctl start blog@${ports[0]}
      systemd-run --unit other python3 -m http.server -b 127.0.0.1 -d /var/empty ${ports[0]}`);
    await expect.poll(() => get(ports[0]).catch(String)).toMatch(/^\d{3} /);
    const foreign = await run('blog', 'status', options);
    expect(foreign.host.error.message).toContain(`Another program listens on port ${ports[0]}.`);
  });

  test('an app in layout 1 is checked, replaced and rolled back to, with no new setup', async () => {
    const [first, second] = await twoPorts();
    const folder = '/srv/old/releases/20260101000000';
    const put = (path: string, text: string) =>
      `echo ${Buffer.from(text).toString('base64')} | base64 -d >${path}`;
    const stored = (file: string) => readFileSync(`test/fixtures/app-layout-1/${file}`, 'utf8');
    const nodeFolder = await host.run('dirname "$(command -v node)"');
    await host.run(`set -e; mkdir -p ${folder} /srv/old/ports /srv/old/shared
      ${put('/etc/systemd/system/old@.service', stored('old@.service').replace('FIRST_PORT SECOND_PORT', `${first} ${second}`))}
      ${put(`${folder}/.salticid-start`, stored('.salticid-start').replace('PATH=', `PATH=${nodeFolder}:`))}
      ${put(`${folder}/.salticid-env`, stored('.salticid-env'))}
      ${put(`${folder}/server.js`, serverSource('v1', 'good'))}
      ln -s ${folder} /srv/old/current; ln -s ${folder} /srv/old/ports/${first}
      chown -R deployer /srv/old; systemctl enable --now old@${first}`);
    await expect.poll(() => get(first).catch(String)).toBe('200 v1 as stored got ');
    const files = { 'dist/server.js': serverSource('v2', 'good') };
    const deployed = await run('old', 'status deploy', `ports: [${first}, ${second}]`, files);
    expect(await get(first), deployed.log).toBe('200 v2 got ');
    const back = await run('old', 'setup rollback status', `ports: [${first}, ${second}]`);
    expect(back.status, back.log).toBe(0);
    expect(await get(first)).toBe('200 v1 as stored got ');
  });
});
