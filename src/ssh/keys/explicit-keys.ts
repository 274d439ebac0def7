import { UsageError } from '../../errors/usage-error.js';
import { resolveLocalPath } from '../../fs/local-paths.js';
import { readTextFile } from '../../fs/text-files.js';
import { describeSystemError } from '../../text/system-error.js';
import type { KeySource } from '../endpoint.js';
import type { PromptCache } from '../prompt-cache.js';
import type { SshIdentity } from './identity.js';
import {
  base64BodyOf,
  explainMissingKey,
  findKeyBlocks,
  isKeyText,
  isPrintablePath,
  WHOLE_KEY_FILE_ADVICE,
} from './key-text.js';
import { parseKeyBlock } from './parse-key.js';

export interface ExplicitKeyOptions {
  onSecret: (text: string) => void;
  prompts: PromptCache | undefined;
  inAgent: () => Promise<readonly SshIdentity[]>;
}

/**
 * Reads and decrypts the keys that a setting or a host option gives. Throws a `UsageError` if one is
 * unusable. The message never contains the key.
 */
export async function loadExplicitKeys(
  source: KeySource,
  { onSecret, prompts, inAgent }: ExplicitKeyOptions,
): Promise<SshIdentity[]> {
  const { textOrPath, passphrases, origin, passphraseOrigin } = source;
  const isText = isKeyText(textOrPath);
  const text = isText ? textOrPath : readKeyFile(source);
  const blocks = findKeyBlocks(text);
  if (blocks.length === 0) throw unusableKeyError(source, explainMissingKey(text));
  for (const block of blocks) onSecret(base64BodyOf(block));

  const identities: SshIdentity[] = [];
  for (const [index, block] of blocks.entries()) {
    let result = parseKeyBlock(block, passphrases);
    const needsPassphrase = 'locked' in result && passphrases.length === 0;
    const publicKey = 'key' in result ? undefined : result.publicKey;
    if (publicKey && (needsPassphrase || 'problem' in result)) {
      const agentKey = (await inAgent()).find((identity) => identity.publicKey.equals(publicKey));
      if (agentKey) {
        identities.push(agentKey);
        continue;
      }
    }
    if (needsPassphrase) {
      if (!prompts) throw unusableKeyError(source, `has a passphrase. Put it in ${passphraseOrigin}.`);
      const keyLabel = `${blocks.length > 1 ? `key ${index + 1} in ` : ''}${isText ? origin : textOrPath}`;
      const topic = `key ${isText ? text : resolveLocalPath(textOrPath)}${index > 0 ? ` ${index}` : ''}`;
      result = parseKeyBlock(block, [await prompts.secret(topic, `Passphrase of ${keyLabel}: `)]);
      if ('locked' in result)
        throw unusableKeyError(source, 'does not open with the passphrase that was typed. Try again.');
    }
    if ('locked' in result)
      throw unusableKeyError(source, `does not open with the passphrase. Check ${passphraseOrigin}.`);
    if ('problem' in result) throw unusableKeyError(source, result.problem);
    identities.push(result.key);
  }
  return identities;
}

function readKeyFile(source: KeySource): string {
  const path = source.textOrPath;
  try {
    return readTextFile(resolveLocalPath(path), 'key');
  } catch (error) {
    if (/^\$[{\w]|^secrets\.|^\*+$/.test(path))
      throw unusableKeyError(
        source,
        'is a placeholder that nothing filled in. In a workflow, write it as ${{ secrets.NAME }}.',
      );
    const problem = isPrintablePath(path)
      ? `names the file ${path}, which cannot be read: ${describeSystemError(error)}.`
      : 'is neither a key nor a file.';
    throw unusableKeyError(source, `${problem} ${WHOLE_KEY_FILE_ADVICE}`);
  }
}

function unusableKeyError({ origin, location }: KeySource, problem: string): UsageError {
  return new UsageError(`The key in ${origin} ${problem}`, location);
}
