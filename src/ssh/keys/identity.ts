import { createPrivateKey, sign } from 'node:crypto';
import type { ParsedKey } from 'ssh2';
import { describeKey } from '../public-key.js';

const CURVE_HASHES: Record<string, string> = { nistp256: 'sha256', nistp384: 'sha384', nistp521: 'sha512' };

/** A key to log in with, wherever its private half is. */
export interface Identity {
  publicKey: ParsedKey;
  /** Its type and fingerprint, which also tell it from other keys. */
  name: string;
  holder: 'memory' | 'agent';
  /** `hash` is given only for RSA, which can sign with several. */
  sign: (data: Buffer, hash: 'sha256' | 'sha512' | undefined) => Promise<Buffer>;
}

/** A key file whose passphrase the person at the terminal could type. */
export interface LockedKey {
  /** Lets the server say whether the key would do, before anyone is asked. */
  publicKey: ParsedKey | undefined;
  name: string;
  holder: 'locked';
  unlock: () => Promise<void>;
}

export function nameOfKey(key: ParsedKey): string {
  return describeKey(key.getPublicSSH());
}

export function identityOf(key: ParsedKey): Identity {
  // ssh2 would decode the key again for every signature, which costs more than the signing.
  const decoded = createPrivateKey(key.getPrivatePEM());
  const ownHash = key.type === 'ssh-rsa' ? 'sha1' : CURVE_HASHES[key.type.slice(-8)];
  return {
    publicKey: key,
    name: nameOfKey(key),
    holder: 'memory',
    sign: (data, hash) =>
      new Promise((resolve) => {
        resolve(sign(hash ?? ownHash, data, decoded));
      }),
  };
}
