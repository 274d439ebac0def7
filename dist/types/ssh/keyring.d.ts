import type { Endpoint, KeySource } from './endpoint.js';
import type { Identity, LockedKey } from './keys/identity.js';
import type { Questions } from './questions.js';
export interface KeyringOptions {
    onSecret: (text: string) => void;
    /** Tried on the key files that nobody named. */
    passphrases: string[];
    questions: Questions | undefined;
}
/** Reads each private key once: a passphrase costs a quarter of a second every time. Loads ssh2 only to do so. */
export declare class Keyring {
    #private;
    private readonly options;
    constructor(options: KeyringOptions);
    /** The keys of a setting or an option of `endpoint`. Rejects with a `UsageError` if one cannot be used. */
    keysOf(source: KeySource, endpoint: Endpoint): Promise<Identity[]>;
    /** The keys of the endpoint's agent, or nothing if there is no agent that answers. */
    agentKeys(endpoint: Endpoint): Promise<Identity[] | undefined>;
    /** The keys that `ssh` would try, with those that need a question last, and why others cannot be tried. */
    keysAtHand(endpoint: Endpoint): Promise<{
        keys: (Identity | LockedKey)[];
        problems: string[];
    }>;
    /** The key that one host took is likely to be the one that the next host takes. */
    accepted(name: string): void;
}
/** The part of a key setting to mask: nothing of a path, and not the BEGIN and END lines that every key has. */
export declare function keyMaterial(textOrPath: string): string;
