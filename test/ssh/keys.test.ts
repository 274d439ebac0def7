import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { secretPartOfKey } from '../../src/ssh/keys/key-text.js';
import { addAccount, isRoot } from '../support/accounts.js';
import { openConnectionManager, startAgent, tryConnect } from '../support/network.js';
import { makeKey, read, scratch } from '../support/scratch.js';
import { deployKey, startDaemon, startSshd } from '../support/sshd.js';

const passphrase = 'öpen sesame';
const pem = { type: 'pkcs8', format: 'pem' } as const;

function ed25519AsPkcs8(encryption = {}) {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  const point = publicKey.export({ type: 'spki', format: 'der' }).subarray(-32);
  const blob = Buffer.concat([Buffer.from('\0\0\0\vssh-ed25519\0\0\0 '), point]);
  return {
    text: privateKey.export({ ...pem, ...encryption }).toString(),
    public: `ssh-ed25519 ${blob.toString('base64')}`,
  };
}

/** ssh-keygen on macOS lists the curve's parameters in place of its name. */
function ecdsaWithParameters(bits: number) {
  const named = makeKey({ type: 'ecdsa', format: 'PEM', bits });
  const args = ['ec', '-in', named.path, '-param_enc', 'explicit'];
  return { text: execFileSync('openssl', args, { encoding: 'utf8', stdio: 'pipe' }), public: named.public };
}

const rsa = makeKey({ type: 'rsa' });
const locked = makeKey({ passphrase });
const lockedPem = makeKey({ type: 'ecdsa', format: 'PEM', passphrase });
const formats = {
  'OpenSSH Ed25519': deployKey,
  'OpenSSH RSA': rsa,
  'OpenSSH with a passphrase': locked,
  'PEM RSA': makeKey({ type: 'rsa', format: 'PEM' }),
  'PEM ECDSA with a passphrase': lockedPem,
  'PKCS#8 RSA with a passphrase': makeKey({ type: 'rsa', format: 'PKCS8', passphrase }),
  'PKCS#8 ECDSA': makeKey({ type: 'ecdsa', format: 'PKCS8' }),
  'PKCS#8 ECDSA of 384 bits': makeKey({ type: 'ecdsa', format: 'PKCS8', bits: 384 }),
  "PEM ECDSA of 521 bits, with the curve's parameters": ecdsaWithParameters(521),
  'PKCS#8 Ed25519': ed25519AsPkcs8(),
  'PKCS#8 Ed25519 with a passphrase': ed25519AsPkcs8({ cipher: 'aes-256-cbc', passphrase }),
};
const SERVER_CONFIG = ['PubkeyAcceptedAlgorithms -ssh-rsa', 'LogLevel DEBUG1'];
const server = await startSshd({
  authorized: Object.values(formats).map((key) => key.public),
  config: SERVER_CONFIG,
});
const trusted = { knownHosts: server.knownHosts };

const base64 = (text: string | Buffer) => Buffer.from(text).toString('base64');
const MANGLINGS: Record<string, (text: string) => string> = {
  spaces: (text) => text.replaceAll('\n', ' '),
  'no line ends': (text) => text.replaceAll('\n', ''),
  'doubled line ends': (text) => text.replaceAll('\n', '\r\n\r\n'),
  indented: (text) => text.replace(/^/gm, '\t \u00a0'),
  JSON: (text) => JSON.stringify(text).replaceAll('/', '\\/'),
  'JSON twice': (text) => JSON.stringify(JSON.stringify(text.replaceAll('\n', '\r\n'))),
  'a URL': encodeURIComponent,
  'a .env line': (text) => `KEY='${text.trim().replaceAll('\n', '\\n')}'`,
  'long dashes': (text) => text.replaceAll('-----', '——-'),
  base64,
  'wrapped base64': (text) => base64(text).replace(/.{76}/g, '$&\n'),
  "PowerShell's base64": (text) => base64(Buffer.from(text, 'utf16le')),
  'no END line': (text) => text.replace(/-----END.*/, ''),
};

test.each(Object.entries(formats))(
  '%s logs in, and is still read after pasting or encoding has changed its text',
  async (_, { text }) => {
    const secretsOf = async (key: string) =>
      (await openConnectionManager([server.address], { key, passphrase })).secrets;
    const body = text.replace(/^(?:-|Proc|DEK).*/gm, '').trim();
    expect(await tryConnect(server.address, { ...trusted, key: text, passphrase })).toBe('connected');
    for (const [name, mangle] of Object.entries(MANGLINGS)) {
      // The key is parsed here, so it must be intact. Both the given and the repaired text are masked.
      expect(await secretsOf(mangle(text)), name).toEqual([secretPartOfKey(mangle(text).trim()), body]);
      expect(secretPartOfKey(mangle(text)), name).not.toBe('');
    }
  },
);

