import { createHash } from 'node:crypto';
import type { SourceLocation } from '../errors/source-location.js';
import { UsageError } from '../errors/usage-error.js';

/** The hash that each signature algorithm uses. Ed25519 takes none. */
export const SIGNATURE_HASHES: ReadonlyMap<string, string> = new Map([
  ['ssh-rsa', 'sha1'],
  ['rsa-sha2-256', 'sha256'],
  ['rsa-sha2-512', 'sha512'],
  ['ecdsa-sha2-nistp256', 'sha256'],
  ['ecdsa-sha2-nistp384', 'sha384'],
  ['ecdsa-sha2-nistp521', 'sha512'],
]);

/**
 * Returns the type name at the start of a key in SSH wire format, or undefined if `blob` is not such a key.
 */
export function keyTypeOf(blob: Buffer): string | undefined {
  const type = blob.length > 4 ? blob.toString('latin1', 4, 4 + blob.readUInt32BE(0)) : '';
  return /^[\w@.-]{1,64}$/.test(type) ? type : undefined;
}

/** OpenSSH refuses an RSA key of under 1024 bits, whoever vouches for it. */
export function isShortRsaKey(blob: Buffer): boolean {
  const [type, , modulus] = readWireStrings(blob, 0, 3);
  return String(type) === 'ssh-rsa' && BigInt(`0x0${modulus?.toString('hex') ?? ''}`) < 2n ** 1023n;
}

export function fingerprintOf(blob: Buffer): string {
  return `SHA256:${createHash('sha256').update(blob).digest('base64').replace(/=+$/, '')}`;
}

export function describePublicKey(blob: Buffer): string {
  return `${keyTypeOf(blob) ?? 'a key'} ${fingerprintOf(blob)}`;
}

/** Returns the key type that a host key algorithm uses. For example, `rsa-sha2-512` uses `ssh-rsa`. */
export function keyTypeForAlgorithm(algorithm: string): string {
  return algorithm.replace(/^rsa-sha2-\d+/, 'ssh-rsa');
}

/** Reads up to `count` length-prefixed SSH strings. Returns fewer if `data` ends early. */
export function readWireStrings(data: Buffer, start: number, count: number): Buffer[] {
  const strings: Buffer[] = [];
  for (let offset = start; strings.length < count && offset + 4 <= data.length;) {
    const end = offset + 4 + data.readUInt32BE(offset);
    if (end > data.length) break;
    strings.push(data.subarray(offset + 4, end));
    offset = end;
  }
  return strings;
}

/** Encodes each value as a length-prefixed SSH string. */
export function encodeWireStrings(...strings: (string | Buffer)[]): Buffer {
  return Buffer.concat(
    strings.flatMap((string) => {
      const length = Buffer.alloc(4);
      length.writeUInt32BE(string.length);
      return [length, Buffer.from(string)];
    }),
  );
}

/** Parses `SHA256:…` fingerprints. It also accepts whole lines as `ssh-keygen -l` prints them. */
export function parseFingerprints(
  texts: readonly string[],
  origin: string,
  location?: SourceLocation,
): string[] {
  const words = texts.join(' ').replace(/\b\d{3,5} (SHA256:\S+) (?:(?!SHA256:).)*?\([A-Z\d-]+\)/g, '$1');
  const pins = words.split(/[\s,]+/).filter(Boolean);
  // An empty value, such as an unset variable, must be an error. It must not silently turn pinning off.
  return (pins.length === 0 ? texts : pins).map((text) => {
    const digest = /^["']?(?:SHA256:)?([A-Za-z\d+/]{43})=?["']?$/i.exec(text)?.[1];
    if (digest !== undefined) return `SHA256:${digest}`;
    throw new UsageError(
      `"${text}" in ${origin} is not a fingerprint. Give the SHA256:… word that this prints on the host: ` +
        'ssh-keygen -lf /etc/ssh/ssh_host_ed25519_key.pub',
      location,
    );
  });
}
