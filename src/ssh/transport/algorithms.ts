import { wildcardToRegExp } from '../../text/matching.js';
import { CERTIFICATE_SUFFIX, withoutCertificate } from '../certificates/certificate.js';
import { ConnectAttemptError } from '../connect-attempt-error.js';
import type { AlgorithmKind, Endpoint } from '../endpoint.js';
import { keyTypeForAlgorithm, keyTypeOf } from '../public-key.js';

export type AlgorithmLists = Record<AlgorithmKind, string[]>;

const SIGNATURE_ALGORITHMS = [
  'ssh-ed25519',
  ...[256, 384, 521].map((bits) => `ecdsa-sha2-nistp${bits}`),
  'rsa-sha2-512',
  'rsa-sha2-256',
];
const AUTHORITY_ALGORITHMS = [
  ...SIGNATURE_ALGORITHMS,
  'sk-ssh-ed25519@openssh.com',
  'sk-ecdsa-sha2-nistp256@openssh.com',
];

// The post-quantum key exchange is first, as in OpenSSH 10. Otherwise the fastest is first: ssh2 runs AES-GCM
// in OpenSSL, but the Poly1305 part of ChaCha20 in WebAssembly.
const DEFAULT_ALGORITHMS: AlgorithmLists = {
  KexAlgorithms: [
    'mlkem768x25519-sha256',
    'curve25519-sha256',
    'curve25519-sha256@libssh.org',
    ...[256, 384, 521].map((bits) => `ecdh-sha2-nistp${bits}`),
    'diffie-hellman-group14-sha256',
    ...[15, 16, 17, 18].map((group) => `diffie-hellman-group${group}-sha512`),
    'diffie-hellman-group-exchange-sha256',
  ],
  HostKeyAlgorithms: [
    ...SIGNATURE_ALGORITHMS,
    ...SIGNATURE_ALGORITHMS.map((name) => name + CERTIFICATE_SUFFIX),
  ],
  Ciphers: [
    'aes128-gcm@openssh.com',
    'aes256-gcm@openssh.com',
    ...[128, 192, 256].map((bits) => `aes${bits}-ctr`),
    'chacha20-poly1305@openssh.com',
  ],
  MACs: ['-etm@openssh.com', ''].flatMap((mode) =>
    ['sha2-256', 'sha2-512', 'sha1'].map((hash) => `hmac-${hash}${mode}`),
  ),
};

/** Weak algorithms. As in OpenSSH, they are offered only if ssh_config names them. */
export const WEAK_ALGORITHMS: AlgorithmLists = {
  KexAlgorithms: ['group14', 'group-exchange', 'group1'].map((group) => `diffie-hellman-${group}-sha1`),
  HostKeyAlgorithms: ['ssh-rsa', 'ssh-dss', `ssh-rsa${CERTIFICATE_SUFFIX}`],
  Ciphers: ['aes128-cbc', 'aes192-cbc', 'aes256-cbc', '3des-cbc'],
  MACs: ['hmac-sha1-96', 'hmac-md5', 'hmac-md5-96'],
};

export const ALGORITHM_KINDS = Object.keys(DEFAULT_ALGORITHMS) as AlgorithmKind[];

/** Returns the algorithms to offer to the endpoint: the defaults, with the changes from its ssh_config. */
export function algorithmsFor({ config }: Endpoint): AlgorithmLists {
  const lists = { ...DEFAULT_ALGORITHMS };
  for (const kind of ALGORITHM_KINDS) {
    const configured = config?.algorithms?.[kind];
    if (configured !== undefined)
      lists[kind] = applyConfigList(configured, DEFAULT_ALGORITHMS[kind], WEAK_ALGORITHMS[kind]);
    if (lists[kind].length > 0) continue;
    throw new ConnectAttemptError(
      `the SSH handshake cannot start: ${kind} in ssh_config leaves nothing that is supported here.\nAdd one of: ${DEFAULT_ALGORITHMS[kind].join(', ')}`,
      false,
    );
  }
  // In a group exchange, Node tests the server's prime, which can take half a minute. So we ignore
  // ssh_config's order here: group exchange goes after all other methods, except those that use SHA-1.
  const rank = (name: string): number =>
    name.endsWith('-sha1') ? 2 : Number(name.includes('group-exchange'));
  return { ...lists, KexAlgorithms: lists.KexAlgorithms.toSorted((a, b) => rank(a) - rank(b)) };
}

/** Whether ssh_config fixes the order of host key types. If so, OpenSSH does not prefer the known keys. */
export function hasFixedKeyOrder({ config }: Endpoint): boolean {
  return /^[^+-]/.test(config?.algorithms?.HostKeyAlgorithms ?? '');
}

/** Whether the host may show this key without a certificate. */
export function allowsPlainKey({ HostKeyAlgorithms }: AlgorithmLists, key: Buffer): boolean {
  return HostKeyAlgorithms.some((algorithm) => keyTypeForAlgorithm(algorithm) === keyTypeOf(key));
}

/** Returns the type of the key that a host key algorithm uses, with or without a certificate. */
export function plainKeyTypeFor(algorithm: string): string {
  return keyTypeForAlgorithm(withoutCertificate(algorithm));
}

/** Returns the algorithms with which an authority may have signed the endpoint's host certificate. */
export function authorityAlgorithmsFor({ config }: Endpoint): string[] {
  const configured = config?.algorithms?.CASignatureAlgorithms;
  if (configured === undefined) return AUTHORITY_ALGORITHMS;
  return applyConfigList(configured, AUTHORITY_ALGORITHMS, ['ssh-rsa']);
}

/**
 * Applies an ssh_config list to the defaults: `+` appends, `-` removes, `^` prepends, and a plain list
 * replaces them. Names that ssh2 does not support are ignored, because `ssh` reads the same file.
 */
function applyConfigList(configured: string, defaults: string[], weak: string[]): string[] {
  const supported = [...defaults, ...weak];
  const patterns = configured
    .replace(/^[-+^]/, '')
    .split(',')
    .map(wildcardToRegExp);
  const named = patterns.flatMap((pattern) => supported.filter((name) => pattern.test(name)));
  if (configured.startsWith('-')) return defaults.filter((name) => !named.includes(name));
  const [before, after] = [
    configured.startsWith('+') ? defaults : [],
    configured.startsWith('^') ? defaults : [],
  ];
  return [...new Set([...before, ...named, ...after])];
}
