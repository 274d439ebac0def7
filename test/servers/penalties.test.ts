import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import ssh2, { type AuthContext } from 'ssh2';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openConnectionManager, tryConnect } from '../support/network.js';
import { hasOpenSsh10, openSsh10 } from '../support/openssh.js';
import { makeKey, scratch } from '../support/scratch.js';
import { deployKey, startSshd } from '../support/sshd.js';

const wrongKey = makeKey();

describe.skipIf(!hasOpenSsh10)('a server with PerSourcePenalties', () => {
  const start = (penalties: string, hostKeys = [makeKey()]) =>
    startSshd({
      openSsh: openSsh10,
      hostKeys,
      config: [`PerSourcePenalties ${penalties}`, 'MaxAuthTries 3'],
    });

  test('is not provoked by many wrong keys', async () => {
    const server = await start('yes');
    // Four connections fail, which is one more than sshd allows in a row.
    const key = [...Array.from({ length: 12 }, () => makeKey()), deployKey].map(({ text }) => text).join('');
    const { outcomes, notes } = await openConnectionManager([server.address], {
      key,
      knownHosts: server.knownHosts,
    });
    expect(await outcomes()).toEqual(['connected']);
    expect(server.count('Too many authentication failures')).toBeGreaterThanOrEqual(4);
    expect(server.log()).not.toMatch(/activating|drop connection/);
    expect(notes.join()).toContain('does not shut this address out');
  });

  test('is not provoked by the key scans of many accounts', async () => {
    const server = await start('yes', [makeKey(), makeKey({ type: 'ecdsa' })]);
    const names = Array.from({ length: 9 }, (_, index) => `user${index}@127.0.0.1:${server.port}`);
    const { network, hosts } = await openConnectionManager(names, {});
    const results = await Promise.all(hosts.map((host) => network.keyscan(host)));
    expect(results.map(({ lines }) => lines.length)).toEqual(names.map(() => 2));
    expect(server.log()).not.toMatch(/activating|drop connection/);
  });

  test('is named when it has shut us out', async () => {
    const { address, knownHosts, log } = await start('authfail:5m');
    expect(await tryConnect(address, { key: wrongKey.text, knownHosts })).toContain('was refused');
    await expect.poll(log).toContain('active penalty');
    const error = await tryConnect(address, { key: deployKey.text, knownHosts, connectTimeout: '1s' });
    expect(error).toMatch(/turns this address away[^]*PerSourcePenalties/);
  });
});

test('a banner is shown with a refused login, and not with one that works', async () => {
  const folder = scratch({ banner: 'Ask \x1b[31mthe platform team\x07\r\n\n::error::for access\n' });
  const { address, knownHosts } = await startSshd({ config: [`Banner ${folder}/banner`] });
  expect(await tryConnect(address, { key: wrongKey.text, knownHosts })).toMatch(
    /was refused[^]*\nThe server says:\n> Ask the platform team\n> ::error::for access$/,
  );
  const { outcomes, notes } = await openConnectionManager([address], { key: deployKey.text, knownHosts });
  expect(await outcomes()).toEqual(['connected']);
  expect(notes.join()).not.toContain('platform');
});

test('a banner is shown while the login waits', async () => {
  const hostKey = makeKey();
  const requests: AuthContext[] = [];
  const server = new ssh2.Server(
    { hostKeys: [hostKey.text], banner: 'To go on, visit the login page' },
    (client) => {
      client.on('error', () => undefined).on('authentication', (request) => requests.push(request));
    },
  ).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;

  const { outcomes, notes } = await openConnectionManager([`ci@127.0.0.1:${port}`], {
    fingerprint: hostKey.fingerprint,
  });
  const connecting = outcomes();
  await expect
    .poll(() => notes)
    .toContain('the login is waiting. The server says:\n> To go on, visit the login page');
  requests[0].accept();
  expect(await connecting).toEqual(['connected']);
});
