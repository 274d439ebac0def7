import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import ssh2 from 'ssh2';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parseCertificate } from '../../../src/ssh/certificates/certificate.js';
import { blobOf, certify, startHardwareKey } from '../../support/certificates.js';
import { openConnectionManager, tryConnect } from '../../support/network.js';
import { cli } from '../../support/program.js';
import { makeKey, read } from '../../support/scratch.js';
import { deployKey, settingsFor, startSshd } from '../../support/sshd.js';

const [authority, otherKey] = [makeKey(), makeKey()];
const [hostKey, rsa, ecdsa] = [makeKey(), makeKey({ type: 'rsa' }), makeKey({ type: 'ecdsa' })];
const trustIn = (signer: { public: string }, names = '*') => `@cert-authority ${names} ${signer.public}`;
const FOR_HOST = '-h -n 127.0.0.1';

/** Starts an sshd that shows a certificate, signed with these options of ssh-keygen. */
async function startCertified(
  options = FOR_HOST,
  { signer = authority, key = hostKey, hostKeys = [key], config = [] as string[] } = {},
) {
  const certificate = await certify(signer, key, options);
  const lines = [`HostCertificate ${certificate.path}`, 'LogLevel DEBUG1', ...config];
  return { ...(await startSshd({ hostKeys, config: lines })), certificate };
}

type Server = Awaited<ReturnType<typeof startCertified>>;

function connect({ address }: { address: string }, typed: object = {}) {
  return tryConnect(address, { key: deployKey.text, knownHosts: trustIn(authority), ...typed });
}

/** Returns the error, and shows that the server got no login request: a later login is the first in its log. */
async function refusal(server: Server, typed: object = {}) {
  const start = server.log().length;
  const message = await connect({ address: `unsent@127.0.0.1:${server.port}` }, typed);
  expect(await connect(server, { knownHosts: server.knownHosts })).toBe('connected');
  await expect.poll(() => server.log().slice(start)).toContain('userauth-request for user');
  expect(server.log()).not.toContain('unsent');
  return message;
}

const server = await startCertified();

test('the program trusts a host and its gateway by their authority, through new key exchanges', async () => {
  const rekeying = await startCertified(FOR_HOST, { key: rsa, config: ['RekeyLimit 16K'] });
  const { status, log } = await cli({
    ...settingsFor(rekeying),
    gateway: server.address,
    'known-hosts': trustIn(authority),
    exec: 'for i in 1 2 3 4; do head -c 50000 /dev/urandom | base64; done',
    quiet: 'true',
  });
  expect(status, log).toBe(0);
  await expect.poll(() => rekeying.count('SSH2_MSG_NEWKEYS received')).toBeGreaterThan(1);
});

test.each([
  ['an ECDSA key, from an RSA authority', ecdsa, rsa],
  ['an RSA key, from an ECDSA authority', rsa, ecdsa],
  ['a hardware Ed25519 authority', hostKey, await startHardwareKey('ed25519')],
  ['a hardware ECDSA authority', hostKey, await startHardwareKey('ecdsa')],
])('a certificate is trusted with %s', async (_, key, signer) => {
  const certified = await startCertified(FOR_HOST, { key, signer });
  expect(await connect(certified, { knownHosts: trustIn(signer) })).toBe('connected');
});

test.each([
  ['a line with its port', trustIn(authority, `[127.0.0.1]:${server.port}`)],
  ['a line without its port', trustIn(authority, '127.0.0.*')],
  ['the second of two authorities', `${trustIn(otherKey)}\n${trustIn(authority)}`],
  ['its authority, although an old key is known', `* ${otherKey.public}\n${trustIn(authority)}`],
])('a host is trusted by %s', async (_, knownHosts) => {
  expect(await connect(server, { knownHosts })).toBe('connected');
});

test('the name to certify is the HostKeyAlias, in lower case, and a principal may be a pattern', async () => {
  const certified = await startCertified('-h -n db,*.example.com');
  expect(await connect(certified, { sshConfig: 'HostKeyAlias Web1.example.com' })).toBe('connected');
  expect(await refusal(certified, { sshConfig: 'HostKeyAlias example.com' })).toContain(
    'not for example.com',
  );
});

describe('is refused before any credential is sent, unless its key is known:', () => {
  test.each([
    ['expired at 2020-01-02 00:00:00 UTC', `${FOR_HOST} -V 20200101Z:20200102Z`],
    ['is not valid until 2099-01-01 00:00:00 UTC', `${FOR_HOST} -V 20990101Z:20990102Z`],
    ['is for web1, 127.0.0.10, not for 127.0.0.1', '-h -n web1,127.0.0.10'],
    ['names no host', '-h'],
    ['is a user certificate', '-n 127.0.0.1'],
    ['has a critical option', `${FOR_HOST} -O critical:unknown=1`],
  ])('a certificate that %s', async (reason, options) => {
    const certified = await startCertified(options);
    expect(await refusal(certified)).toContain(`the host certificate ${reason}`);
    const knownHosts = `${trustIn(authority)}\n${certified.knownHosts}`;
    expect(await connect(certified, { knownHosts })).toBe('connected');
  });

  test.each([
    ['from an authority that is not trusted for this host', { knownHosts: trustIn(otherKey) }],
    ['is not known', { knownHosts: trustIn(authority, '*.example.com') }],
    ['is not known', { knownHosts: trustIn(authority, '*,!*127.0.0.1*') }],
    [
      'from an authority that is not trusted',
      { knownHosts: `${trustIn(otherKey)}\nother ${authority.public}` },
    ],
    ['has changed', { knownHosts: `* ${authority.public}` }],
    ['signed with ssh-ed25519, which is not allowed', { sshConfig: 'CASignatureAlgorithms -ssh-ed25519' }],
    ['the host certificate is missing', { sshConfig: 'HostKeyAlgorithms ssh-ed25519' }],
    ['), and the host key has changed', { knownHosts: `${trustIn(otherKey)}\n* ${otherKey.public}` }],
  ])('"%s" with %j', async (expected, typed) => {
    expect(await refusal(server, typed)).toContain(expected);
  });

  test('a certificate signed with SHA-1, until CASignatureAlgorithms allows it', async () => {
    const certified = await startCertified(`${FOR_HOST} -t ssh-rsa`, { signer: rsa });
    const knownHosts = trustIn(rsa);
    expect(await refusal(certified, { knownHosts })).toContain(
      'is signed with ssh-rsa, which is not allowed',
    );
    expect(await connect(certified, { knownHosts, sshConfig: 'CASignatureAlgorithms +ssh-rsa' })).toBe(
      'connected',
    );
  });
});

