import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { getOrCreate } from '../../maps.js';
import type { Certificate } from '../certificates/certificate.js';
import {
  certificatePathBeside,
  loadExplicitCertificates,
  readCertificateFile,
  type CertificateFile,
} from '../certificates/user-certificates.js';
import type { CertificateSource, Endpoint, KeySource } from '../endpoint.js';
import { agentSocketPath, listAgentIdentities } from '../keys/agent.js';
import { DiscoveredKeyFile } from '../keys/discovered-key-file.js';
import { loadExplicitKeys } from '../keys/explicit-keys.js';
import type { LockedKey, SshIdentity } from '../keys/identity.js';
import { isKeyText } from '../keys/key-text.js';
import type { PromptCache } from '../prompt-cache.js';
import type { LoginCertificates } from './login-certificates.js';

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

/** Loads private keys and certificates, each once in a run. Decrypting a key takes about a quarter of a second. */
export class Keyring {
  readonly #explicitKeys = new Map<string, Promise<SshIdentity[]>>();
  readonly #files = new Map<string, DiscoveredKeyFile>();
  readonly #explicitCertificates = new Map<string, Certificate[]>();
  readonly #certificateFiles = new Map<string, CertificateFile>();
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
    const isAgentNamed =
      (endpoint.config?.identityAgent ?? process.env.SSH_AUTH_SOCK) && agentSocketPath(endpoint);
    if (isAgentNamed && !agentKeys) problems.push('The SSH agent does not answer.');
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

  /** Loads the certificates that a setting or a host option gives. Throws a `UsageError` if none is usable. */
  explicitCertificates(source: CertificateSource): Certificate[] {
    return getOrCreate(this.#explicitCertificates, source.textOrPath, () => loadExplicitCertificates(source));
  }

  /** Returns the endpoint's certificates, with those beside its key files. */
  certificatesFor(endpoint: Endpoint): LoginCertificates {
    const explicitFiles = endpoint.keys.flatMap(({ textOrPath }) =>
      isKeyText(textOrPath) ? [] : textOrPath,
    );
    const paths = [
      ...[...explicitFiles, ...this.#keyFiles(endpoint)].flatMap((path) => certificatePathBeside(path) ?? []),
      ...(endpoint.config?.certificateFiles ?? []),
    ];
    const problems: string[] = [];
    const discovered = paths.flatMap((path) => {
      const file = getOrCreate(this.#certificateFiles, path, () => readCertificateFile(path));
      if (file.problem !== undefined) problems.push(`The certificate ${path} ${file.problem}`);
      return file.certificates;
    });
    const explicit = endpoint.certificates.flatMap((source) => this.explicitCertificates(source));
    return { explicit, discovered, problems };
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
