import type { Endpoint } from './endpoint.js';
import type { TrustStore } from './trust-store.js';
export type HostKeyCheck = 'strict' | 'accept-new' | 'off';
/** Why a host key is refused. */
export interface Objection {
    /** After a `mismatch` the host may yet have a key of another type that we trust. Only an `unknown` one may be asked about. */
    kind: 'unknown' | 'mismatch' | 'final';
    message: string;
}
/** Decides whether the key that a server offers is the right one. */
export declare class Trust {
    #private;
    private readonly store;
    private readonly pins;
    private readonly check;
    constructor(store: TrustStore, pins: ReadonlySet<string>, check: HostKeyCheck);
    /** The endpoint's name in known_hosts. */
    nameOf({ address, port, config }: Endpoint): string;
    /** A quick guess at the types of key that we can check. */
    likelyTypes(endpoint: Endpoint): (string | undefined)[];
    /** Whether a key of this type could be one that we trust. */
    mayVouchFor(endpoint: Endpoint, type: string): boolean;
    /** Why `key` is refused, or nothing if it is accepted. */
    objection(endpoint: Endpoint, key: Buffer): Objection | undefined;
    /** Call only once the server has proved that it holds `key`. True if the key was new and is now recorded. */
    remember(endpoint: Endpoint, key: Buffer): boolean;
    /** Records a key that a person has said yes to, unless the host has come to have one meanwhile. */
    accept(endpoint: Endpoint, key: Buffer): void;
}
