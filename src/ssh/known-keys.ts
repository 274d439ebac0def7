import type { KnownKey } from './known-hosts.js';

// Each hashed line costs an HMAC for every name that it is held against.
const FEW_UNNAMED = 64;

/** The entries of one known_hosts file, indexed so that a host's check does not grow with the file. */
export class KnownKeys {
  readonly #byName = new Map<string, KnownKey[]>();
  readonly #byKey = new Map<string, KnownKey[]>();
  /** Hashed names and patterns. */
  readonly #unnamed: KnownKey[] = [];
  readonly #unnamedByName = new Map<string, KnownKey[]>();

  constructor(keys: readonly KnownKey[]) {
    for (const key of keys) this.add(key);
  }

  /** Adds one entry. */
  add(key: KnownKey): void {
    for (const name of key.plainNames ?? []) append(this.#byName, name, key);
    if (key.plainNames) return;
    this.#unnamed.push(key);
    append(this.#byKey, key.blob.toString('base64'), key);
  }

  /** All the entries for a name. */
  of(name: string): KnownKey[] {
    const unnamed = this.#unnamedByName.get(name) ?? this.#unnamed.filter((key) => key.appliesTo(name));
    this.#unnamedByName.set(name, unnamed);
    return [...(this.#byName.get(name) ?? []), ...unnamed];
  }

  /** Those of the entries for a name that are quick to find. */
  readilyOf(name: string): KnownKey[] {
    return this.#unnamed.length <= FEW_UNNAMED ? this.of(name) : (this.#byName.get(name) ?? []);
  }

  /** All the entries that have this name and this key. */
  matching(name: string, blob: Buffer): KnownKey[] {
    const named = this.#byName.get(name)?.filter((key) => key.blob.equals(blob)) ?? [];
    return [
      ...named,
      ...(this.#byKey.get(blob.toString('base64'))?.filter((key) => key.appliesTo(name)) ?? []),
    ];
  }
}

function append(index: Map<string, KnownKey[]>, id: string, key: KnownKey): void {
  const keys = index.get(id);
  if (keys) keys.push(key);
  else index.set(id, [key]);
}
