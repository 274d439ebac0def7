import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { getOrCreate } from '../../maps.js';
import type { Endpoint, KeySource } from '../endpoint.js';
import { agentSocketPath } from '../keys/agent-path.js';
import type { DiscoveredKeyFile } from '../keys/discovered-key-file.js';
import type { LockedKey, SshIdentity } from '../keys/identity.js';
import { isKeyText, isPrintablePath } from '../keys/key-text.js';
import type { PromptCache } from '../prompt-cache.js';
import { CertificateStore, type LoginCertificates } from './certificate-store.js';

const DEFAULT_KEY_FILES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];
// Three agent keys and the three default files use up the six attempts that sshd allows by default. If the
// agent has more keys, the files are tried first.
const MAX_AGENT_KEYS_BEFORE_FILES = 3;

export interface KeyringOptions {
  onSecret: (text: string) => void;
  /** Passphrases to try on discovered key files: the default ones, and those from ssh_config. */
  passphrases: string[];
  prompts: PromptCache | undefined;
}

/**
 * Loads and caches private keys, because decrypting a key takes about a quarter of a second each time. It
 * imports ssh2 only when it has a key to load.
 */
export class Keyring {
  readonly certificates = new CertificateStore();
  readonly #explicitKeys = new Map<string, Promise<SshIdentity[]>>();
  readonly #files = new Map<string, Promise<DiscoveredKeyFile>>();
  readonly #agents = new Map<string, Promise<SshIdentity[] | undefined>>();
  #defaultFiles: string[] | undefined;
  #lastAccepted: string | undefined;

  constructor(private readonly options: KeyringOptions) {}

  /** Loads the keys that a setting or a host option gives. Rejects with a `UsageError` if one is unusable. */
  explicitKeys(source: KeySource, endpoint: Endpoint): Promise<SshIdentity[]> {
    return getOrCreate(
      this.#explicitKeys,
      [source.textOrPath, ...source.passphrases].join('\0'),
      async () => {
        const { loadExplicitKeys } = await import('../keys/explicit-keys.js');
        return loadExplicitKeys(source, {
          ...this.options,
          inAgent: async () => (await this.agentKeys(endpoint)) ?? [],
        });
      },
    );
  }

  /** Returns the keys in the endpoint's SSH agent, or undefined if no agent answers. */
  async agentKeys(endpoint: Endpoint): Promise<SshIdentity[] | undefined> {
    const path = agentSocketPath(endpoint);
    if (path === undefined) return undefined;
    return getOrCreate(this.#agents, path, async () =>
      (await import('../keys/agent.js')).listAgentIdentities(path).catch(() => undefined),
    );
  }

  /**
   * Returns the keys that `ssh` would try, from the agent and from key files. Keys that need a passphrase
   * prompt come last. `problems` explains why any other key cannot be used.
   */
  async discoverKeys(endpoint: Endpoint): Promise<{ keys: (SshIdentity | LockedKey)[]; problems: string[] }> {
    const { identityFiles, identitiesOnly = false } = endpoint.config ?? {};
    const isConfigured = identityFiles !== undefined;
    const files = await Promise.all(this.#keyFiles(endpoint).map((path) => this.#file(path)));
    const agentKeys = await this.agentKeys(endpoint);
    const inAgent = agentKeys ?? [];

    const problems: string[] = [];
    const fromFiles = files.flatMap((file) => {
      const key = file.key(inAgent, this.options.prompts);
      if (!key) problems.push(`The key ${file.path} ${file.problem ?? ''}`);
      return key ?? [];
    });
    if (
      !agentKeys &&
      (endpoint.config?.identityAgent ?? process.env.SSH_AUTH_SOCK) &&
      agentSocketPath(endpoint)
    )
      problems.push('The SSH agent does not answer.');
    const fromAgent = identitiesOnly ? [] : inAgent;
    const filesFirst = isConfigured || fromAgent.length > MAX_AGENT_KEYS_BEFORE_FILES;
    const keys = filesFirst ? [...fromFiles, ...fromAgent] : [...fromAgent, ...fromFiles];
    const rank = (key: SshIdentity | LockedKey): number => {
      if (key.holder === 'locked') return 4;
      // A hardware key waits for a touch.
      if (key.name.startsWith('sk-') && !fromFiles.includes(key)) return 3;
      if (isConfigured && fromFiles.includes(key)) return 0;
      return key.name === this.#lastAccepted ? 1 : 2;
    };
    return { keys: keys.sort((a, b) => rank(a) - rank(b)), problems };
  }

  /** Returns the endpoint's certificates, with those beside its key files. */
  certificatesFor(endpoint: Endpoint): LoginCertificates {
    const explicitFiles = endpoint.keys
      .map(({ textOrPath }) => textOrPath)
      .filter((value) => !isKeyText(value));
    return this.certificates.forLogin(endpoint, [...explicitFiles, ...this.#keyFiles(endpoint)]);
  }

  /**
   * Records the key that a host accepted. It is tried earlier on the next host, which probably accepts it
   * too.
   */
  recordAccepted(name: string): void {
    this.#lastAccepted = name;
  }

  #keyFiles({ config }: Endpoint): string[] {
    this.#defaultFiles ??= DEFAULT_KEY_FILES.filter((path) => isFile(resolveLocalPath(path)));
    return config?.identityFiles ?? this.#defaultFiles;
  }

  #file(path: string): Promise<DiscoveredKeyFile> {
    return getOrCreate(this.#files, path, async () => {
      const { DiscoveredKeyFile } = await import('../keys/discovered-key-file.js');
      return new DiscoveredKeyFile(path, this.options.passphrases, this.options.onSecret);
    });
  }
}

/**
 * Returns the part of a key setting to mask in logs. A path is not masked, and neither are the BEGIN and END
 * lines, which every key has.
 */
export function secretPartOfKey(textOrPath: string): string {
  return isPrintablePath(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}
