import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { getOrCreate } from '../../maps.js';
import type { Endpoint, KeySource } from '../endpoint.js';
import { agentSocketPath, listAgentIdentities } from '../keys/agent.js';
import { DiscoveredKeyFile } from '../keys/discovered-key-file.js';
import { loadExplicitKeys } from '../keys/explicit-keys.js';
import type { LockedKey, SshIdentity } from '../keys/identity.js';
import { isKeyText } from '../keys/key-text.js';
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

/** Loads and caches private keys, because decrypting a key takes about a quarter of a second each time. */
export class Keyring {
  readonly certificates = new CertificateStore();
  readonly #explicitKeys = new Map<string, Promise<SshIdentity[]>>();
  readonly #files = new Map<string, DiscoveredKeyFile>();
  readonly #agents = new Map<string, Promise<SshIdentity[] | undefined>>();
  #defaultFiles: string[] | undefined;
  #lastAccepted: string | undefined;

  constructor(private readonly options: KeyringOptions) {}

  /** Loads the keys that a setting or a host option gives. Rejects with a `UsageError` if one is unusable. */
  explicitKeys(source: KeySource, endpoint: Endpoint): Promise<SshIdentity[]> {
    const inAgent = async (): Promise<SshIdentity[]> => (await this.agentKeys(endpoint)) ?? [];
    const id = [source.textOrPath, ...source.passphrases].join('\0');
    return getOrCreate(this.#explicitKeys, id, () => loadExplicitKeys(source, { ...this.options, inAgent }));
  }

  /** Returns the keys in the endpoint's SSH agent, or undefined if no agent answers. */
  async agentKeys(endpoint: Endpoint): Promise<SshIdentity[] | undefined> {
    const path = agentSocketPath(endpoint);
    if (path === undefined) return undefined;
    return getOrCreate(this.#agents, path, () => listAgentIdentities(path).catch(() => undefined));
  }

  /**
   * Returns the keys that `ssh` would try, from the agent and from key files. Keys that need a passphrase
   * prompt come last. `problems` explains why any other key cannot be used.
   */
  async discoverKeys(endpoint: Endpoint): Promise<{ keys: (SshIdentity | LockedKey)[]; problems: string[] }> {
    const { identityFiles, identitiesOnly = false } = endpoint.config ?? {};
    const { passphrases, onSecret } = this.options;
    const isConfigured = identityFiles !== undefined;
    const files = this.#keyFiles(endpoint).map((path) =>
      getOrCreate(this.#files, path, () => new DiscoveredKeyFile(path, passphrases, onSecret)),
    );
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

  /** Records the key that a host accepted. The next host probably accepts it too, so it is tried earlier. */
  recordAccepted(name: string): void {
    this.#lastAccepted = name;
  }

  #keyFiles({ config }: Endpoint): string[] {
    this.#defaultFiles ??= DEFAULT_KEY_FILES.filter((path) => isFile(resolveLocalPath(path)));
    return config?.identityFiles ?? this.#defaultFiles;
  }
}
