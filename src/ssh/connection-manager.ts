import { ConnectionError } from '../errors/connection-error.js';
import { UsageError } from '../errors/usage-error.js';
import { getOrCreate } from '../maps.js';
import type { Prompter } from '../prompter.js';
import { Keyring } from './auth/keyring.js';
import { SshConnection } from './connect/connection.js';
import { HandshakeThrottle } from './connect/handshake-throttle.js';
import type { ConnectContext } from './connect/retry-connect.js';
import { ServerPenalties } from './connect/server-penalties.js';
import { formatEndpointAddress, routeOf, type Endpoint, type KeySource } from './endpoint.js';
import { HostKeyVerifier, type HostKeyCheck } from './host-keys/host-key-verifier.js';
import { KnownHostsStore } from './host-keys/known-hosts-store.js';
import { secretPartOfKey } from './keys/key-text.js';
import { PromptCache } from './prompt-cache.js';
import { parseFingerprints } from './public-key.js';

export interface ConnectionSettings {
  knownHosts: string | undefined;
  fingerprint: string[];
  hostKeyCheck: HostKeyCheck;
  passphrase: string | undefined;
  gatewayPassphrase?: string | undefined;
  forwardAgent?: boolean;
  connectTimeout: number;
  keepalive: number;
}

export interface ConnectionListener {
  log: (kind: 'info' | 'debug' | 'warning', text: string) => void;
  onSecret: (text: string) => void;
  prompter?: Prompter | undefined;
}

/** The host keys that a scan found, and the error if it stopped before it reached the host. */
export interface KeyscanResult {
  /**
   * known_hosts lines, gateways first. A gateway's lines are repeated in the result of each host behind it.
   */
  lines: string[];
  error: ConnectionError | undefined;
}

/**
 * Owns the connections of a run: one to each host, and one to each gateway, which all the hosts behind it
 * share.
 */
export class ConnectionManager {
  readonly #connections = new Map<Endpoint, SshConnection>();
  /** One throttle for each gateway. The key `undefined` is for direct connections. */
  readonly #throttles = new Map<Endpoint | undefined, HandshakeThrottle>();
  /** The key is the route to a server. So two accounts on one server share their penalties. */
  readonly #penalties = new Map<string, ServerPenalties>();
  readonly #warnings = new Set<string>();
  readonly #prompts: PromptCache | undefined;
  readonly #keyring: Keyring;
  readonly #verifier: HostKeyVerifier;

  /**
   * Creates the manager and loads every explicit key, so that a bad key stops the run before anything
   * connects.
   */
  static async open(
    endpoints: readonly Endpoint[],
    settings: ConnectionSettings,
    listener: ConnectionListener,
  ): Promise<ConnectionManager> {
    const manager = new ConnectionManager(settings, listener);
    await manager.#loadCredentials(new Set(endpoints.flatMap(routeOf)));
    return manager;
  }

  private constructor(
    private readonly settings: ConnectionSettings,
    private readonly listener: ConnectionListener,
  ) {
    const { onSecret, prompter } = listener;
    const warn = (text: string): void => {
      listener.log('warning', text);
    };
    const pins = parseFingerprints(settings.fingerprint, 'the fingerprint setting');
    const store = new KnownHostsStore(settings.knownHosts, settings.hostKeyCheck === 'accept-new', warn);
    this.#verifier = new HostKeyVerifier(store, new Set(pins), settings.hostKeyCheck);
    this.#prompts = prompter && new PromptCache(prompter, onSecret);
    const passphrases = [settings.passphrase, settings.gatewayPassphrase].filter(
      (text) => text !== undefined,
    );
    this.#keyring = new Keyring({ onSecret, passphrases, prompts: this.#prompts });
    if (settings.hostKeyCheck === 'off') {
      warn(
        'host-key-check is off, so anyone between here and a host can pose as it and take its secrets. Turn it on again, so that hosts are checked against known-hosts.',
      );
    }
  }

  /** Closes every connection. */
  close(): void {
    // Reverse order closes each host before its gateway, because gateways were added first.
    for (const connection of [...this.#connections.values()].reverse()) connection.close();
  }

  /** Returns the connection for this endpoint object, and creates it on the first call. */
  connection(endpoint: Endpoint, log: ConnectContext['log']): SshConnection {
    const existing = this.#connections.get(endpoint);
    if (existing) return existing;
    const { gateway } = endpoint;
    this.#warnOnce(endpoint.config?.warnings ?? []);
    const route = [...routeOf(endpoint).map(formatEndpointAddress), endpoint.config?.proxyCommand].join(' ');
    const connection = new SshConnection({
      endpoint,
      gateway: gateway && this.#gatewayConnection(gateway),
      verifier: this.#verifier,
      keyring: this.#keyring,
      prompts: this.#prompts,
      throttle: getOrCreate(this.#throttles, gateway, () => new HandshakeThrottle()),
      penalties: getOrCreate(this.#penalties, route, () => new ServerPenalties()),
      forwardAgent: this.settings.forwardAgent ?? false,
      keepaliveMs: this.settings.keepalive,
      connectTimeoutMs: this.settings.connectTimeout,
      log,
    });
    this.#connections.set(endpoint, connection);
    return connection;
  }

  /**
   * Fetches the host keys of an endpoint and its gateways. Passing through a gateway requires a login, so the
   * scan stops at the first gateway that is not yet trusted. The result includes that gateway's lines.
   */
  async keyscan(endpoint: Endpoint, log: ConnectContext['log'] = () => undefined): Promise<KeyscanResult> {
    const lines: string[] = [];
    try {
      for (const current of routeOf(endpoint)) {
        const connection =
          current === endpoint ? this.connection(current, log) : this.#gatewayConnection(current);
        lines.push(...(await connection.scanHostKeys()));
      }
      return { lines, error: undefined };
    } catch (error) {
      if (error instanceof ConnectionError) return { lines, error };
      throw error;
    }
  }

  #warnOnce(warnings: string[]): void {
    for (const text of warnings) {
      if (!this.#warnings.has(text)) this.listener.log('warning', text);
      this.#warnings.add(text);
    }
  }

  #gatewayConnection(gateway: Endpoint): SshConnection {
    return this.connection(gateway, (kind, text) => {
      this.listener.log(kind, `gateway ${gateway.name}: ${text}`);
    });
  }

  /** Registers passwords and keys for masking, loads the keys and certificates, and checks that an agent to forward exists. */
  async #loadCredentials(endpoints: ReadonlySet<Endpoint>): Promise<void> {
    const sources = new Map<KeySource, Endpoint>();
    for (const endpoint of endpoints) {
      if (endpoint.password !== undefined) this.listener.onSecret(endpoint.password);
      for (const source of endpoint.keys) sources.set(source, endpoint);
    }
    for (const { textOrPath } of sources.keys()) this.listener.onSecret(secretPartOfKey(textOrPath));
    for (const [source, endpoint] of sources) await this.#keyring.explicitKeys(source, endpoint);
    for (const { certificates } of endpoints)
      for (const source of certificates) this.#keyring.explicitCertificates(source);
    for (const endpoint of this.settings.forwardAgent ? endpoints : []) {
      if (endpoint.role === 'gateway' || (await this.#keyring.agentKeys(endpoint))) continue;
      throw new UsageError(
        'The forward-agent setting is on, but no SSH agent answers. Start ssh-agent, add a key with ssh-add, and export SSH_AUTH_SOCK.',
      );
    }
  }
}
