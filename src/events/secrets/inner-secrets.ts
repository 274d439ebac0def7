import { unescape } from 'node:querystring';
import { isPlain, isTrivial, namesSecret, URL_PASSWORD } from './guess.js';

export interface InnerSecret {
  value: string;
  /** Whether its name says that it is a secret. Otherwise it only does not look like an ordinary value. */
  isNamed: boolean;
}

type Field = [name: string, value: string];

const MAX_DEPTH = 4;
const MIN_UNNAMED_LENGTH = 8;
const ASSIGNMENT_LINE = /^[ \t]*(?:export |- )?["']?([\w./:@-]+?)["']?[ \t]*(?:=|:(?!\/\/))[ \t]*(.+)$/gm;
const PARAMETER = /(?:^|[?&; ])([\w-]+)=([^\s&;]+)/gm;

/**
 * Returns the values that a program may take out of a secret and print alone: those of JSON, YAML, dotenv
 * and INI text, the credentials of a URL or a connection string, and text in base64. Ordinary values, such as
 * `production` or a host's name, are left out.
 */
export function innerSecrets(secret: string, depth = 0): InnerSecret[] {
  if (depth === MAX_DEPTH) return [];
  const text = secret.trim();
  const fields = new Map<string, boolean>();
  for (const [name, value] of jsonFields(text) ?? textFields(text))
    if (value !== text && !isTrivial(value))
      fields.set(value, fields.get(value) === true || namesSecret(name));
  return [...fields].flatMap(([value, isNamed]) => [
    ...(isNamed || !isOrdinary(value) ? [{ value, isNamed }] : []),
    ...innerSecrets(value, depth + 1),
  ]);
}

function isOrdinary(value: string): boolean {
  if (value.length < MIN_UNNAMED_LENGTH) return true;
  return isPlain(value) && (/[./]/.test(value) || (value.length < 16 && !/[a-z]\d|\d[a-z]/i.test(value)));
}

/** Returns the strings and numbers of a JSON object or array. An array's items take the array's name. */
function jsonFields(text: string): Field[] | undefined {
  if (!/^[{["]/.test(text)) return undefined;
  const leaves = (name: string, value: unknown): Field[] => {
    if (typeof value === 'string' || typeof value === 'number') return [[name, String(value)]];
    return Object.entries(value ?? {}).flatMap(([key, entry]) =>
      leaves(Array.isArray(value) ? name : key, entry),
    );
  };
  try {
    return leaves('', JSON.parse(text));
  } catch {
    return undefined;
  }
}

function textFields(text: string): Field[] {
  const assignments = [...text.matchAll(ASSIGNMENT_LINE), ...text.matchAll(PARAMETER)];
  const passwords = [...text.matchAll(URL_PASSWORD)].map(([, password = '']) => password);
  return [
    ...assignments.map(([, name = '', value = '']): Field => [name, withoutQuotes(value)]),
    ...passwords.flatMap((password): Field[] => [
      ['password', password],
      ['password', unescape(password)],
    ]),
    ['token', /^(?:Bearer|Basic|token) +(\S+)$/i.exec(text)?.[1] ?? ''],
    ['', decodeBase64Text(text)],
  ];
}

/** Removes the quotes around a value, and a comment after it. */
function withoutQuotes(value: string): string {
  const [, quote, quoted = ''] = /^(["'])(.*?)\1\s*(?:[,;]|#.*)?$/.exec(value.trim()) ?? [];
  if (quote === undefined) return value.replace(/\s#.*/, '').trim();
  return quote === '"' ? quoted.replaceAll('\\n', '\n') : quoted;
}

/** Returns what `text` decodes to if that is printable text, and otherwise an empty string. */
function decodeBase64Text(text: string): string {
  if (!/^[A-Za-z\d+/\r\n]{16,}[=\r\n]*$/.test(text)) return '';
  const decoded = Buffer.from(text, 'base64').toString();
  return /^[^\p{Cc}\ufffd]*$/u.test(decoded.replace(/\s/g, '')) ? decoded : '';
}
