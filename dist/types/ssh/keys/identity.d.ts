import type { ParsedKey } from 'ssh2';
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
export declare function nameOfKey(key: ParsedKey): string;
export declare function identityOf(key: ParsedKey): Identity;
