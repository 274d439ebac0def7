import { formatList } from '../../text/format.js';
import { wildcardToRegExp } from '../../text/matching.js';
import type { Endpoint } from '../endpoint.js';
import { describePublicKey, isShortRsaKey, keyTypeOf } from '../public-key.js';
import { authorityAlgorithmsFor } from '../transport/algorithms.js';
import { validityProblem, type Certificate } from './certificate.js';
import { verifySignature } from './verify-signature.js';

export interface HostCertificateProblem {
  /** Completes the sentence "The host certificate …". */
  reason: string;
  advice: string;
}

/** Reported when we trust an authority for a host, but the host shows no certificate. */
export const NO_CERTIFICATE: HostCertificateProblem = {
  reason: 'is missing',
  advice: "For the @cert-authority line to count, set HostCertificate in the host's sshd_config.",
};

/**
 * Says why a certificate does not vouch for the endpoint, or returns undefined if it does. These are the rules
 * of OpenSSH's client. `authorities` has the keys that may sign for this endpoint. The caller checks
 * revocation.
 */
export function hostCertificateProblem(
  certificate: Certificate,
  endpoint: Endpoint,
  authorities: readonly Buffer[],
): HostCertificateProblem | undefined {
  const { authority, signedPart, signature, principals } = certificate;
  const name = (endpoint.config?.hostKeyAlias ?? endpoint.address).toLowerCase();
  const signAgain = `Sign the host's key again: ssh-keygen -s AUTHORITY -h -I ${name} -n ${name} HOST_KEY.pub`;

  // The signature comes first, so that no other field is used or shown unless a trusted authority wrote it.
  if (!authorities.some((trusted) => trusted.equals(authority))) {
    return {
      reason: `is from an authority that is not trusted for this host (${describePublicKey(authority)})`,
      advice: 'If that authority is yours, add a @cert-authority line for it to known-hosts.',
    };
  }
  if (isShortRsaKey(authority))
    return { reason: 'is from an RSA key of under 1024 bits', advice: 'Use another authority.' };
  if (!verifySignature(authority, signedPart, signature))
    return { reason: 'has a signature that is not valid', advice: 'Someone may be posing as this host.' };

  const algorithm = keyTypeOf(signature) ?? '';
  if (!authorityAlgorithmsFor(endpoint).includes(algorithm)) {
    return {
      reason: `is signed with ${algorithm}, which is not allowed`,
      advice: `Sign it with another algorithm, or add ${algorithm} to CASignatureAlgorithms in ssh_config.`,
    };
  }
  if (certificate.role !== 'host') return { reason: 'is a user certificate', advice: signAgain };
  const notValid = validityProblem(certificate);
  if (notValid) return { reason: notValid, advice: "Renew it, or check this machine's clock." };
  // Before 10.3, OpenSSH took a certificate without names as valid for every host.
  if (principals.length === 0) return { reason: 'names no host', advice: signAgain };
  if (!principals.some((principal) => wildcardToRegExp(principal).test(name))) {
    return {
      reason: `is for ${formatList(principals)}, not for ${name}`,
      advice: 'Connect by one of those names, or give one as the HostKeyAlias in ssh_config.',
    };
  }
  if (certificate.hasCriticalOptions)
    return { reason: 'has a critical option, which no host certificate may have', advice: signAgain };
  return undefined;
}
