import { getOrCreate } from '../../maps.js';
import type { KnownHostsEntry } from './known-hosts.js';

// Matching a name costs one HMAC for each hashed entry, so `quickLookup` skips them above this count.
const MAX_QUICK_LOOKUP_ENTRIES = 64;

/**
 * The entries of one known_hosts file, indexed so that verifying a host is as fast for a large file as for a
 * small one. Without the index, 1,000 hosts with three hashed lines each take millions of HMACs.
 */
export class KnownHostsIndex {
  hasRevocations = false;
  readonly #byName = new Map<string, KnownHostsEntry[]>();
  readonly #byKey = new Map<string, KnownHostsEntry[]>();
  /** Entries with hashed names or patterns, which cannot be indexed by name. */
  readonly #unindexed: KnownHostsEntry[] = [];
  readonly #unindexedMatches = new Map<string, KnownHostsEntry[]>();
  /** The `@cert-authority` entries. No lookup of a host's keys returns them. */
  readonly #authorities: KnownHostsEntry[] = [];

  constructor(keys: readonly KnownHostsEntry[]) {
    for (const key of keys) this.add(key);
  }

  add(key: KnownHostsEntry): void {
    this.hasRevocations ||= key.revoked;
    if (key.isAuthority) {
      this.#authorities.push(key);
      return;
    }
    for (const name of key.plainNames ?? []) getOrCreate(this.#byName, name, () => []).push(key);
    if (key.plainNames) return;
    this.#unindexed.push(key);
    getOrCreate(this.#byKey, key.blob.toString('base64'), () => []).push(key);
  }

  /** Returns the authorities that may sign a certificate for a host name. */
  lookupAuthorities(name: string): KnownHostsEntry[] {
    return this.#authorities.filter((key) => key.appliesTo(name));
  }

  /** Returns all entries for a host name. */
  lookup(name: string): KnownHostsEntry[] {
    const unindexed =
      this.#unindexedMatches.get(name) ?? this.#unindexed.filter((key) => key.appliesTo(name));
    this.#unindexedMatches.set(name, unindexed);
    return [...(this.#byName.get(name) ?? []), ...unindexed];
  }

  /** Like `lookup`, but leaves out the hashed and pattern entries if there are too many to check quickly. */
  quickLookup(name: string): KnownHostsEntry[] {
    return this.#unindexed.length <= MAX_QUICK_LOOKUP_ENTRIES
      ? this.lookup(name)
      : (this.#byName.get(name) ?? []);
  }

  /** Returns the entries that match both this host name and this key. */
  lookupKey(name: string, blob: Buffer): KnownHostsEntry[] {
    const named = this.#byName.get(name)?.filter((key) => key.blob.equals(blob)) ?? [];
    return [
      ...named,
      ...(this.#byKey.get(blob.toString('base64'))?.filter((key) => key.appliesTo(name)) ?? []),
    ];
  }
}