test.each([
  ['its authority', authority.public, 'the authority of the host certificate is revoked by line 3'],
  ['its key', hostKey.public, 'the host key is revoked by line 3'],
  ['its certificate', server.certificate.text, 'the host key is revoked by line 3'],
])(
  'a host is refused if %s is revoked, although its key is known and checks are off',
  async (_, key, expected) => {
    const knownHosts = `${trustIn(authority)}\n${server.knownHosts}\n@revoked * ${key}`;
    expect(await refusal(server, { knownHosts, hostKeyCheck: 'off' })).toContain(expected);
  },
);

test('an authority does not count for a host with its own fingerprint', async () => {
  const withPin = (fingerprint: string) =>
    tryConnect(
      'web',
      { key: deployKey.text, knownHosts: trustIn(authority) },
      { declared: { web: { address: server.address, fingerprint } } },
    );
  expect(await withPin(otherKey.fingerprint)).toContain('does not match its fingerprint option');
  expect(await withPin(hostKey.fingerprint)).toBe('connected');
});

test.each([
  ['another type', rsa],
  ['the same type', otherKey],
])(
  'a host with a bad certificate is trusted by a fingerprint, but not by a known key, of %s',
  async (_, known) => {
    const certified = await startCertified('-h -n elsewhere', { hostKeys: [known, hostKey] });
    const knownHosts = `${trustIn(authority)}\n${certified.knownHosts}`;
    expect(await connect(certified, { knownHosts })).toContain('the host key has changed');
    expect(await connect(certified, { fingerprint: known.fingerprint })).toBe('connected');
  },
);

test('accept-new records nothing for a good certificate, and the plain key for any other', async () => {
  for (const [signer, added] of [
    [authority, ''],
    [otherKey, `${server.knownHosts}\n`],
  ] as const) {
    const files = { '.ssh/known_hosts': `${trustIn(signer)}\n` };
    const typed = { key: deployKey.text, hostKeyCheck: 'accept-new' };
    const { home, outcomes } = await openConnectionManager([server.address], typed, { files });
    expect(await outcomes()).toEqual(['connected']);
    expect(read(home, '.ssh/known_hosts')).toBe(files['.ssh/known_hosts'] + added);
  }
});

test('a server that shows only certificates can be scanned, and trusted by that line', async () => {
  const certified = await startCertified(FOR_HOST, { config: ['HostKeyAlgorithms *-cert-v01@openssh.com'] });
  const { network, hosts } = await openConnectionManager([certified.address], {});
  expect((await network.keyscan(hosts[0])).lines).toEqual([certified.knownHosts]);
  expect(await connect(certified, { knownHosts: certified.knownHosts })).toBe('connected');
});

// sshd loads no certificate that is damaged or is not for its key, so these come from ssh2's server.
describe('a server that is not OpenSSH', () => {
  const good = blobOf(server.certificate.text);
  const renamed = Buffer.from(good.toString('latin1').replace('test-id', 'best-id'), 'latin1');

  test.each([
    ['its own certificate gets the login', good, hostKey, 'the login as web was refused', true],
    ['a changed certificate gets no login', renamed, hostKey, 'has a signature that is not valid', false],
    ["another host's certificate gets no login", good, otherKey, 'signature verification failed', false],
    ['a cut certificate gets no login', good.subarray(0, -1), hostKey, 'malformed host public key', false],
    [
      'a plain key for a certificate gets no login',
      blobOf(hostKey.public),
      hostKey,
      'malformed host public key',
      false,
    ],
  ])('with %s', async (_, shown, key, expected, getsLogin) => {
    let sawLogin = false;
    // ssh2's server offers the type of one of these, and signs with the other.
    const hostKeys = ['ssh-ed25519-cert-v01@openssh.com', 'ssh-ed25519'].map((type) => ({
      key: Object.assign(ssh2.utils.parseKey(key.text), { type, getPublicSSH: () => shown }) as never,
    }));
    const fake = new ssh2.Server({ hostKeys }, (client) => {
      client.on('error', () => undefined);
      client.on('authentication', (context) => {
        sawLogin = true;
        context.reject();
      });
    });
    await once(fake.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void fake.close());
    const address = `web@127.0.0.1:${(fake.address() as AddressInfo).port}`;
    expect(await connect({ address })).toContain(expected);
    expect(sawLogin).toBe(getsLogin);
  });
});

test('no cut or extended certificate is read as one', () => {
  const blob = blobOf(server.certificate.text);
  const lengths = Array.from(blob.keys());
  expect(lengths.filter((length) => parseCertificate(blob.subarray(0, length)))).toEqual([]);
  expect(parseCertificate(Buffer.concat([blob, Buffer.alloc(1)]))).toBeUndefined();
  expect(parseCertificate(blob)?.key).toEqual(blobOf(hostKey.public));
});
