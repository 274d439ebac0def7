import type { SourceLocation } from '../errors/source-location.js';

/** A private key as the user gave it (the text or a path), before it is read and parsed. */
export interface KeySource {
  textOrPath: string;
  /** Tried in turn if the key is encrypted. */
  passphrases: string[];
  /** Where the key was given, for error messages. For example: "the gateway-key setting". */
  origin: string;
  /** Where the user should put the passphrase, for error messages. */
  passphraseOrigin: string;
  location?: SourceLocation | undefined;
}

/** A user certificate as the user gave it (the text or a path), before it is read. */
export type CertificateSource = Pick<KeySource, 'textOrPath' | 'origin' | 'location'>;

export type AlgorithmKind = 'KexAlgorithms' | 'HostKeyAlgorithms' | 'Ciphers' | 'MACs';

/** The endpoint's options that only ssh_config can set, with `%` tokens already expanded. */
export interface EndpointConfig {
  identityFiles?: string[] | undefined;
  certificateFiles?: string[] | undefined;
  identitiesOnly?: boolean | undefined;
  /** The path of the SSH agent's socket, or `none` to use no agent. */
  identityAgent?: string | undefined;
  knownHostsFiles?: string[] | undefined;
  globalKnownHostsFiles?: string[] | undefined;
  revokedHostKeyFiles?: string[] | undefined;
  addressFamily?: 4 | 6 | undefined;
  bindAddress?: string | undefined;
  /** Warnings about ssh_config lines that apply to the endpoint, but that we ignore. */
  warnings?: string[] | undefined;
  hostKeyAlias?: string | undefined;
  /** A command whose stdin and stdout replace the TCP connection. Ignored if the endpoint has a gateway. */
  proxyCommand?: string | undefined;
  /** Algorithm lists as written in ssh_config, such as `+ssh-rsa`. */
  algorithms?: Partial<Record<AlgorithmKind | 'CASignatureAlgorithms', string | undefined>> | undefined;
}

/**
 * Everything needed to log in to one host or gateway. Hosts behind the same gateway share one `Endpoint`
 * object for it.
 */
export interface Endpoint {
  role: 'host' | 'gateway';
  name: string;
  address: string;
  port: number;
  user: string;
  keys: KeySource[];
  certificates: CertificateSource[];
  password: string | undefined;
  /** Fingerprints pinned for this endpoint. If there are any, only a host key that matches one is trusted. */
  fingerprints: string[];
  gateway: Endpoint | undefined;
  config?: EndpointConfig | undefined;
}

export function formatEndpointAddress({ address, port }: Endpoint): string {
  return `${address.includes(':') ? `[${address}]` : address}:${port}`;
}

/** Returns the gateways that lead to the endpoint, in connection order, followed by the endpoint itself. */
export function routeOf(endpoint: Endpoint): Endpoint[] {
  return endpoint.gateway ? [...routeOf(endpoint.gateway), endpoint] : [endpoint];
}
