import { isFile, localPath } from '../text/files.js';
import type { Endpoint, KeySource } from './endpoint.js';
import { agentPath } from './keys/agent-path.js';
import type { Identity, LockedKey } from './keys/identity.js';
import type { KeyFile } from './keys/key-file.js';
import { isShowablePath } from './keys/text.js';
import type { Questions } from './questions.js';

const DEFAULT_FILES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];
// With the default files, these fill the six attempts that a stock sshd allows.
const FEW_AGENT_KEYS = 3;

export interface KeyringOptions {
  onSecret: (text: string) => void;
  /** Tried on the key files that nobody named. */
  passphrases: string[];
  questions: Questions | undefined;
}

/** Reads each private key once: a passphrase costs a quarter of a second every time. Loads ssh2 only to do so. */
export class Keyring {
  readonly #named = new Map<string, Promise<Identity[]>>();
  readonly #files = new Map<string, Promise<KeyFile>>();
  readonly #agents = new Map<string, Promise<Identity[] | undefined>>();
  #defaultFiles: string[] | undefined;
  #lastAccepted: string | undefined;

  constructor(private readonly options: KeyringOptions) {}

  /** The keys of a setting or an option of `endpoint`. Rejects with a `UsageError` if one cannot be used. */
  keysOf(source: KeySource, endpoint: Endpoint): Promise<Identity[]> {
    return remembered(this.#named, [source.textOrPath, ...source.passphrases].join('\0'), async () => {
      const { openNamedKeys } = await import('./keys/named-keys.js');
      return openNamedKeys(source, {
        ...this.options,
        inAgent: async () => (await this.agentKeys(endpoint)) ?? [],
      });
    });
  }

  /** The keys of the endpoint's agent, or nothing if there is no agent that answers. */
  async agentKeys(endpoint: Endpoint): Promise<Identity[] | undefined> {
    const path = agentPath(endpoint);
    if (path === undefined) return undefined;
    return remembered(this.#agents, path, async () =>
      (await import('./keys/agent.js')).agentIdentities(path).catch(() => undefined),
    );
  }

  /** The keys that `ssh` would try, with those that need a question last, and why others cannot be tried. */
  async keysAtHand(endpoint: Endpoint): Promise<{ keys: (Identity | LockedKey)[]; problems: string[] }> {
    const { identityFiles, identitiesOnly = false } = endpoint.config ?? {};
    const isConfigured = identityFiles !== undefined;
    this.#defaultFiles ??= DEFAULT_FILES.filter((path) => isFile(localPath(path)));
    const files = await Promise.all((identityFiles ?? this.#defaultFiles).map((path) => this.#file(path)));
    const agentKeys = await this.agentKeys(endpoint);
    const inAgent = agentKeys ?? [];

    const problems: string[] = [];
    const fromFiles = files.flatMap((file) => {
      const key = file.key(inAgent, this.options.questions);
      if (!key) problems.push(`The key ${file.path} ${file.problem ?? ''}`);
      return key ?? [];
    });
    if (!agentKeys && (endpoint.config?.identityAgent ?? process.env.SSH_AUTH_SOCK) && agentPath(endpoint))
      problems.push('The SSH agent does not answer.');
    const fromAgent = identitiesOnly ? [] : inAgent;
    const filesFirst = isConfigured || fromAgent.length > FEW_AGENT_KEYS;
    const keys = filesFirst ? [...fromFiles, ...fromAgent] : [...fromAgent, ...fromFiles];
    const rank = (key: Identity | LockedKey): number => {
      if (key.holder === 'locked') return 3;
      if (isConfigured && fromFiles.includes(key)) return 0;
      return key.name === this.#lastAccepted ? 1 : 2;
    };
    return { keys: keys.sort((a, b) => rank(a) - rank(b)), problems };
  }

  /** The key that one host took is likely to be the one that the next host takes. */
  accepted(name: string): void {
    this.#lastAccepted = name;
  }

  #file(path: string): Promise<KeyFile> {
    return remembered(this.#files, path, async () => {
      const { KeyFile } = await import('./keys/key-file.js');
      return new KeyFile(path, this.options.passphrases, this.options.onSecret);
    });
  }
}

/** The part of a key setting to mask: nothing of a path, and not the BEGIN and END lines that every key has. */
export function keyMaterial(textOrPath: string): string {
  return isShowablePath(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}

function remembered<T>(cache: Map<string, T>, id: string, make: () => T): T {
  const value = cache.get(id) ?? make();
  cache.set(id, value);
  return value;
}
