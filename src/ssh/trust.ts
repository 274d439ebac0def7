import type { Endpoint } from './endpoint.js';
import { knownHostsLine, knownHostsName, type KnownKey } from './known-hosts.js';
import { describeKey, fingerprintOf, keyTypeOf } from './public-key.js';
import type { TrustStore } from './trust-store.js';

export type HostKeyCheck = 'strict' | 'accept-new' | 'off';

/** Why a host key is refused. */
export interface Objection {
  /** After a `mismatch` the host may yet have a key of another type that we trust. Only an `unknown` one may be asked about. */
  kind: 'unknown' | 'mismatch' | 'final';
  message: string;
}

/** Decides whether the key that a server offers is the right one. */
export class Trust {
  /** A fleet's pins tend to be of one type, so finding it once spares the other hosts the search. */
  #lastPinnedType: string | undefined;

  constructor(
    private readonly store: TrustStore,
    private readonly pins: ReadonlySet<string>,
    private readonly check: HostKeyCheck,
  ) {}

  /** The endpoint's name in known_hosts. */
  nameOf({ address, port, config }: Endpoint): string {
    return config?.hostKeyAlias?.toLowerCase() ?? knownHostsName(address, port);
  }

  /** A quick guess at the types of key that we can check. */
  likelyTypes(endpoint: Endpoint): (string | undefined)[] {
    const held = endpoint.fingerprints.length > 0 ? [] : this.#vouching(endpoint, 'readilyOf');
    return held.length > 0 ? held.map(({ blob }) => keyTypeOf(blob)) : [this.#lastPinnedType];
  }

  /** Whether a key of this type could be one that we trust. */
  mayVouchFor(endpoint: Endpoint, type: string): boolean {
    const hasPins = endpoint.fingerprints.length + this.pins.size > 0;
    return hasPins || this.#vouching(endpoint, 'of').some(({ blob }) => keyTypeOf(blob) === type);
  }

  /** Why `key` is refused, or nothing if it is accepted. */
  objection(endpoint: Endpoint, key: Buffer): Objection | undefined {
    const offered = `It offered ${describeKey(key)}`;
    const revocation = this.#namesOf(endpoint)
      .flatMap((name) => this.#matching(endpoint, name, key))
      .find(({ revoked }) => revoked);
    if (revocation) {
      const message = `the host key is revoked by ${revocation.place}. ${offered}\nGive the host a new key, and trust that one.`;
      return { kind: 'final', message };
    }
    if (this.#isTrusted(endpoint, key)) return undefined;
    if (endpoint.fingerprints.length > 0) {
      const message = `the host key does not match its fingerprint option. ${offered}\nIf that is right, put it in the option.`;
      return { kind: 'mismatch', message };
    }
    if (this.check === 'off') return undefined;

    const line = knownHostsLine(this.nameOf(endpoint), key);
    const held = this.#unrevoked(endpoint, this.nameOf(endpoint), 'of');
    const sameType = held.find(({ blob }) => keyTypeOf(blob) === keyTypeOf(key));
    const previous = sameType ?? held[0];
    if (previous) {
      const message =
        `the host key has changed, so someone may be posing as this host. ${offered}\n` +
        `Only if you know why it changed, replace ${previous.place} with: ${line}`;
      return { kind: sameType ? 'final' : 'mismatch', message };
    }
    const isPinned = this.pins.size > 0;
    if (this.check === 'accept-new' && !isPinned) return undefined;
    const problem = isPinned ? 'matches no fingerprint that was given' : 'is not known';
    const message = `the host key ${problem}. ${offered}\nIf that is right, add this line to known-hosts: ${line}`;
    return { kind: isPinned ? 'mismatch' : 'unknown', message };
  }

  /** Call only once the server has proved that it holds `key`. True if the key was new and is now recorded. */
  remember(endpoint: Endpoint, key: Buffer): boolean {
    if (this.check !== 'accept-new' || this.#isTrusted(endpoint, key)) return false;
    this.store.add(endpoint, knownHostsLine(this.nameOf(endpoint), key));
    return true;
  }

  /** Records a key that a person has said yes to, unless the host has come to have one meanwhile. */
  accept(endpoint: Endpoint, key: Buffer): void {
    if (this.objection(endpoint, key)?.kind === 'unknown')
      this.store.add(endpoint, knownHostsLine(this.nameOf(endpoint), key));
  }

  #isTrusted(endpoint: Endpoint, key: Buffer): boolean {
    const { fingerprints } = endpoint;
    const isPinned =
      fingerprints.length > 0 ? fingerprints.includes(fingerprintOf(key)) : this.pins.has(fingerprintOf(key));
    if (isPinned) this.#lastPinnedType = keyTypeOf(key);
    if (isPinned || fingerprints.length > 0) return isPinned;
    return (
      this.#matching(endpoint, this.nameOf(endpoint), key).some(({ revoked }) => !revoked) ||
      this.#vouching(endpoint, 'of').some(({ blob }) => blob.equals(key))
    );
  }

  /** As in OpenSSH, a line without a port vouches for any port that has no line of its own. */
  #vouching(endpoint: Endpoint, search: 'of' | 'readilyOf'): KnownKey[] {
    for (const name of this.#namesOf(endpoint)) {
      const keys = this.#unrevoked(endpoint, name, search);
      if (keys.length > 0) return keys;
    }
    return [];
  }

  #unrevoked(endpoint: Endpoint, name: string, search: 'of' | 'readilyOf'): KnownKey[] {
    return this.store
      .sourcesFor(endpoint)
      .flatMap((source) => source[search](name).filter(({ revoked }) => !revoked));
  }

  #matching(endpoint: Endpoint, name: string, key: Buffer): KnownKey[] {
    return this.store.sourcesFor(endpoint).flatMap((source) => source.matching(name, key));
  }

  #namesOf(endpoint: Endpoint): string[] {
    return [...new Set([this.nameOf(endpoint), this.nameOf({ ...endpoint, port: 22 })])];
  }
}
