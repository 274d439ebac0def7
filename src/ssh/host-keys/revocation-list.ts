// Reads the file of `RevokedHostKeys`: public keys as text, or a key revocation list from `ssh-keygen -k`.
// PROTOCOL.krl in OpenSSH's source describes the second format.
import { createHash } from 'node:crypto';
import { decodeText } from '../../text/encoding.js';
import { plainKeyOf, type Certificate } from '../certificates/certificate.js';
import { keyTypeForAlgorithm, keyTypeOf } from '../public-key.js';
import { WireReader } from '../wire-reader.js';

const KRL_MAGIC = Buffer.from('SSHKRL\n\0');
const SECTION = { certificates: 1, keys: 2, sha1: 3, signature: 4, sha256: 5, extension: 255 };
const CERTIFICATE_SECTION = { serials: 0x20, range: 0x21, bitmap: 0x22, keyIds: 0x23, extension: 0x39 };

type CertificateRule = (certificate: Certificate) => boolean;

/** Revoked keys and certificates. */
export class RevocationList {
  /** Keys, and their SHA-1 and SHA-256 hashes, in base64. */
  readonly #keys = new Set<string>();
  readonly #certificateRules: CertificateRule[] = [];

  /** Throws a `RangeError` that says what is wrong, if any part of `data` cannot be read. */
  constructor(data: Buffer) {
    if (data.subarray(0, KRL_MAGIC.length).equals(KRL_MAGIC)) this.#readKrl(data.subarray(KRL_MAGIC.length));
    else this.#readText(decodeText(data));
  }

  /** A certificate also counts as revoked if its key is revoked, or the key that signed it. */
  revokes(key: Buffer, certificate: Certificate | undefined): boolean {
    if (this.#hasKey(key)) return true;
    if (!certificate) return false;
    return this.#hasKey(certificate.authority) || this.#certificateRules.some((rule) => rule(certificate));
  }

  #hasKey(key: Buffer): boolean {
    const hashes = ['sha1', 'sha256'].map((name) => createHash(name).update(key).digest());
    return [key, ...hashes].some((form) => this.#keys.has(form.toString('base64')));
  }

  #readText(text: string): void {
    for (const [index, line] of text.split('\n').entries()) {
      const [type = '', base64 = ''] = line.trim().split(/\s+/);
      if (type === '' || type.startsWith('#')) continue;
      const blob = Buffer.from(base64, 'base64');
      if (keyTypeOf(blob) !== keyTypeForAlgorithm(type) || !isWholeKey(plainKeyOf(blob)))
        throw new RangeError(`line ${index + 1} is not a public key`);
      this.#keys.add(plainKeyOf(blob).toString('base64'));
    }
  }

  #readKrl(data: Buffer): void {
    const reader = new WireReader(data);
    if (reader.uint32() !== 1) throw new RangeError('its format is not known');
    reader.bytes(24); // The list's version, date and flags.
    reader.strings(2); // A reserved field and a comment.
    while (!reader.isAtEnd) {
      const [type, section] = [reader.byte(), new WireReader(reader.string())];
      if (type === SECTION.certificates) this.#readCertificates(section);
      else if ([SECTION.keys, SECTION.sha1, SECTION.sha256].includes(type))
        for (const entry of section.untilEnd(() => section.string()))
          this.#keys.add(entry.toString('base64'));
      // As in OpenSSH, a signature is not checked.
      else if (type === SECTION.signature) reader.string();
      else skipExtension(type === SECTION.extension, section);
    }
  }

  #readCertificates(reader: WireReader): void {
    const authority = reader.string();
    reader.string(); // Reserved.
    while (!reader.isAtEnd) {
      const rule = readCertificateRule(reader.byte(), new WireReader(reader.string()));
      // An empty authority stands for all of them.
      this.#certificateRules.push(
        (certificate) =>
          (authority.length === 0 || authority.equals(certificate.authority)) && rule(certificate),
      );
    }
  }
}

function readCertificateRule(type: number, reader: WireReader): CertificateRule {
  if (type === CERTIFICATE_SECTION.serials) {
    const serials = new Set(reader.untilEnd(() => reader.uint64()));
    return ({ serial }) => serials.has(serial);
  }
  if (type === CERTIFICATE_SECTION.range) {
    const [first, last] = [reader.uint64(), reader.uint64()];
    return ({ serial }) => first <= serial && serial <= last;
  }
  if (type === CERTIFICATE_SECTION.bitmap) {
    const [first, bits] = [reader.uint64(), BigInt(`0x0${reader.string().toString('hex')}`)];
    return ({ serial }) => serial >= first && ((bits >> (serial - first)) & 1n) === 1n;
  }
  if (type === CERTIFICATE_SECTION.keyIds) {
    const ids = new Set(reader.untilEnd(() => reader.string().toString()));
    return ({ keyId }) => ids.has(keyId);
  }
  skipExtension(type === CERTIFICATE_SECTION.extension, reader);
  return () => false;
}

/** Throws unless the section is an extension that may be ignored. */
function skipExtension(isExtension: boolean, reader: WireReader): void {
  if (isExtension) reader.string();
  if (!isExtension || reader.byte() !== 0) throw new RangeError('it has a section that is not known');
}

/** A key that was cut off would match nothing, and so revoke nothing. */
function isWholeKey(key: Buffer): boolean {
  const reader = new WireReader(key);
  return reader.untilEnd(() => reader.string()).length > 1;
}
