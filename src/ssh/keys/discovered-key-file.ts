import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { readTextFile } from '../../fs/text-files.js';
import { describeSystemError } from '../../text/system-error.js';
import type { PromptCache } from '../prompt-cache.js';
import { describePublicKey } from '../public-key.js';
import type { LockedKey, SshIdentity } from './identity.js';
import { base64BodyOf, explainMissingKey, findKeyBlocks, type KeyBlock } from './key-text.js';
import { parseKeyBlock, parsePublicKey } from './parse-key.js';

/**
 * A key file from ssh_config or a default location, as opposed to one in our settings or options. A problem
 * with it is not an error, because another key may work. It is reported only if the login fails.
 */
export class DiscoveredKeyFile {
  /**
   * May be set without a usable private key: for an encrypted key, a hardware key, and a `.pub` file that
   * selects one of the agent's keys.
   */
  readonly publicKey: Buffer | undefined;
  /** Why the key cannot be used, worded to complete the sentence "The key <path> …". */
  problem: string | undefined;
  #identity: SshIdentity | undefined;
  #encryptedBlock: KeyBlock | undefined;

  constructor(
    readonly path: string,
    passphrases: string[],
    onSecret: (text: string) => void,
  ) {
    let text: string;
    try {
      text = readTextFile(resolveLocalPath(path), 'key');
    } catch (error) {
      this.problem = `cannot be read: ${describeSystemError(error)}.`;
      this.publicKey = readPublicKeyFile(path);
      return;
    }
    const [block] = findKeyBlocks(text);
    if (block) onSecret(base64BodyOf(block));
    else this.problem = explainMissingKey(text);
    this.publicKey =
      (block ? this.#load(block, passphrases) : parsePublicKey(text)) ?? readPublicKeyFile(path);
  }

  /**
   * Returns the key if it is decrypted or the agent has it. Otherwise returns a `LockedKey` if it is
   * encrypted and the user can be prompted.
   */
  key(
    inAgent: readonly SshIdentity[],
    prompts: PromptCache | undefined,
  ): SshIdentity | LockedKey | undefined {
    const { publicKey, path } = this;
    const name = publicKey ? describePublicKey(publicKey) : path;
    const ready = this.#identity ?? inAgent.find((identity) => identity.name === name);
    if (ready || !this.#encryptedBlock || !prompts) return ready;
    const unlock = async (): Promise<void> => {
      const passphrase = await prompts.secret(`key ${resolveLocalPath(path)}`, `Passphrase of ${path}: `);
      if (this.#encryptedBlock) this.#load(this.#encryptedBlock, [passphrase]);
      this.#encryptedBlock = undefined;
    };
    return { holder: 'locked', publicKey, name, unlock };
  }

  #load(block: KeyBlock, passphrases: string[]): Buffer | undefined {
    const result = parseKeyBlock(block, passphrases);
    if ('key' in result) {
      this.#identity = result.key;
      return this.#identity.publicKey;
    }
    if ('problem' in result) {
      this.problem = result.problem;
      return result.publicKey;
    }
    this.#encryptedBlock = block;
    this.problem =
      passphrases.length > 0 ? 'does not open with the passphrase.' : 'has a passphrase, and none was given.';
    return result.publicKey;
  }
}

function readPublicKeyFile(path: string): Buffer | undefined {
  const publicKeyPath = `${resolveLocalPath(path)}.pub`;
  try {
    return isFile(publicKeyPath) ? parsePublicKey(readTextFile(publicKeyPath, 'key')) : undefined;
  } catch {
    return undefined;
  }
}
