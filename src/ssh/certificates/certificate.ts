// Reads OpenSSH certificates. PROTOCOL.certkeys in OpenSSH's source describes the format.
import { encodeWireStrings, keyTypeOf, readWireStrings } from '../public-key.js';
import { WireReader } from '../wire-reader.js';

/** The suffix in the name of every certificate type and certificate algorithm. */
export const CERTIFICATE_SUFFIX = '-cert-v01@openssh.com';

/** How many strings follow the type's name in a public key. */
const KEY_FIELD_COUNTS = new Map([
  ['ssh-ed25519', 1],
  ['ssh-rsa', 2],
  ['ecdsa-sha2-nistp256', 2],
  ['ecdsa-sha2-nistp384', 2],
  ['ecdsa-sha2-nistp521', 2],
  ['sk-ssh-ed25519@openssh.com', 2],
  ['sk-ecdsa-sha2-nistp256@openssh.com', 3],
]);
const ROLES = new Map<number, Certificate['role']>([
  [1, 'user'],
  [2, 'host'],
]);

/** A certificate as it was read. Nothing in it has been verified. */
export interface Certificate {
  /** The whole certificate, in SSH wire format. */
  blob: Buffer;
  /** The public key that it certifies. */
  key: Buffer;
  serial: bigint;
  role: 'user' | 'host';
  keyId: string;
  /** The user or host names that it is for. */
  principals: string[];
  /** In seconds since 1970. */
  validAfter: bigint;
  validBefore: bigint;
  hasCriticalOptions: boolean;
  /** The public key of the authority that signed it. */
  authority: Buffer;
  /** The part of `blob` that `signature` covers. */
  signedPart: Buffer;
  signature: Buffer;
}

/** Returns undefined if `blob` is not a whole certificate of a known type. */
export function parseCertificate(blob: Buffer): Certificate | undefined {
  const type = keyTypeOf(blob) ?? '';
  const keyType = withoutCertificate(type);
  const fieldCount = KEY_FIELD_COUNTS.get(keyType);
  if (!type.endsWith(CERTIFICATE_SUFFIX) || fieldCount === undefined) return undefined;
  try {
    return readFields(blob, keyType, fieldCount);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Returns the key inside a certificate. Any other key is returned as it is. */
export function plainKeyOf(blob: Buffer): Buffer {
  return parseCertificate(blob)?.key ?? blob;
}

/** Turns the name of a certificate type or algorithm into that of the plain key. */
export function withoutCertificate(name: string): string {
  return name.replace(CERTIFICATE_SUFFIX, name.startsWith('sk-') ? '@openssh.com' : '');
}

/** Says why the certificate is not valid at this moment, to complete the sentence "The certificate …". */
export function validityProblem({ validAfter, validBefore }: Certificate): string | undefined {
  if (nowInSeconds() >= validBefore) return `expired at ${formatTime(validBefore)}`;
  return nowInSeconds() < validAfter ? `is not valid until ${formatTime(validAfter)}` : undefined;
}

export function hasExpired({ validBefore }: Certificate): boolean {
  return nowInSeconds() >= validBefore;
}

/** Throws a `RangeError` if the certificate is cut off. */
function readFields(blob: Buffer, keyType: string, keyFieldCount: number): Certificate | undefined {
  const reader = new WireReader(blob);
  reader.strings(2); // The type and the nonce.
  const key = encodeWireStrings(keyType, ...reader.strings(keyFieldCount));
  const serial = reader.uint64();
  const role = ROLES.get(reader.uint32());
  const keyId = reader.string().toString();
  const principals = readWireStrings(reader.string(), 0, Infinity).map(String);
  const validAfter = reader.uint64();
  const validBefore = reader.uint64();
  const hasCriticalOptions = reader.string().length > 0;
  reader.strings(2); // The extensions and a reserved field.
  const authority = reader.string();
  const signedPart = blob.subarray(0, reader.offset);
  const signature = reader.string();
  if (role === undefined || !reader.isAtEnd) return undefined;
  const limits = { role, principals, validAfter, validBefore, hasCriticalOptions };
  return { blob, key, serial, keyId, ...limits, authority, signedPart, signature };
}

function nowInSeconds(): bigint {
  return BigInt(Math.floor(Date.now() / 1000));
}

function formatTime(seconds: bigint): string {
  // `toJSON` gives null for a time that is too large for a Date.
  const text = new Date(Number(seconds) * 1000).toJSON() as string | null;
  return text?.replace('T', ' ').replace('.000Z', ' UTC') ?? 'the far future';
}
