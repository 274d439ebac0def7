import {
  parseCertificate,
  plainKeyOf,
  validityProblem,
  type Certificate,
} from '../certificates/certificate.js';
import { describeCertificate, userCertificateProblem } from '../certificates/user-certificates.js';
import type { LockedKey, SshIdentity } from '../keys/identity.js';
import { describePublicKey } from '../public-key.js';

type Key = SshIdentity | LockedKey;

/** The user certificates for one login. */
export interface LoginCertificates {
  /** The certificates from the settings and the host's options. */
  explicit: Certificate[];
  /** The certificates that ssh_config names, or that are next to a key file. */
  discovered: Certificate[];
  /** Why each of the other discovered files cannot be used. */
  problems: string[];
}

/**
 * Returns the keys and their certificates, in the order to try them. A certificate that the user gave goes
 * first. A discovered one goes after its key, as in OpenSSH, because it may allow less than the plain key
 * does.
 */
export function withCertificates(keys: readonly Key[], { explicit, discovered }: LoginCertificates): Key[] {
  const certified = (key: Key, certificates: Certificate[]): Key[] =>
    certificates
      .filter((certificate) => canSignFor(key, certificate))
      .map(({ blob }) => ({ ...key, publicKey: blob, name: describePublicKey(blob) }));
  return [
    ...keys.flatMap((key) => certified(key, explicit)),
    ...keys.flatMap((key) => [key, ...certified(key, discovered)]),
  ];
}

/** Whether the certificate is for this key. An agent may list the certificate in the place of its key. */
export function canSignFor({ publicKey }: Key, certificate: Certificate): boolean {
  return publicKey !== undefined && plainKeyOf(publicKey).equals(certificate.key);
}

/** Returns false for a certificate that no server accepts. Reports any problem of one to `onProblem`. */
export function isWorthSending({ publicKey }: Key, onProblem: (message: string) => void): boolean {
  const certificate = publicKey && parseCertificate(publicKey);
  if (!certificate) return true;
  const problem = userCertificateProblem(certificate);
  const notValid = validityProblem(certificate);
  const remark = problem ?? (notValid && `${notValid}.`);
  if (remark) onProblem(`The certificate ${describeCertificate(certificate)} ${remark}`);
  return problem === undefined;
}
