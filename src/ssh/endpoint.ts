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
}

export function addressOf({ address, port }: Endpoint): string {
  return `${address.includes(':') ? `[${address}]` : address}:${port}`;
}

/** The endpoint and the gateways before it. */
export function routeOf(endpoint: Endpoint): Endpoint[] {
  return endpoint.gateway ? [...routeOf(endpoint.gateway), endpoint] : [endpoint];
}
