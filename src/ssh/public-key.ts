import { createHash } from 'node:crypto';
import type { SourceLocation } from '../errors/location.js';
import { UsageError } from '../errors/usage-error.js';

/** The type named at the start of a key in SSH's wire format, or nothing if `blob` is not one. */
export function keyTypeOf(blob: Buffer): string | undefined {
  const type = blob.length > 4 ? blob.toString('latin1', 4, 4 + blob.readUInt32BE(0)) : '';
  return /^[\w@.-]{1,64}$/.test(type) ? type : undefined;
}

export function fingerprintOf(blob: Buffer): string {
  return `SHA256:${createHash('sha256').update(blob).digest('base64').replace(/=+$/, '')}`;
}

export function describeKey(blob: Buffer): string {
  return `${keyTypeOf(blob) ?? 'a key'} ${fingerprintOf(blob)}`;
}

export function parseFingerprint(text: string, origin: string, location?: SourceLocation): string {
  const digest = /^SHA256:([A-Za-z\d+/]{43})=?$/i.exec(text.trim())?.[1];
  if (digest !== undefined) return `SHA256:${digest}`;
  throw new UsageError(
    `"${text}" in ${origin} is not a fingerprint. Give only the SHA256:… word that this prints on the host: ` +
      'ssh-keygen -lf /etc/ssh/ssh_host_ed25519_key.pub',
    location,
  );
}