test.each([
  ['several keys on one line', MANGLINGS.spaces(makeKey().text + lockedPem.text)],
  ['an OpenSSH body alone', deployKey.text.split('\n').slice(1, -2).join('')],
  ['a PEM body alone', formats['PEM RSA'].text.split('\n').slice(1, -2).join('\n')],
  ['a key after its public key', `${deployKey.public}\n${deployKey.text}`],
])('logs in with %s', async (_, key) => {
  expect(await tryConnect(server.address, { ...trusted, key, passphrase: `${passphrase} ` })).toBe(
    'connected',
  );
});

function keyEncryptedWithChaCha() {
  const path = join(scratch(), 'key');
  copyFileSync(deployKey.path, path);
  execFileSync('ssh-keygen', [
    '-qp',
    '-a1',
    '-N',
    passphrase,
    '-Z',
    'chacha20-poly1305@openssh.com',
    '-f',
    path,
  ]);
  return read(path);
}

test.each([
  ['a public key in base64', base64(deployKey.public), 'is a public key'],
  ['a public PEM key', '-----BEGIN PUBLIC KEY-----\nMCowBQ\n-----END PUBLIC KEY-----', 'is a public key'],
  ['a cut PEM key', formats['PEM RSA'].text.slice(0, 900), 'is cut off before its END line'],
  ['a cut key with a passphrase', locked.text.slice(0, 300), 'is cut off before its END line'],
  ['the first line alone', deployKey.text.split('\n')[0], 'is cut off before its END line'],
  ['the last lines alone', rsa.text.slice(900), 'it has no BEGIN line'],
  ['a locked key that lost a line', locked.text.replace(/\n.*(\n.*\n-----END)/, '$1'), 'is damaged'],
  [
    'a PuTTY key',
    'PuTTY-User-Key-File-3: ssh-ed25519 Encryption: none',
    'puttygen key.ppk -O private-openssh',
  ],
  [
    'a locked PKCS#8 key that lost a line',
    formats['PKCS#8 RSA with a passphrase'].text.replace(/\n.*(\n.*\n-----END)/, '$1'),
    'is damaged',
  ],
  ['an ssh.com key', '---- BEGIN SSH2 ENCRYPTED PRIVATE KEY ----\nP2/5', 'ssh-keygen -i -f'],
  ['a PGP key', '-----BEGIN PGP PRIVATE KEY BLOCK-----\nlQ', 'is a PGP key'],
  ['a DSA key', '-----BEGIN DSA PRIVATE KEY-----\nMII\n-----END DSA PRIVATE KEY-----', 'is a DSA key'],
  ['an Ed448 key', generateKeyPairSync('ed448').privateKey.export(pem).toString(), 'is of the type ed448'],
  ['a key under ChaCha20', keyEncryptedWithChaCha(), 'ssh-keygen -p -Z aes256-ctr'],
  ['a variable', '$DEPLOY_KEY', 'is a placeholder'],
  ['a locked PKCS#8 key', formats['PKCS#8 RSA with a passphrase'].text, 'has a passphrase. Put it in'],
])('%s is refused with its cause, and is not shown', async (_, key, cause) => {
  const message = await tryConnect(server.address, { ...trusted, key });
  expect(message).toContain(cause);
  expect(message).not.toMatch(/[\w+/]{40}/);
});

test("a configured key logs in with one request, and the server's other host keys are not requested", async () => {
  // The shared server's log may still get lines from an earlier test.
  const { address, knownHosts, log } = await startSshd({ authorized: [rsa.public], config: SERVER_CONFIG });
  const { run } = await openConnectionManager([address], { knownHosts, key: rsa.text });
  await run('true');
  await expect.poll(log).toContain('Starting session');
  expect(log().match(/userauth-request|hostkeys-prove/g)).toEqual(['userauth-request']);
});

