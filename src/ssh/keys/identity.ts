import { sign, type KeyObject } from 'node:crypto';
import { describePublicKey, encodeWireStrings, SIGNATURE_HASHES } from '../public-key.js';

/** A key that is ready to sign. Its private part is in memory or in an SSH agent. */
export interface SshIdentity {
  /** The public key or the certificate that the server is shown, in SSH wire format. */
  publicKey: Buffer;
  /** The type and fingerprint of `publicKey`. Also used as its unique ID. */
  name: string;
  holder: 'memory' | 'agent';
  /** Signs `data` with an algorithm such as `rsa-sha2-512`, and returns the signature in SSH wire format. */
  sign: (data: Buffer, algorithm: string) => Promise<Buffer>;
}

/** An encrypted key file that can be used after the user types its passphrase. */
export interface LockedKey {
  /** If known, it is used to ask whether the server accepts the key before the user is prompted. */
  publicKey: Buffer | undefined;
  name: string;
  holder: 'locked';
  unlock: () => Promise<void>;
}

export function identityFromPrivateKey(key: KeyObject, publicKey: Buffer): SshIdentity {
  return {
    publicKey,
    name: describePublicKey(publicKey),
    holder: 'memory',
    sign: (data, algorithm) =>
      new Promise((resolve) => {
        resolve(encodeWireStrings(algorithm, signatureValue(key, data, algorithm)));
      }),
  };
}

function signatureValue(key: KeyObject, data: Buffer, algorithm: string): Buffer {
  const value = sign(SIGNATURE_HASHES.get(algorithm), data, { key, dsaEncoding: 'ieee-p1363' });
  if (key.asymmetricKeyType !== 'ec') return value;
  const half = value.length / 2;
  return encodeWireStrings(toSignedNumber(value.subarray(0, half)), toSignedNumber(value.subarray(half)));
}

/** Returns a positive number as SSH writes it: with a leading zero only where the top bit is set. */
export function toSignedNumber(unsigned: Buffer): Buffer {
  const digits = unsigned.subarray(unsigned.findIndex((byte) => byte !== 0));
  return (digits[0] ?? 0) < 0x80 ? digits : Buffer.concat([Buffer.alloc(1), digits]);
}
