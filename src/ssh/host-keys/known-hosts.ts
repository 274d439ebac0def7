import { createHmac } from 'node:crypto';
import { patternListMatcher } from '../../text/matching.js';
import { plainKeyOf } from '../certificates/certificate.js';
import { keyTypeForAlgorithm, keyTypeOf } from '../public-key.js';

export interface KnownHostsEntry {
  blob: Buffer;
  revoked: boolean;
  /** Whether the key signs the hosts' certificates, instead of being a host's own key. */
  isAuthority: boolean;
  /** Where the entry is, for error messages. For example: "line 3 of ~/.ssh/known_hosts". */
  origin: string;
  /** The entry's host names, or undefined if they are hashed or contain patterns. */
  plainNames: string[] | undefined;
  appliesTo(name: string): boolean;
}

const ENTRY_PATTERN = /^(?:(@revoked|@cert-authority)\s+)?([^@\s]\S*)\s+(\S+)\s+([A-Za-z\d+/]+=*)(?:\s|$)/;

/** Reads OpenSSH's known_hosts format: lists, patterns, negations, hashed names and both markers. */
export function parseKnownHosts(
  text: string,
  source: string,
): { keys: KnownHostsEntry[]; badLines: number[] } {
  const keys: KnownHostsEntry[] = [];
  const badLines: number[] = [];
  for (const [index, untrimmed] of text.split(/\r\n?|\n/).entries()) {
    const line = untrimmed.trim();
    if (line === '' || line.startsWith('#')) continue;
    const [, marker, names = '', type, base64 = ''] = ENTRY_PATTERN.exec(line) ?? [];
    const blob = Buffer.from(base64, 'base64');
    if (type === undefined || keyTypeOf(blob) !== keyTypeForAlgorithm(type)) {
      badLines.push(index + 1);
    } else {
      const revoked = marker === '@revoked';
      const origin = `line ${index + 1} of ${source}`;
      const plainNames = /[|*?!]/.test(names) ? undefined : names.toLowerCase().split(',');
      keys.push({
        // As in OpenSSH, revoking a certificate revokes its key.
        blob: revoked ? plainKeyOf(blob) : blob,
        revoked,
        isAuthority: marker === '@cert-authority',
        origin,
        plainNames,
        appliesTo: nameMatcher(names),
      });
    }
  }
  return { keys, badLines };
}

/**
 * Restores the line breaks in pasted known_hosts text. A web form may have quoted the text, joined its lines
 * with spaces, or replaced the line breaks with a literal `\n`.
 */
export function restoreLineBreaks(pasted: string): string {
  const text = pasted.replace(/^(["'])([^]*)\1$/, '$2').replace(/(?:\\r)?\\n/g, '\n');
  if (text.trim().includes('\n')) return text;
  const entry = String.raw`(?:@\S+ +)?[^\s@#]\S* +\S+ +AAAA\S+`;
  const scanned = text.replace(new RegExp(String.raw`# \S+:\d+ SSH-[^#]*?(?=#|$| ${entry})`, 'g'), '');
  // The comments of ssh-keyscan are now removed. The end of any other comment cannot be found, so all the
  // text after its `#` stays a comment.
  return scanned.replace(new RegExp(`#.*|(?<=^| )${entry}`, 'g'), '\n$&').trim();
}

export function knownHostsName(address: string, port: number): string {
  return (port === 22 ? address : `[${address}]:${port}`).toLowerCase();
}

export function knownHostsLine(name: string, blob: Buffer): string {
  return `${name} ${keyTypeOf(blob) ?? ''} ${blob.toString('base64')}`;
}

function nameMatcher(names: string): (name: string) => boolean {
  const [, salt, hash] = /^\|1\|([^|]+)\|([^|]+)$/.exec(names) ?? [];
  if (salt !== undefined) {
    return (name) => createHmac('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
  }
  const patterns = names.toLowerCase().split(',');
  return /[*?!]/.test(names) ? patternListMatcher(patterns) : (name) => patterns.includes(name);
}
