import { createPrivateKey, type KeyObject } from 'node:crypto';
import ssh2, { type ParsedKey } from 'ssh2';
import { encodeWireStrings, keyTypeOf, readWireStrings } from '../public-key.js';
import { identityFromPrivateKey, toSignedNumber, type SshIdentity } from './identity.js';
import { base64BodyOf, WHOLE_KEY_FILE_ADVICE, type KeyBlock } from './key-text.js';

const OPENSSH_MAGIC = 'openssh-key-v1\0';
const SUPPORTED_KEY_TYPE = /^(?:ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp\d+)$/;
/** SSH's name for each curve, by Node's name. */
const CURVES = new Map([
  ['prime256v1', 'nistp256'],
  ['secp384r1', 'nistp384'],
  ['secp521r1', 'nistp521'],
]);
const UNSUPPORTED_KEY_ADVICE =
  'Only Ed25519, ECDSA and RSA keys can be used. Make one: ssh-keygen -t ed25519';

/**
 * A usable key, an encrypted key that no passphrase decrypted, or a problem. The problem is worded to
 * complete the sentence "The key in <origin> …".
 */
export type KeyParseResult =
  | { key: SshIdentity }
  | { locked: true; publicKey: Buffer | undefined }
  | { problem: string; publicKey?: Buffer };

/** Reads a key in OpenSSH, traditional PEM or PKCS#8 format. */
export function parseKeyBlock(block: KeyBlock, passphrases: readonly string[]): KeyParseResult {
  // Also try each passphrase trimmed: white space around it usually comes from pasting.
  const candidates = [...new Set(passphrases.flatMap((text) => [text, text.trim()]))];
  if (block.label === 'DSA') return { problem: `is a DSA key. ${UNSUPPORTED_KEY_ADVICE}` };
  const result =
    block.label === 'OPENSSH' ? parseOpenSshKey(block, candidates) : parsePemKey(block, candidates);
  if (result) return result;
  return {
    problem: `${block.hasEndLine ? 'is damaged: a part of it is missing or changed' : 'is cut off before its END line'}. ${WHOLE_KEY_FILE_ADVICE}`,
  };
}

/** Reads a `.pub` file, and returns its key or certificate in SSH's wire format. */
export function parsePublicKey(text: string): Buffer | undefined {
  const [, type, base64 = ''] = /^\s*(\S+)[ \t]+(AAAA\S+)/.exec(text) ?? [];
  const blob = Buffer.from(base64, 'base64');
  if (type !== undefined && keyTypeOf(blob) === type) return blob;
  const key = tryParseKey(text);
  return key?.isPrivateKey() ? undefined : key?.getPublicSSH();
}

function parseOpenSshKey(block: KeyBlock, passphrases: string[]): KeyParseResult | undefined {
  const header = readWireStrings(block.bytes, OPENSSH_MAGIC.length, 3);
  const keysOffset = header.reduce((offset, { length }) => offset + 4 + length, OPENSSH_MAGIC.length + 4);
  const [blob, secret] = readWireStrings(block.bytes, keysOffset, 2);
  const type = blob && keyTypeOf(blob);
  if (!secret || type === undefined) return undefined;
  if (type.startsWith('sk-')) {
    const problem = 'is for a hardware security key, which only an SSH agent can use. Add it with ssh-add.';
    return { problem, publicKey: blob };
  }
  if (!SUPPORTED_KEY_TYPE.test(type)) return { problem: `is of the type ${type}. ${UNSUPPORTED_KEY_ADVICE}` };

  const cipher = String(header[0]);
  if (!/^(?:none|aes|3des)/.test(cipher))
    return {
      problem:
        'is encrypted with a cipher that cannot be read here. Change it: ssh-keygen -p -Z aes256-ctr -f key',
    };
  for (const passphrase of cipher === 'none' ? [undefined] : passphrases) {
    const key = tryParseKey(toPem(block), passphrase);
    if (key)
      return { key: identityFromPrivateKey(createPrivateKey(key.getPrivatePEM()), key.getPublicSSH()) };
  }
  return cipher === 'none' ? undefined : { locked: true, publicKey: blob };
}

function parsePemKey(block: KeyBlock, passphrases: string[]): KeyParseResult | undefined {
  const isEncrypted = block.label === 'ENCRYPTED' || block.cipher !== undefined;
  for (const label of block.label === undefined ? ['', 'RSA', 'EC'] : [block.label]) {
    for (const passphrase of isEncrypted ? passphrases : ['']) {
      const key = tryCreatePrivateKey(toPem({ ...block, label }), passphrase);
      if (key) return identityOf(key);
    }
  }
  return isEncrypted && looksComplete(block) ? { locked: true, publicKey: undefined } : undefined;
}

/**
 * Whether an encrypted key seems complete, so that a truncated key is not reported as a wrong passphrase.
 * Only PKCS#8 states its length.
 */
function looksComplete({ bytes, cipher, hasEndLine }: KeyBlock): boolean {
  if (cipher !== undefined) return hasEndLine && bytes.length % 8 === 0;
  const lengthBytes = (bytes[1] ?? 0) - 0x80;
  if (lengthBytes < 1 || lengthBytes > 2 || bytes.length < 4) return hasEndLine;
  return bytes.length === 2 + lengthBytes + bytes.readUIntBE(2, lengthBytes);
}

function tryCreatePrivateKey(key: string, passphrase: string): KeyObject | undefined {
  try {
    return createPrivateKey({ key, passphrase });
  } catch {
    return undefined;
  }
}

/** Builds the public key in SSH wire format, which a PEM key does not contain. */
function identityOf(key: KeyObject): KeyParseResult {
  const type = key.asymmetricKeyDetails?.namedCurve ?? String(key.asymmetricKeyType);
  const curve = CURVES.get(type);
  const field = (name: 'e' | 'n' | 'x' | 'y'): Buffer =>
    Buffer.from(key.export({ format: 'jwk' })[name] ?? '', 'base64url');
  let fields: (string | Buffer)[];
  if (type === 'ed25519') fields = ['ssh-ed25519', field('x')];
  else if (type === 'rsa') fields = ['ssh-rsa', toSignedNumber(field('e')), toSignedNumber(field('n'))];
  // A point is the byte 4, and then both coordinates.
  else if (curve)
    fields = [`ecdsa-sha2-${curve}`, curve, Buffer.concat([Buffer.of(4), field('x'), field('y')])];
  else return { problem: `is of the type ${type}. ${UNSUPPORTED_KEY_ADVICE}` };
  return { key: identityFromPrivateKey(key, encodeWireStrings(...fields)) };
}

function toPem(block: KeyBlock): string {
  const title = `${block.label ?? ''} PRIVATE KEY`.trim();
  const headers = block.cipher === undefined ? '' : `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${block.cipher}\n\n`;
  return `-----BEGIN ${title}-----\n${headers}${base64BodyOf(block)}\n-----END ${title}-----\n`;
}

function tryParseKey(data: string, passphrase?: string): ParsedKey | undefined {
  try {
    const key = ssh2.utils.parseKey(data, passphrase) as ParsedKey | Error | undefined;
    return key instanceof Error ? undefined : key;
  } catch {
    // For some damaged keys, ssh2 throws the error instead of returning it.
    return undefined;
  }
}
