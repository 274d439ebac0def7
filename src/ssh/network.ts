import type { Prompter } from '../text/prompter.js';
import { Connection } from './connection.js';
import type { DialOptions } from './dial.js';
import { routeOf, type Endpoint } from './endpoint.js';
import { Keyring, keyMaterial } from './keyring.js';
import { parseFingerprint } from './public-key.js';
import { TrustStore } from './trust-store.js';
import { Trust, type HostKeyCheck } from './trust.js';

export interface NetworkSettings {
  knownHosts: string | undefined;
  fingerprint: string[];
  hostKeyCheck: HostKeyCheck;
  passphrase: string | undefined;
  connectTimeout: number;
  keepalive: number;
}

export interface NetworkListener {
  note: (kind: 'info' | 'debug' | 'warning', text: string) => void;
  onSecret: (text: string) => void;
  prompter?: Prompter | undefined;
}

/** A run's connections: one to each host, and one to each gateway for all the hosts behind it. */
export class Network {
  readonly #connections = new Map<Endpoint, Connection>();
  readonly #keyring: Keyring;
  readonly #trust: Trust;

  /** Reads every key now, so that a bad one stops the run before anything connects. */
  static open(
    endpoints: readonly Endpoint[],
    settings: NetworkSettings,
    listener: NetworkListener,
  ): Promise<Network> {
    return Promise.resolve(new Network(endpoints, settings, listener));
  }

  private constructor(
    endpoints: readonly Endpoint[],
    private readonly settings: NetworkSettings,
    private readonly listener: NetworkListener,
  ) {
    const warn = (text: string): void => {
      listener.note('warning', text);
    };
    const pins = settings.fingerprint.map((pin) => parseFingerprint(pin, 'the fingerprint setting'));
    const store = new TrustStore(settings.knownHosts, settings.hostKeyCheck === 'accept-new', warn);
    this.#trust = new Trust(store, pins, settings.hostKeyCheck);
    this.#keyring = new Keyring(listener.onSecret, settings.passphrase);
    for (const source of new Set(endpoints.flatMap(routeOf).flatMap(({ keys }) => keys))) {
      listener.onSecret(keyMaterial(source.textOrPath));
      this.#keyring.keysOf(source);
    }
    if (settings.hostKeyCheck === 'off') {
      warn(
        'host-key-check is off, so anyone between here and a host can pose as it and take its secrets. Set known-hosts instead.',
      );
    }
  }

  close(): void {
    // Hosts first: they were added after their gateways.
    for (const connection of [...this.#connections.values()].reverse()) connection.close();
  }

  /** One for each endpoint object. */
  connection(endpoint: Endpoint, note: DialOptions['note']): Connection {
    const existing = this.#connections.get(endpoint);
    if (existing) return existing;
    const { gateway } = endpoint;
    const throughGateway =
      gateway &&
      this.connection(gateway, (kind, text) => {
        this.listener.note(kind, `gateway ${gateway.name}: ${text}`);
      });
    const connection = new Connection(endpoint, throughGateway, {
      trust: this.#trust,
      keyring: this.#keyring,
      keepaliveMs: this.settings.keepalive,
      connectTimeoutMs: this.settings.connectTimeout,
      note,
    });
    this.#connections.set(endpoint, connection);
    return connection;
  }
}
