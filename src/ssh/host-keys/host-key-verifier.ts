import { parseCertificate, plainKeyOf, type Certificate } from '../certificates/certificate.js';
import { hostCertificateProblem, NO_CERTIFICATE } from '../certificates/host-certificate.js';
import type { Endpoint } from '../endpoint.js';
import { describePublicKey, fingerprintOf, isShortRsaKey, keyTypeOf } from '../public-key.js';
import { algorithmsFor, allowsPlainKey, hasFixedKeyOrder } from '../transport/algorithms.js';
import type { KnownHostsStore } from './known-hosts-store.js';
import { knownHostsLine, knownHostsName, type KnownHostsEntry } from './known-hosts.js';
import { RevokedHostKeys } from './revoked-host-keys.js';

export type HostKeyCheck = 'strict' | 'accept-new' | 'off';

/** Why a host key is rejected. */
export interface HostKeyRejection {
  /**
   * `unknown`: no key is known for the host. Only in this case may the user be asked to trust the key.
   * `mismatch`: this key is not trusted, but the host may have a trusted key of another type.
   * `final`: the key is revoked or has changed, so no other key is tried.
   */
  kind: 'unknown' | 'mismatch' | 'final';
  message: string;
}

/**
 * Decides whether to trust the host key that a server offers.
 *
 * A revoked key is always rejected. If the endpoint has its own fingerprints, the key must match one of them.
 * Otherwise it must match the `fingerprint` setting or a known_hosts entry, unless `host-key-check` allows
 * other keys. A certificate is trusted if a known authority vouches for the host with it. If not, the key inside
 * it is checked as any other key, if `HostKeyAlgorithms` allows that key, as OpenSSH does.
 */
export class HostKeyVerifier {
  /**
   * The type of the last key that matched a pinned fingerprint. Pins are usually all of one type, so trying
   * this type first saves the other hosts extra handshakes.
   */
  #lastPinnedType: string | undefined;
  readonly #revokedHostKeys = new RevokedHostKeys();

  constructor(
    private readonly store: KnownHostsStore,
    private readonly pins: ReadonlySet<string>,
    private readonly mode: HostKeyCheck,
  ) {}

  /** Returns the name under which known_hosts lists the endpoint. */
  knownHostsNameOf({ address, port, config }: Endpoint): string {
    return config?.hostKeyAlias?.toLowerCase() ?? knownHostsName(address, port);
  }