describe('with an agent of many keys', () => {
  const unauthorizedKeys = Array.from({ length: 13 }, () => makeKey());
  const startAgentWithManyKeys = () => startAgent(unauthorizedKeys);

  test.each([
    ['the key setting', { key: deployKey.text }, {}],
    ['a default file', {}, { '.ssh/id_rsa': rsa.text }],
    ['an IdentityFile', {}, { '.ssh/config': 'IdentityFile ~/none\nIdentityFile ~/k', k: rsa.text }],
  ])('%s is tried first', async (_, typed, files) => {
    const before = server.count('Failed publickey');
    expect(
      await tryConnect(
        server.address,
        { ...trusted, ...typed },
        { agent: await startAgentWithManyKeys(), files },
      ),
    ).toBe('connected');
    expect(server.count('Failed publickey')).toBe(before);
  });

  test('the last of them is reached, and the next host tries it first', async () => {
    const agent = await startAgent([...unauthorizedKeys, rsa]);
    const { network, hosts, notes } = await openConnectionManager([server.address, server.address], trusted, {
      agent,
    });
    for (const host of hosts) await network.connection(host, (_, line) => notes.push(line)).session();
    // sshd allows 6 tries on a connection, so the 14th key takes three connections.
    const [byFirstHost, bySecondHost] = [3, 1];
    expect(notes.filter((line) => line.startsWith('connecting'))).toHaveLength(byFirstHost + bySecondHost);
  });

  test('IdentitiesOnly picks one by its public key, and offers no other', async () => {
    const agent = await startAgent([...unauthorizedKeys, rsa]);
    const files = (key: string) => ({
      '.ssh/config': 'IdentitiesOnly yes\nIdentityFile ~/k.pub',
      'k.pub': key,
    });
    expect(await tryConnect(server.address, trusted, { agent, files: files(rsa.public) })).toBe('connected');
    expect(
      await tryConnect(server.address, trusted, { agent, files: files(unauthorizedKeys[3].public) }),
    ).toContain(`Tried the agent's key ssh-ed25519 ${unauthorizedKeys[3].fingerprint}. The server takes`);
  });
});

test('a refusal says why an available key was not tried', async () => {
  const message = await tryConnect(server.address, trusted, {
    files: { '.ssh/id_ed25519': locked.text },
    agent: join(scratch(), 'gone'),
  });
  expect(message).toContain(
    'The key ~/.ssh/id_ed25519 has a passphrase, and none was given.\nThe SSH agent does not answer.',
  );
});

test("a server that wants two keys gets the agent's second one", async () => {
  const twice = await startSshd({
    authorized: [deployKey.public, rsa.public],
    config: ['AuthenticationMethods publickey,publickey'],
  });
  const typed = { knownHosts: twice.knownHosts };
  expect(await tryConnect(twice.address, typed, { agent: await startAgent([deployKey, rsa]) })).toBe(
    'connected',
  );
  expect(await tryConnect(twice.address, { ...typed, key: rsa.text })).toContain(
    'accepted one, and then also wants: publickey',
  );
});

describe('agent forwarding', () => {
  const list = 'ssh-add -l 2>&1';

  test('is off unless asked for, and then serves every command', async () => {
    const agent = await startAgent([deployKey]);
    const plain = await openConnectionManager([server.address], trusted, {
      agent,
      files: { '.ssh/config': 'ForwardAgent yes' },
    });
    expect(await plain.run(list)).toContain('Could not open a connection');
    const { run } = await openConnectionManager(
      [server.address],
      { ...trusted, forwardAgent: 'true' },
      { agent },
    );
    for (const listed of [await run(list), await run(list)]) expect(listed).toContain(deployKey.fingerprint);
  });

  test('a server that declines it still runs commands', async () => {
    const { address, knownHosts } = await startSshd({ config: ['AllowAgentForwarding no'] });
    const { run } = await openConnectionManager(
      [address],
      { knownHosts, forwardAgent: 'true' },
      { agent: await startAgent([deployKey]) },
    );
    expect(await run(list)).toContain('Could not open a connection');
  });

  test('serves every command on Dropbear too', async ({ skip }) => {
    skip(!isRoot, 'needs root, to make an account whose authorized_keys Dropbear reads');
    const { name, home } = addAccount(inject('root'), '/bin/sh');
    mkdirSync(join(home, '.ssh'));
    writeFileSync(join(home, '.ssh/authorized_keys'), `${rsa.public}\n`);
    const hostKey = join(scratch(), 'key');
    const made = execFileSync('dropbearkey', ['-t', 'ecdsa', '-f', hostKey], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
    const args = (port: number) => [
      '-F',
      '-E',
      '-r',
      hostKey,
      '-P',
      `${hostKey}.pid`,
      '-p',
      `127.0.0.1:${port}`,
    ];
    const { port } = await startDaemon('/usr/sbin/dropbear', args, 'Not backgrounding');
    const typed = { fingerprint: String(/SHA256:\S+/.exec(made)), forwardAgent: 'true' };
    const { run } = await openConnectionManager([`${name}@127.0.0.1:${port}`], typed, {
      agent: await startAgent([rsa]),
    });
    for (const listed of [await run(list), await run(list)]) expect(listed).toContain(rsa.fingerprint);
  });

  test('needs an agent', async () => {
    expect(await tryConnect(server.address, { forwardAgent: 'true' })).toContain('no SSH agent answers');
  });
});
