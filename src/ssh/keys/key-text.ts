import { decodeText } from '../../text/encoding.js';

/**
 * One private key found in text, decoded so that changes to its white space by a form or a shell do not
 * matter.
 */
export interface KeyBlock {
  /** `OPENSSH`, `RSA`, `EC`, `ENCRYPTED`, or empty for PKCS#8. Undefined if a PEM key has no BEGIN line. */
  label: string | undefined;
  bytes: Buffer;
  /** The cipher and IV of a traditional PEM key that has a passphrase. */
  cipher: string | undefined;
  /** Whether the key has an END line. */
  hasEndLine: boolean;
}

export const WHOLE_KEY_FILE_ADVICE =
  'Give the whole private key file, from its BEGIN line to its END line, or the path to it.';

// Word processors and chat programs turn hyphens into dashes.
const DASHES = String.raw`[-\u2010-\u2015\u2212]`;
const BEGIN = new RegExp(String.raw`BEGIN\s*(OPENSSH|RSA|EC|DSA|ENCRYPTED|)\s*PRIVATE\s*KEY\s*${DASHES}*`);
const END = new RegExp(String.raw`${DASHES}\s*END\s*[A-Z]*\s*PRIVATE\s*KEY`);
const CIPHER = /Proc-Type:\s*4,ENCRYPTED\s*DEK-Info:\s*(DES[\w-]*,[\dA-F]{16}|[\w-]+,[\dA-F]{32})/i;
const PUBLIC_KEY = /^["']?(?:ssh-|ecdsa-|sk-)\S+ AAAA|BEGIN [A-Z\d ]*PUBLIC KEY|^AAAA[\w+/]{60}/;
// Matches a key without BEGIN and END lines, by the start of its base64: the OpenSSH magic string, or the DER
// sequence that starts every other format.
const BARE_BODY = /^(?:b3BlbnNzaC1rZXktdjE|M[C-I])[A-Za-z\d+/]{60,}=*$/;

const OTHER_FORMATS: [RegExp, string][] = [
  [/PuTTY-User-Key/, "is in PuTTY's format. Convert it: puttygen key.ppk -O private-openssh -o key"],
  [
    /BEGIN SSH2 ENCRYPTED/,
    "is in ssh.com's format. Take off its passphrase, and convert it: ssh-keygen -i -f key > new_key",
  ],
  [/BEGIN PGP/, 'is a PGP key. Make an SSH key: ssh-keygen -t ed25519'],
  [
    /BEGIN CERTIFICATE|-cert-v01@/,
    'is a certificate. Give its private key here, and an OpenSSH certificate in the certificate setting.',
  ],
  [PUBLIC_KEY, 'is a public key. Give the private key: the file without .pub.'],
  [/END [A-Z ]*PRIVATE KEY/, `is cut off: it has no BEGIN line. ${WHOLE_KEY_FILE_ADVICE}`],
];

/** Finds the private keys in text that may be quoted, escaped, indented, on one line or in base64. */
export function findKeyBlocks(input: string): KeyBlock[] {
  const text = decodePastedText(input);
  const [, ...parts] = text.split(BEGIN);
  const blocks: KeyBlock[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const [content = '', after] = (parts[index + 1] ?? '').split(END);
    const bytes = Buffer.from(content.replace(CIPHER, '').replace(/[^A-Za-z\d+/]/g, ''), 'base64');
    blocks.push({
      label: parts[index],
      bytes,
      cipher: CIPHER.exec(content)?.[1],
      hasEndLine: after !== undefined,
    });
  }
  const bare = text.replace(/[\s"']/g, '');
  if (blocks.length > 0 || !BARE_BODY.test(bare)) return blocks;
  const label = bare.startsWith('M') ? undefined : 'OPENSSH';
  return [{ label, bytes: Buffer.from(bare, 'base64'), cipher: undefined, hasEndLine: false }];
}

/** Returns the key's base64 body, wrapped at the same width as in a key file. */
export function base64BodyOf({ label, bytes }: KeyBlock): string {
  return bytes.toString('base64').replace(label === 'OPENSSH' ? /.{70}(?!$)/g : /.{64}(?!$)/g, '$&\n');
}

/**
 * Explains why `findKeyBlocks` found no key in the text. The result completes the sentence "The key in
 * <origin> …".
 */
export function explainMissingKey(input: string): string {
  const text = decodePastedText(input).trim();
  return (
    OTHER_FORMATS.find(([pattern]) => pattern.test(text))?.[1] ??
    `holds no private key. ${WHOLE_KEY_FILE_ADVICE}`
  );
}

/** Whether a key setting holds the key itself rather than a path. */
export function isKeyText(value: string): boolean {
  if (/\n|-----/.test(value) || findKeyBlocks(value).length > 0) return true;
  const text = decodePastedText(value);
  return OTHER_FORMATS.some(([pattern]) => pattern.test(text));
}

/**
 * Whether the value is a path that is safe to print. A damaged key can look like a path, but it is long and
 * lacks the punctuation of a file name.
 */
export function isPrintablePath(value: string): boolean {
  if (value.length >= 260 || /[A-Za-z\d+]{48}/.test(value) || isKeyText(value)) return false;
  return value.length < 20 || /[._\\-]|^[~/]/.test(value);
}

/** Undoes the encodings that a pasted key may have: escaped line breaks, URL or JSON escapes, and base64. */
function decodePastedText(input: string): string {
  const text = input
    .replace(/\\+[nrt]|`[nr]|<br\s*\/?>|&#(?:1[03]|x[ad]);/gi, '\n')
    .replace(/%([\da-f]{2})|\\u00([\da-f]{2})/gi, (_, url?: string, json?: string) =>
      String.fromCharCode(parseInt(url ?? json ?? '', 16)),
    );
  if (!/^[\s"']*[\w+/-][\w\s+/=-]{60,}["']?\s*$/.test(text) || /BEGIN\s/.test(text)) return text;
  const decoded = decodeText(Buffer.from(text.replace(/[\s"']/g, ''), 'base64'));
  return /BEGIN |^PuTTY|^\S+ AAAA/.test(decoded) ? decodePastedText(decoded) : text;
}

/**
 * Returns the part of a key setting to mask in logs. A path is not masked, and neither are the BEGIN and END
 * lines, which every key has.
 */
export function secretPartOfKey(textOrPath: string): string {
  return isPrintablePath(textOrPath) ? '' : textOrPath.replace(/-----(?:BEGIN|END) [A-Z ]+-----/g, '');
}