  /** Returns a quick guess at the key types that can be verified for this endpoint. */
  likelyTypes(endpoint: Endpoint): (string | undefined)[] {
    const known = endpoint.fingerprints.length > 0 ? [] : this.#trustedEntries(endpoint, 'quick');
    return known.length > 0 ? known.map(({ blob }) => keyTypeOf(blob)) : [this.#lastPinnedType];
  }

  /** Whether a `@cert-authority` line applies to the endpoint. */
  hasAuthority(endpoint: Endpoint): boolean {
    return this.#authorities(endpoint).length > 0;
  }

  /** Whether any key is revoked. It may be this host's authority, which only the host's certificate can show. */
  hasRevocations(endpoint: Endpoint): boolean {
    const hasList = (endpoint.config?.revokedHostKeyFiles ?? []).length > 0;
    return hasList || this.store.sourcesFor(endpoint).some((source) => source.hasRevocations);
  }

  /**
   * Whether to ask the host for a key of this `type`, after its key `rejected` was not trusted. With pinned
   * fingerprints the answer is yes, because they do not show their type. Otherwise, as in OpenSSH, it is no
   * after a bad certificate, or if ssh_config fixes the order of types.
   */
  mayTrustInstead(endpoint: Endpoint, rejected: Buffer, type: string): boolean {
    if (endpoint.fingerprints.length + this.pins.size > 0) return true;
    if (hasFixedKeyOrder(endpoint) || (parseCertificate(rejected) && this.hasAuthority(endpoint)))
      return false;
    return this.#trustedEntries(endpoint, 'full').some(({ blob }) => keyTypeOf(blob) === type);
  }

  /** Returns why a key or a certificate is rejected, or undefined if it is accepted. */
  rejectionFor(endpoint: Endpoint, offered: Buffer): HostKeyRejection | undefined {
    const certificate = parseCertificate(offered);
    const key = certificate?.key ?? offered;
    const revocation = this.#revocation(endpoint, key, certificate);
    if (revocation) return revocation;
    if (isShortRsaKey(key))
      return {
        kind: 'final',
        message: 'the host key is an RSA key of under 1024 bits.\nGive the host a new key.',
      };
    const authorities = this.#authorities(endpoint);
    const problem = certificate ? hostCertificateProblem(certificate, endpoint, authorities) : NO_CERTIFICATE;
    if (!problem) return undefined;
    if (endpoint.fingerprints.length === 0 && !allowsPlainKey(algorithmsFor(endpoint), key)) {
      const message = `the host certificate ${problem.reason}, and HostKeyAlgorithms in ssh_config does not allow its key alone.\n${problem.advice}`;
      return { kind: 'final', message };
    }
    const rejection = this.#plainKeyRejection(endpoint, key);
    if (!rejection || authorities.length === 0) return rejection;
    const [summary = '', ...advice] = rejection.message.split('\n');
    const lines = [`the host certificate ${problem.reason}, and ${summary}`, problem.advice, ...advice];
    return { kind: rejection.kind, message: lines.join('\n') };
  }

  /**
   * Records a new key if `host-key-check` is `accept-new`, and returns true if it did. Call it only after the
   * server has proved that it owns the key.
   */
  recordIfNew(endpoint: Endpoint, offered: Buffer): boolean {
    if (this.mode !== 'accept-new') return false;
    const certificate = parseCertificate(offered);
    if (certificate && !hostCertificateProblem(certificate, endpoint, this.#authorities(endpoint)))
      return false;
    if (this.#isTrusted(endpoint, plainKeyOf(offered))) return false;
    this.#record(endpoint, offered);
    return true;
  }

  /** Records a key that the user confirmed, unless a key has been recorded for the host in the meantime. */
  recordConfirmed(endpoint: Endpoint, offered: Buffer): void {
    if (this.rejectionFor(endpoint, offered)?.kind === 'unknown') this.#record(endpoint, offered);
  }

  #record(endpoint: Endpoint, offered: Buffer): void {
    this.store.add(endpoint, knownHostsLine(this.knownHostsNameOf(endpoint), plainKeyOf(offered)));
  }

  #revocation(
    endpoint: Endpoint,
    key: Buffer,
    certificate: Certificate | undefined,
  ): HostKeyRejection | undefined {
    const refusal = this.#revokedHostKeys.refusal(endpoint, key, certificate);
    if (refusal !== undefined) return { kind: 'final', message: refusal };
    const revocationOf = (blob: Buffer): KnownHostsEntry | undefined =>
      this.#namesOf(endpoint)
        .flatMap((name) => this.#entriesWithKey(endpoint, name, blob))
        .find(({ revoked }) => revoked);
    const ofKey = revocationOf(key);
    if (ofKey) {
      const message = `the host key is revoked by ${ofKey.origin}. It offered ${describePublicKey(key)}\nGive the host a new key, and trust that one.`;
      return { kind: 'final', message };
    }
    const ofAuthority = certificate && revocationOf(certificate.authority);
    if (!ofAuthority) return undefined;
    const message = `the authority of the host certificate is revoked by ${ofAuthority.origin}.\nGive the host a certificate from another authority.`;
    return { kind: 'final', message };
  }

  #plainKeyRejection(endpoint: Endpoint, key: Buffer): HostKeyRejection | undefined {
    const offered = `It offered ${describePublicKey(key)}`;
    if (this.#isTrusted(endpoint, key)) return undefined;
    if (endpoint.fingerprints.length > 0) {
      const message = `the host key does not match its fingerprint option. ${offered}\nIf that is right, put it in the option.`;
      return { kind: 'mismatch', message };
    }
    if (this.mode === 'off') return undefined;

    const line = knownHostsLine(this.knownHostsNameOf(endpoint), key);
    const known = this.#unrevokedEntries(endpoint, this.knownHostsNameOf(endpoint), 'full');
    const sameType = known.find(({ blob }) => keyTypeOf(blob) === keyTypeOf(key));
    const previous = sameType ?? known[0];
    if (previous && !sameType && hasFixedKeyOrder(endpoint)) {
      const message = `the host key is not of the type that is known. ${offered}\nPut the type of ${previous.origin} first in HostKeyAlgorithms in ssh_config. Or, if this key is right, add to known-hosts: ${line}`;
      return { kind: 'mismatch', message };
    }
    if (previous) {
      const message =
        `the host key has changed, so someone may be posing as this host. ${offered}\n` +
        `Only if you know why it changed, replace ${previous.origin} with: ${line}`;
      return { kind: sameType ? 'final' : 'mismatch', message };
    }
    const isPinned = this.pins.size > 0;
    if (this.mode === 'accept-new' && !isPinned) return undefined;
    const problem = isPinned ? 'matches no fingerprint that was given' : 'is not known';
    const message = `the host key ${problem}. ${offered}\nIf that is right, add this line to known-hosts: ${line}`;
    return { kind: isPinned ? 'mismatch' : 'unknown', message };
  }

  #isTrusted(endpoint: Endpoint, key: Buffer): boolean {
    const { fingerprints } = endpoint;
    const isPinned =
      fingerprints.length > 0 ? fingerprints.includes(fingerprintOf(key)) : this.pins.has(fingerprintOf(key));
    if (isPinned) this.#lastPinnedType = keyTypeOf(key);
    if (isPinned || fingerprints.length > 0) return isPinned;
    return (
      this.#entriesWithKey(endpoint, this.knownHostsNameOf(endpoint), key).some(({ revoked }) => !revoked) ||
      this.#trustedEntries(endpoint, 'full').some(({ blob }) => blob.equals(key))
    );
  }

  /**
   * Returns the trusted known_hosts entries for the endpoint. As in OpenSSH, an entry without a port applies
   * to any port that has no entry of its own.
   */
  #trustedEntries(endpoint: Endpoint, search: 'full' | 'quick'): KnownHostsEntry[] {
    for (const name of this.#namesOf(endpoint)) {
      const keys = this.#unrevokedEntries(endpoint, name, search);
      if (keys.length > 0) return keys;
    }
    return [];
  }

  #unrevokedEntries(endpoint: Endpoint, name: string, search: 'full' | 'quick'): KnownHostsEntry[] {
    return this.store
      .sourcesFor(endpoint)
      .flatMap((source) => (search === 'quick' ? source.quickLookup(name) : source.lookup(name)))
      .filter(({ revoked }) => !revoked);
  }

  #entriesWithKey(endpoint: Endpoint, name: string, key: Buffer): KnownHostsEntry[] {
    return this.store.sourcesFor(endpoint).flatMap((source) => source.lookupKey(name, key));
  }

  /** Returns the keys that may sign the endpoint's certificate. An endpoint with pinned fingerprints has none. */
  #authorities(endpoint: Endpoint): Buffer[] {
    if (endpoint.fingerprints.length > 0) return [];
    return this.#namesOf(endpoint)
      .flatMap((name) => this.store.sourcesFor(endpoint).flatMap((source) => source.lookupAuthorities(name)))
      .map(({ blob }) => blob);
  }

  #namesOf(endpoint: Endpoint): string[] {
    return [...new Set([this.knownHostsNameOf(endpoint), this.knownHostsNameOf({ ...endpoint, port: 22 })])];
  }
}
