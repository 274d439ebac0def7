import { UsageError } from '../../errors/usage-error.js';
import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { readTextFile } from '../../fs/text-files.js';
import { formatList } from '../../text/format.js';
import { describeSystemError } from '../../text/system-error.js';
import type { CertificateSource } from '../endpoint.js';
import { findKeyBlocks, isKeyText, isPrintablePath } from '../keys/key-text.js';
import { hasExpired, parseCertificate, validityProblem, type Certificate } from './certificate.js';

const CERTIFICATE_LINE = /-cert-v01@openssh\.com\s+(AAAA[A-Za-z\d+/]+=*)/g;
const FILE_ADVICE = 'Give the -cert.pub file that the authority made, as its text or its path.';

/** The certificates in a file, or why it has none. `problem` completes the sentence "The certificate …". */
export interface CertificateFile {
  certificates: Certificate[];
  problem?: string;
}

/**
 * Reads the certificates that a setting or a host option gives. Throws a `UsageError` if none can be used. The
 * message never contains the text, which may be a private key by mistake.
 */
export function loadExplicitCertificates({ textOrPath, origin, location }: CertificateSource): Certificate[] {
  const unusable = (problem: string): UsageError =>
    new UsageError(`The certificate in ${origin} ${problem}`, location);
  const isText = isKeyText(textOrPath);
  const { certificates, problem } = isText ? parseText(textOrPath) : readCertificateFile(textOrPath);
  if (problem !== undefined) {
    if (isText) throw unusable(problem);
    if (isPrintablePath(textOrPath)) throw unusable(`names the file ${textOrPath}, which ${problem}`);
    throw unusable(`is neither a certificate nor a file with one. ${FILE_ADVICE}`);
  }
  const [firstProblem, ...otherProblems] = certificates.map(userCertificateProblem);
  if (firstProblem !== undefined && !otherProblems.includes(undefined)) throw unusable(firstProblem);
  return certificates;
}

export function readCertificateFile(path: string): CertificateFile {
  try {
    return parseText(readTextFile(resolveLocalPath(path), 'key'));
  } catch (error) {
    return { certificates: [], problem: `cannot be read: ${describeSystemError(error)}. ${FILE_ADVICE}` };
  }
}

/** Returns the path of the certificate beside a key file, if there is one. */
export function certificatePathBeside(keyPath: string): string | undefined {
  const path = `${keyPath.replace(/\.pub$/, '')}-cert.pub`;
  return isFile(resolveLocalPath(path)) ? path : undefined;
}

/**
 * Says why no server would accept this certificate for a login. One that is not valid yet is still worth
 * trying, because this machine's clock may be behind the authority's.
 */
export function userCertificateProblem(certificate: Certificate): string | undefined {
  if (certificate.role !== 'user') return 'is a host certificate. Have the key signed without -h.';
  return hasExpired(certificate) ? `${validityProblem(certificate) ?? ''}. Get a new one.` : undefined;
}

/** Names a certificate for a message, as in `"ci-42" (for deploy)`. */
export function describeCertificate({ keyId, principals }: Certificate): string {
  return `${JSON.stringify(keyId)} (for ${principals.length > 0 ? formatList(principals) : 'no name'})`;
}

function parseText(text: string): CertificateFile {
  const certificates = [...text.matchAll(CERTIFICATE_LINE)].flatMap(
    ([, base64 = '']) => parseCertificate(Buffer.from(base64, 'base64')) ?? [],
  );
  return certificates.length > 0
    ? { certificates }
    : { certificates, problem: `${describeOtherText(text)} ${FILE_ADVICE}` };
}

function describeOtherText(text: string): string {
  if (text.includes('-cert-v01@')) return 'is damaged or cut off.';
  if (findKeyBlocks(text).length > 0) return 'is a private key, which belongs in the key setting or option.';
  if (text.includes('BEGIN CERTIFICATE')) return 'is an X.509 certificate, not an OpenSSH one.';
  return /\sAAAA/.test(text) ? 'is a public key that no authority has signed.' : 'holds no certificate.';
}
