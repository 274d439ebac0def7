import type { KnownKey } from './known-hosts.js';
/** The entries of one known_hosts file, indexed so that a host's check does not grow with the file. */
export declare class KnownKeys {
    #private;
    constructor(keys: readonly KnownKey[]);
    /** Adds one entry. */
    add(key: KnownKey): void;
    /** All the entries for a name. */
    of(name: string): KnownKey[];
    /** Those of the entries for a name that are quick to find. */
    readilyOf(name: string): KnownKey[];
    /** All the entries that have this name and this key. */
    matching(name: string, blob: Buffer): KnownKey[];
}
