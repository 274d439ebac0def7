import type { ServerHostKeyAlgorithm } from 'ssh2';
import type { Endpoint } from './endpoint.js';
import { knownHostsLine, knownHostsName, type KnownKey } from './known-hosts.js';
import { describeKey, fingerprintOf, keyTypeOf } from './public-key.js';
import type { TrustStore } from './trust-store.js';

export type HostKeyCheck = 'strict' | 'accept-new' | 'off';

// `ssh-rsa` signatures use SHA-1 and are left out, as OpenSSH leaves them out. RSA keys sign with SHA-2.
const ALGORITHMS: ServerHostKeyAlgorithm[] = [
  'ssh-ed25519',
  'ecdsa-sha2-nistp256',
  'ecdsa-sha2-nistp384',
  'ecdsa-sha2-nistp521',
  'rsa-sha2-512',
  'rsa-sha2-256',
];

/** Decides whether the key that a server offers is the right one. */
export class Trust {
  constructor(
    private readonly store: TrustStore,
    private readonly pins: readonly string[],
    private readonly check: HostKeyCheck,
  ) {}

  /** Types of key that we hold come first, or a host with several would offer one that we cannot check. */
  algorithmsFor(endpoint: Endpoint): ServerHostKeyAlgorithm[] {
    const held = this.#vouching(endpoint).map(({ blob }) => keyTypeOf(blob));
    const isHeld = (algorithm: string): boolean => held.includes(algorithm.replace(/^rsa-.*/, 'ssh-rsa'));
    return [...ALGORITHMS.filter(isHeld), ...ALGORITHMS.filter((algorithm) => !isHeld(algorithm))];
  }

  /** Why `key` is refused, or nothing if it is accepted. */
  objection(endpoint: Endpoint, key: Buffer): string | undefined {
    const offered = `It offered ${describeKey(key)}`;
    const revocation = this.#entries(endpoint).find(({ revoked, blob }) => revoked && blob.equals(key));
    if (revocation) {
      return `the host key is revoked by ${revocation.place}. ${offered}\nGive the host a new key, and trust that one.`;
    }
    if (this.#isTrusted(endpoint, key)) return undefined;
    if (endpoint.fingerprints.length > 0) {
      return `the host key does not match its fingerprint option. ${offered}\nIf that is right, put it in the option.`;
    }
    if (this.check === 'off') return undefined;

    const line = knownHostsLine(nameOf(endpoint), key);
    const [previous] = this.#unrevoked(nameOf(endpoint));
    if (previous) {
      return (
        `the host key has changed, so someone may be posing as this host. ${offered}\n` +
        `Only if you know why it changed, replace ${previous.place} with: ${line}`
      );
    }
    if (this.check === 'accept-new' && this.pins.length === 0) return undefined;
    const problem = this.pins.length > 0 ? 'matches no fingerprint that was given' : 'is not known';
    return `the host key ${problem}. ${offered}\nIf that is right, add this line to known-hosts: ${line}`;
  }

  /** Call only once the server has proved that it holds `key`. True if the key was new and is now recorded. */
  remember(endpoint: Endpoint, key: Buffer): boolean {
    if (this.check !== 'accept-new' || this.#isTrusted(endpoint, key)) return false;
    this.store.add(knownHostsLine(nameOf(endpoint), key));
    return true;
  }

  #isTrusted(endpoint: Endpoint, key: Buffer): boolean {
    if (endpoint.fingerprints.length > 0) return endpoint.fingerprints.includes(fingerprintOf(key));
    return (
      this.pins.includes(fingerprintOf(key)) || this.#vouching(endpoint).some(({ blob }) => blob.equals(key))
    );
  }

  /** As in OpenSSH, a line without a port vouches for any port that has no line of its own. */
  #vouching(endpoint: Endpoint): KnownKey[] {
    const exact = this.#unrevoked(nameOf(endpoint));
    return exact.length > 0 ? exact : this.#unrevoked(knownHostsName(endpoint.address, 22));
  }

  #unrevoked(name: string): KnownKey[] {
    return this.store.keysFor(name).filter(({ revoked }) => !revoked);
  }

  #entries(endpoint: Endpoint): KnownKey[] {
    return [...new Set([nameOf(endpoint), knownHostsName(endpoint.address, 22)])].flatMap((name) =>
      this.store.keysFor(name),
    );
  }
}

function nameOf({ address, port }: Endpoint): string {
  return knownHostsName(address, port);
}
