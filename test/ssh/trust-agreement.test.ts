// Each case asks both OpenSSH's client and ours whether to trust a real server.
import { execFile, execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { algorithmsFor } from '../../src/ssh/transport/algorithms.js';
import { isShortRsaKey, encodeWireStrings } from '../../src/ssh/public-key.js';
import { blobOf, certify } from '../support/certificates.js';
import { endpointsFor, tryConnect } from '../support/network.js';
import { hasOpenSsh10, openSsh10, systemOpenSsh } from '../support/openssh.js';
import { makeKey, scratch } from '../support/scratch.js';
import { deployKey, startSshd } from '../support/sshd.js';

const ssh = process.env.TRUST_SSH ?? (hasOpenSsh10 ? openSsh10 : systemOpenSsh).ssh;
const [authority, stranger, ed25519, rsa] = [makeKey(), makeKey(), makeKey(), makeKey({ type: 'rsa' })];
const VALID = '-h -z 7 -n 127.0.0.1';
const EXPIRED = `${VALID} -V 20200101Z:20200102Z`;

type Key = typeof rsa;

async function serverWith(...certificates: [signer: Key, key: Key, options: string][]) {
  const signed = await Promise.all(certificates.map((one) => certify(...one)));
  return startSshd({ hostKeys: [ed25519, rsa], config: signed.map(({ path }) => `HostCertificate ${path}`) });
}

const SERVERS = {
  plain: await serverWith(),
  valid: await serverWith([authority, ed25519, VALID]),
  expired: await serverWith([authority, ed25519, EXPIRED]),
  foreign: await serverWith([stranger, ed25519, VALID]),
  'self-signed': await serverWith([ed25519, ed25519, VALID]),
  'expired and valid': await serverWith([authority, ed25519, EXPIRED], [authority, rsa, VALID]),
};

const asSha2 = rsa.public.replace('ssh-rsa', 'rsa-sha2-512');
const LINES = {
  authority: `@cert-authority * ${authority.public}`,
  key: `* ${ed25519.public}`,
  rsa: `* ${rsa.public}`,
  changed: `* ${stranger.public}`,
  sha2: `* ${asSha2}`,
  'revoked-sha2': `@revoked * ${asSha2}`,
  'revoked-authority': `@revoked * ${authority.public}`,
  'revoked-key': `@revoked * ${ed25519.public}`,
  'revoked-stranger': `@revoked * ${stranger.public}`,
};

const lists = scratch({ serial: 'serial: 7\n', authority: authority.public, sha2: asSha2 });
execFileSync('ssh-keygen', ['-qk', '-f', `${lists}/krl`, '-s', `${authority.path}.pub`, `${lists}/serial`], {
  stdio: 'pipe',
});
const CONFIGS = {
  default: '',
  certificates: 'HostKeyAlgorithms ssh-ed25519-cert-v01@openssh.com',
  'certificates or RSA': 'HostKeyAlgorithms ssh-ed25519-cert-v01@openssh.com,rsa-sha2-512',
  'Ed25519 first': 'HostKeyAlgorithms ssh-ed25519,rsa-sha2-512',
  'RSA first': 'HostKeyAlgorithms ^rsa-sha2-512',
  RSA: 'HostKeyAlgorithms rsa-sha2-512',
  'revoked serial': `RevokedHostKeys ${lists}/krl`,
  'revoked authority': `RevokedHostKeys ${lists}/authority`,
  'revoked sha2': `RevokedHostKeys ${lists}/sha2`,
};

/** Each client gets a known_hosts file of its own, because `accept-new` writes to it. */
async function verdicts(server: string, lines: string, config: string, check: string) {
  const { address, port } = SERVERS[server];
  const known = lines.split(' ').map((name) => `${LINES[name] ?? ''}\n`);
  const configFile = () => {
    const knownHosts = join(scratch({ known: known.join('') }), 'known');
    const text = `UserKnownHostsFile ${knownHosts}\nGlobalKnownHostsFile /dev/null\n${CONFIGS[config]}\n`;
    return join(scratch({ config: text }), 'config');
  };
  const strictness = { strict: 'yes', off: 'no' }[check] ?? check;
  // With no way to log in, a client that trusts the host gets as far as "Permission denied".
  const options = [
    `StrictHostKeyChecking=${strictness}`,
    'BatchMode=yes',
    'PreferredAuthentications=none',
    'KexAlgorithms=curve25519-sha256',
  ];
  const args = [
    '-F',
    configFile(),
    ...options.map((option) => `-o${option}`),
    '-p',
    String(port),
    '127.0.0.1',
  ];
  const [theirs, ours] = await Promise.all([
    promisify(execFile)(ssh, args).then(String, String),
    tryConnect(address, { key: deployKey.text, sshConfig: configFile(), hostKeyCheck: check }),
  ]);
  expect(theirs).toMatch(/Permission denied|Host key verification failed|not permitted by Hostkey/);
  return { openSsh: theirs.includes('Permission denied'), ours };
}

test.each([
  ['valid', 'authority', 'certificates', 'strict', 'connected'],
  ['valid', 'key', 'certificates', 'strict', 'does not allow its key alone'],
  ['expired', 'authority key', 'default', 'strict', 'connected'],
  ['expired', 'authority key', 'certificates', 'strict', 'does not allow its key alone'],
  ['expired', 'authority key rsa', 'certificates or RSA', 'strict', 'does not allow its key alone'],
  ['foreign', 'rsa', 'certificates or RSA', 'strict', 'does not allow its key alone'],
  ['foreign', 'authority key', 'certificates', 'strict', 'not trusted for this host'],
  ['self-signed', '', 'certificates', 'accept-new', 'does not allow its key alone'],
  ['self-signed', '', 'certificates', 'off', 'does not allow its key alone'],
  ['self-signed', '', 'default', 'accept-new', 'connected'],
  ['valid', 'key revoked-authority', 'default', 'strict', 'authority of the host certificate is revoked'],
  ['valid', 'revoked-authority', 'default', 'accept-new', 'authority of the host certificate is revoked'],
  ['valid', 'key revoked-stranger', 'default', 'strict', 'connected'],
  ['valid', 'rsa revoked-stranger', 'default', 'strict', 'connected'],
  ['plain', 'key revoked-authority', 'default', 'strict', 'connected'],
  ['valid', 'key', 'revoked serial', 'strict', 'host certificate is revoked'],
  ['valid', 'key', 'revoked authority', 'strict', 'host certificate is revoked'],
  ['valid', '', 'revoked serial', 'off', 'host certificate is revoked'],
  ['foreign', 'key', 'revoked serial', 'strict', 'connected'],
  ['plain', 'rsa revoked-key', 'Ed25519 first', 'strict', 'host key is revoked'],
  ['plain', 'key revoked-sha2', 'RSA first', 'strict', 'host key is revoked'],
  ['plain', 'rsa revoked-key', 'default', 'strict', 'connected'],
  ['valid', 'authority changed', 'Ed25519 first', 'strict', 'has changed'],
  ['plain', 'rsa', 'Ed25519 first', 'strict', 'first in HostKeyAlgorithms'],
  ['plain', 'key', 'RSA first', 'accept-new', 'first in HostKeyAlgorithms'],
  ['plain', 'key rsa', 'RSA first', 'strict', 'connected'],
  ['plain', 'sha2', 'default', 'strict', 'connected'],
  ['plain', 'rsa revoked-sha2', 'default', 'strict', 'host key is revoked'],
  ['plain', 'revoked-sha2', 'RSA', 'accept-new', 'host key is revoked'],
  ['plain', 'key', 'revoked sha2', 'strict', 'connected'],
  ['plain', 'rsa', 'revoked sha2', 'strict', 'host key is revoked'],
  ['expired', 'authority changed rsa', 'default', 'strict', 'has changed'],
  ['expired', 'authority rsa', 'default', 'strict', 'expired at'],
  ['expired and valid', 'authority', 'default', 'strict', 'expired at'],
  ['expired and valid', 'authority rsa revoked-key', 'default', 'strict', 'host key is revoked'],
])(
  'a server that is %s, known by "%s", with %s and %s: %s',
  async (server, lines, config, check, expected) => {
    const { openSsh, ours } = await verdicts(server, lines, config, check);
    expect(ours).toContain(expected);
    expect(openSsh).toBe(expected === 'connected');
  },
);

test('a group exchange comes after the fixed groups, whatever the order in ssh_config', async () => {
  const names = ['group14-sha1', 'group-exchange-sha256', 'group18-sha512'].map(
    (name) => `diffie-hellman-${name}`,
  );
  const { endpoints } = await endpointsFor({ sshConfig: `Host listed\nKexAlgorithms ${names.join()}\n` });
  expect(algorithmsFor(endpoints.host('listed')).KexAlgorithms).toEqual(names.toReversed());
  expect(algorithmsFor(endpoints.host('other')).KexAlgorithms.at(-1)).toBe(names[1]);
});

test('an RSA key of under 1024 bits is too short, even if it is padded', () => {
  const withModulus = (...parts: Buffer[]) =>
    encodeWireStrings('ssh-rsa', Buffer.from([1, 0, 1]), Buffer.concat(parts));
  const keys = [
    withModulus(Buffer.alloc(200), Buffer.alloc(127, 255)),
    withModulus(Buffer.alloc(1), Buffer.alloc(128, 255)),
  ];
  expect([...keys, blobOf(rsa.public), blobOf(ed25519.public)].map(isShortRsaKey)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
