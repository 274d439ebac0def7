import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, expect, test } from 'vitest';
import { adviceFor } from '../../recipes/http/expectation.js';
import { runTask } from '../support/program.js';
import { busyboxTools, fakeCommands, read } from '../support/scratch.js';
import { freePort, settingsFor, startSshd } from '../support/sshd.js';

// A URL under /slow is healthy from its third request on. Every other URL always answers 503.
const visits = new Map<string, number>();
const service = createServer(({ url = '' }, response) => {
  visits.set(url, (visits.get(url) ?? 0) + 1);
  const isUp = url.startsWith('/slow') && Number(visits.get(url)) > 2;
  response.writeHead(isUp ? 200 : 503).end(isUp ? 'version 2' : 'warming up');
}).listen(0, '127.0.0.1');
await once(service, 'listening');
afterAll(() => service.close());
const { port } = service.address() as AddressInfo;
const imports = "const { waitForHttp, waitForPort, systemd } = await import('salticid-ci/recipes');";

test.each([
  ['curl and bash', () => '/usr/bin:/bin', '503\nwarming up'],
  ["BusyBox's wget and nc", busyboxTools, '503'],
])('the waits work with %s, and a failure shows the last response', async (name, path, last) => {
  const [url, closed] = [`http://127.0.0.1:${port}`, await freePort()];
  const body = `${imports} const brief = { timeout: '50ms', interval: '10ms' }, slow = '${url}/slow?${name.replace(/\W/g, '')}&a[]=1', why = (error) => error.message;
    return {
      becomesHealthy: await waitForHttp(h, slow, { interval: 0, body: /n 2$/ }),
      expectedStatus: (await waitForHttp(h, '${url}/down', { status: [503] })).status,
      wrongStatus: await waitForHttp(h, '${url}/down', brief).catch(why),
      wrongBody: await waitForHttp(h, slow, { ...brief, body: 'n 3' }).catch(why),
      noServer: await waitForHttp(h, 'http://127.0.0.1:${closed}', brief).catch(why),
      openPort: await waitForPort(h, ${port}).then(() => 'open'),
      closedPort: await waitForPort(h, '127.0.0.1:${closed}', brief).catch(why) };`;
  const { value, log } = await runTask(settingsFor(await startSshd({ env: `PATH=${path()}` })), body);
  expect(value, log).toEqual({
    becomesHealthy: { status: 200, body: 'version 2' },
    expectedStatus: 503,
    wrongStatus: expect.stringMatching(`within 50ms.*\nThe last try gave: HTTP ${last}$`),
    wrongBody: expect.stringContaining('HTTP 200, without the expected body\nversion 2'),
    noServer: expect.stringMatching(/connect/i),
    openPort: 'open',
    closedPort: expect.stringMatching(/did not open[^]*Connection refused/),
  });
});

test.each([
  [undefined, 'where the service listens', true],
  [503, "service's log", true],
  [500, "service's log", false],
  [404, 'Check the path', false],
  [403, 'refused the request', false],
  [302, 'list this status', false],
  [200, 'expected body', false],
])('the advice for the status %s has "%s", and names the timeout: %s', (status, advice, namesTimeout) => {
  expect(adviceFor({ status, body: '' }, {})).toContain(advice);
  expect(adviceFor({ status, body: '' }, {}).includes('timeout')).toBe(namesTimeout);
});

test("the service helpers run the right commands, and a failure ends with the service's log", async () => {
  const note = 'echo "${0##*/} $*" >> ~/calls';
  const tools = fakeCommands({
    systemctl: `${note}; case "$*" in *is-active*crash*) echo activating; exit 3;; esac`,
    journalctl: `${note}; echo 'panic: no config'`,
  });
  const server = await startSshd({ env: `PATH=${tools}:/usr/bin:/bin` });
  const body = `${imports} const app = systemd(h, 'my app');
    await app.reload(); await app.stop();
    h.log(await app.isActive(), await systemd(h, 'crash').isActive());
    await systemd(h, 'crash', { user: true }).restart();`;
  const { host, log } = await runTask(settingsFor(server), body);
  expect(host.error).toMatchObject({ exitCode: 3, output: 'activating\npanic: no config', line: 5 });
  expect(log).toContain('- true false');
  expect(read(server.home, 'calls').split('\n')).toEqual(
    expect.arrayContaining([
      'systemctl reload my app',
      'systemctl stop my app',
      'systemctl --user restart crash',
      'journalctl --no-pager -n 25 --user-unit crash',
    ]),
  );
});
