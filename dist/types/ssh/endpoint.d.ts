import type { SourceLocation } from '../errors/location.js';
/** A private key as it was given, before it is read. */
export interface KeySource {
    textOrPath: string;
    /** Tried in turn if the key is encrypted. */
    passphrases: string[];
    /** For errors: "the gateway-key setting". */
    origin: string;
    /** For errors: where its passphrase belongs. */
    passphraseOrigin: string;
    location?: SourceLocation | undefined;
}
export type AlgorithmKind = 'KexAlgorithms' | 'HostKeyAlgorithms' | 'Ciphers' | 'MACs';
/** What only ssh_config can say of an endpoint, with its `%` tokens filled in. */
export interface EndpointConfig {
    identityFiles?: string[] | undefined;
    identitiesOnly?: boolean | undefined;
    /** The agent's socket, or `none`. */
    identityAgent?: string | undefined;
    knownHostsFiles?: string[] | undefined;
    globalKnownHostsFiles?: string[] | undefined;
    hostKeyAlias?: string | undefined;
    /** Carries the connection, unless there is a gateway. */
    proxyCommand?: string | undefined;
    /** Lists as they were written, such as `+ssh-rsa`. */
    algorithms?: Partial<Record<AlgorithmKind, string | undefined>> | undefined;
}
/** All that is needed to log in to one host or gateway. Hosts behind one gateway share its object. */
export interface Endpoint {
    role: 'host' | 'gateway';
    name: string;
    address: string;
    port: number;
    user: string;
    keys: KeySource[];
    password: string | undefined;
    /** Its own pins. If there are any, nothing else vouches for it. */
    fingerprints: string[];
    gateway: Endpoint | undefined;
    config?: EndpointConfig | undefined;
}
export declare function addressOf({ address, port }: Endpoint): string;
/** The endpoint and the gateways before it. */
export declare function routeOf(endpoint: Endpoint): Endpoint[];
