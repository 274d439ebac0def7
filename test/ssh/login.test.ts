import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { addAccount, isRoot } from '../support/accounts.js';
import { startAgent } from '../support/network.js';
import { cli } from '../support/program.js';
import { makeKey, scratch } from '../support/scratch.js';
import { deployKey, settingsFor, startSshd } from '../support/sshd.js';

const passphrase = 'open sesame';
const keys = {
  'an RSA key': makeKey({ type: 'rsa' }),
  'an ECDSA key': makeKey({ type: 'ecdsa' }),
  'a key with a passphrase': makeKey({ passphrase }),
  'a PEM key with a passphrase': makeKey({ type: 'rsa', format: 'PEM', passphrase }),
};
const unauthorizedKey = makeKey();
const server = await startSshd({ authorized: [deployKey, ...Object.values(keys)].map((key) => key.public) });
const web = { ...settingsFor(server), exec: 'true' };

test.each([
  ...Object.entries(keys).map(([name, { text }]) => [name, text]),
  ['a path', deployKey.path],
  ['a key with CRLF and indentation', deployKey.text.replaceAll('\n', '\r\n  ')],
  ['the second of two keys', unauthorizedKey.text + deployKey.text],
])('logs in with %s', async (_, key) => {
  const { status, log } = await cli({ ...web, key, passphrase });
  expect(status, log).toBe(0);
});

test('logs in with a default key file', async () => {
  expect(
    (await cli({ ...web, key: undefined }, { files: { '.ssh/id_ed25519': deployKey.text } })).status,
  ).toBe(0);
});

test("logs in with the agent's key, and with a key file if the agent is gone", async () => {
  const env = { SSH_AUTH_SOCK: join(scratch(), 'agent') };
  expect(
    (await cli({ ...web, key: undefined }, { env, files: { '.ssh/id_ed25519': deployKey.text } })).status,
  ).toBe(0);

  await startAgent([unauthorizedKey, deployKey], env.SSH_AUTH_SOCK);
  expect((await cli({ ...web, key: undefined }, { env })).status).toBe(0);
});

test('a refused key is tried once, and the error says what was tried and what the server takes', async () => {
  const before = server.count('Connection from');
  const { status, host } = await cli({ ...web, key: unauthorizedKey.text });
  expect(status).toBe(1);
  expect(host.status).toBe('unreachable');
  expect(server.count('Connection from') - before).toBe(1);
  expect(host.error.message).toContain(
    `was refused. Tried the key ssh-ed25519 ${unauthorizedKey.fingerprint}. The server takes: publickey.`,
  );
});

describe('passwords', () => {
  async function passwordServer(skip: (condition: boolean, note: string) => void, config: string[]) {
    skip(!isRoot, 'needs root, to make an account with a password');
    const { name, password } = addAccount(inject('root'), '/bin/sh');
    const sshd = await startSshd({ config });
    return {
      sshd,
      settings: { ...settingsFor(sshd), hosts: `${name}@127.0.0.1:${sshd.port}`, exec: 'true', password },
    };
  }

  test.for([
    ['a password', ['PasswordAuthentication yes'], undefined],
    ['a password after a refused key', ['PasswordAuthentication yes'], unauthorizedKey.text],
    ['a password that PAM asks for', ['KbdInteractiveAuthentication yes', 'UsePAM yes'], undefined],
    [
      'a password and then a key',
      ['PasswordAuthentication yes', 'AuthenticationMethods password,publickey'],
      deployKey.text,
    ],
  ] as const)('logs in with %s', async ([, config, key], { skip }) => {
    const { settings } = await passwordServer(skip, [...config]);
    const { status, log } = await cli({ ...settings, key, verbose: 'true' });
    expect(status, log).toBe(0);
    expect(log).not.toContain(settings.password);
  });

  test('a wrong one is sent once', async ({ skip }) => {
    const { sshd, settings } = await passwordServer(skip, ['PasswordAuthentication yes']);
    const { host } = await cli({ ...settings, key: undefined, password: 'wr0ng' });
    expect(host.error.message).toContain('was refused. Tried the password.');
    await expect.poll(() => sshd.count('Failed password')).toBe(1);
  });

  test("a gateway gets its own password, and never the hosts'", async ({ skip }) => {
    const { sshd, settings } = await passwordServer(skip, [
      'PasswordAuthentication yes',
      'PubkeyAuthentication no',
    ]);
    const through = { ...web, ...settingsFor(server, sshd), hosts: server.address, gateway: settings.hosts };
    expect((await cli({ ...through, password: settings.password })).host.status).toBe('unreachable');
    expect(sshd.log()).not.toMatch(/(Accepted|Failed) password/);
    expect((await cli({ ...through, 'gateway-password': settings.password })).status).toBe(0);
  });
});
