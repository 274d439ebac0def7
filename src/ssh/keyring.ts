import ssh2, { type ParsedKey } from 'ssh2';
import { UsageError } from '../errors/usage-error.js';
import { localPath, readTextFile, systemReason, withUnixLineEnds } from '../text/files.js';
import type { KeySource } from './endpoint.js';

const DEFAULT_FILES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];
const KEY_BLOCK = /-----BEGIN ([A-Z ]*PRIVATE KEY)-----[^]*?-----END \1-----/g;
const PUBLIC_KEY = /^(?:ssh-|ecdsa-|sk-)\S+ AAAA|BEGIN [A-Z\d ]*PUBLIC KEY/;
const WHOLE_FILE = 'Give the whole private key file, from its BEGIN line to its END line, or the path to it.';

/** Reads each private key once: a passphrase costs a quarter of a second every time. */
export class Keyring {
  readonly #keys = new Map<string, ParsedKey[]>();
  #defaults: ParsedKey[] | undefined;

  constructor(
    private readonly onSecret: (text: string) => void,
    private readonly defaultPassphrase: string | undefined,
  ) {}

  keysOf(source: KeySource): ParsedKey[] {
    const id = JSON.stringify([source.textOrPath, source.passphrases]);
    const keys = this.#keys.get(id) ?? this.#load(source);
    this.#keys.set(id, keys);
    return keys;
  }

  /** The keys that `ssh` tries unasked. Nobody named them, so one that is absent or locked is no error. */
  defaultKeys(): ParsedKey[] {
    const passphrases = this.defaultPassphrase === undefined ? [] : [this.defaultPassphrase];
    return (this.#defaults ??= DEFAULT_FILES.flatMap((textOrPath) => {
      try {
        return this.keysOf({ textOrPath, passphrases, origin: textOrPath, passphraseOrigin: '' });
      } catch (error) {
        if (error instanceof UsageError) return [];
        throw error;
      }
    }));
  }

  #load(source: KeySource): ParsedKey[] {
    const text = isKeyText(source.textOrPath) ? withUnixLineEnds(source.textOrPath) : readKeyFile(source);
    const blocks = text.match(KEY_BLOCK) ?? [];
    const begun = text.match(/-----BEGIN [A-Z ]*PRIVATE KEY/g)?.length ?? 0;
    if (blocks.length === 0 || blocks.length < begun) throw refusal(source, whyNoKey(text));
    return blocks.map((block) => {
      this.onSecret(keyMaterial(block));
      return parseBlock(block.replace(/^[ \t]+|[ \t]+$/gm, ''), source);
    });
  }
}

/** The part of a key setting to mask: nothing of a path, and not the BEGIN and END lines that every key has. */
export function keyMaterial(textOrPath: string): string {
  return isShowablePath(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}

function isKeyText(value: string): boolean {
  return /\n|-----|^PuTTY/.test(value) || PUBLIC_KEY.test(value);
}

/** A mangled key can look like a path, but it is long, and has none of a file name's punctuation. */
function isShowablePath(value: string): boolean {
  return !isKeyText(value) && value.length < 260 && (value.length < 20 || /[._\\-]|^[~/]/.test(value));
}

function readKeyFile(source: KeySource): string {
  try {
    return readTextFile(localPath(source.textOrPath));
  } catch (error) {
    const problem = isShowablePath(source.textOrPath)
      ? `names the file ${source.textOrPath}, which cannot be read: ${systemReason(error)}.`
      : 'is neither a key nor a file.';
    throw refusal(source, `${problem} ${WHOLE_FILE}`);
  }
}

function whyNoKey(text: string): string {
  if (PUBLIC_KEY.test(text)) return 'is a public key. Give the private key: the file without .pub.';
  if (text.startsWith('PuTTY'))
    return "is in PuTTY's format. Convert it: puttygen key.ppk -O private-openssh -o key";
  return `${text.includes('-----BEGIN') ? 'is cut off before its END line' : 'holds no private key'}. ${WHOLE_FILE}`;
}

function parseBlock(block: string, source: KeySource): ParsedKey {
  if (/BEGIN (?:ENCRYPTED )?PRIVATE/.test(block)) {
    throw refusal(source, 'is in PKCS#8 format. Rewrite a copy in OpenSSH format: ssh-keygen -p -f copy');
  }
  for (const passphrase of [undefined, ...source.passphrases]) {
    const key = ssh2.utils.parseKey(block, passphrase) as ParsedKey | Error | undefined;
    if (key && !(key instanceof Error)) return key;
  }
  if (!isEncrypted(block))
    throw refusal(source, `is damaged, or of a type other than Ed25519, ECDSA and RSA. ${WHOLE_FILE}`);
  const problem =
    source.passphrases.length > 0
      ? 'does not open with the passphrase. Check'
      : 'has a passphrase. Put it in';
  throw refusal(source, `${problem} ${source.passphraseOrigin}.`);
}

function isEncrypted(block: string): boolean {
  const body = Buffer.from(block.split('\n')[1] ?? '', 'base64');
  return block.includes('ENCRYPTED') || body.includes('bcrypt');
}

function refusal({ origin, location }: KeySource, problem: string): UsageError {
  return new UsageError(`The key in ${origin} ${problem}`, location);
}
