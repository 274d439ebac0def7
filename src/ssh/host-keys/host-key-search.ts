import { CERTIFICATE_SUFFIX, plainKeyOf } from '../certificates/certificate.js';
import { ConnectAttemptError } from '../connect-attempt-error.js';
import type { Endpoint } from '../endpoint.js';
import type { PromptCache } from '../prompt-cache.js';
import { hasFixedKeyOrder, plainKeyTypeFor } from '../transport/algorithms.js';
import { describePublicKey, keyTypeForAlgorithm, keyTypeOf } from '../public-key.js';
import type { HostKeyRejection, HostKeyVerifier } from './host-key-verifier.js';

/**
 * Finds a trusted key among a host's keys. A server shows only one key in each handshake, and a pinned
 * fingerprint does not reveal its key type. So after an untrusted key, the search may reconnect and ask for
 * another type.
 */
export class HostKeySearch {
  #rejected: { key: Buffer; rejection: HostKeyRejection }[] = [];

  constructor(
    private readonly endpoint: Endpoint,
    private readonly verifier: HostKeyVerifier,
    private readonly prompts: PromptCache | undefined,
  ) {}

  /**
   * Removes the algorithms whose key was already rejected, and sorts the rest, unless ssh_config fixes their
   * order. Types with a known key go first, or a host with several keys could show one that we cannot verify.
   * Certificates go before plain keys if we trust an authority for the host, or if any key is revoked. With a
   * trusted authority, known keys do not change the order of certificates, as in OpenSSH.
   */
  orderAlgorithms(algorithms: readonly string[]): string[] {
    const { endpoint, verifier } = this;
    const likely = verifier.likelyTypes(endpoint);
    const remaining = algorithms.filter((algorithm) => !this.#wasRejected(algorithm));
    if (hasFixedKeyOrder(endpoint)) return remaining;
    const hasAuthority = verifier.hasAuthority(endpoint);
    const wantsCertificate = hasAuthority || verifier.hasRevocations(endpoint);
    const rank = (algorithm: string): number => {
      const isCertificate = algorithm.endsWith(CERTIFICATE_SUFFIX);
      if (isCertificate && hasAuthority) return 0;
      return (
        (isCertificate === wantsCertificate ? 0 : 2) + (likely.includes(plainKeyTypeFor(algorithm)) ? 0 : 1)
      );
    };
    return remaining.sort((a, b) => rank(a) - rank(b));
  }

  /**
   * Returns the error that rejects `key`, or undefined if it is accepted. `commonAlgorithms` has the host
   * key algorithms that both sides support.
   */
  check(key: Buffer, commonAlgorithms: string[]): ConnectAttemptError | undefined {
    const { endpoint, verifier, prompts } = this;
    const rejection = verifier.rejectionFor(endpoint, key);
    if (!rejection) return undefined;
    if (rejection.kind === 'final') return new ConnectAttemptError(rejection.message, false);

    const [first = { key, rejection }] = this.#rejected;
    this.#rejected.push({ key, rejection });
    const [, ...others] = new Set(
      this.#rejected.map((rejected) => describePublicKey(plainKeyOf(rejected.key))),
    );
    const message = first.rejection.message.replace(
      '\n',
      others.length > 0 ? `\nIt also has ${others.join(' and ')}\n` : '\n',
    );
    const otherTypes = commonAlgorithms.filter((name) => !this.#wasRejected(name)).map(plainKeyTypeFor);
    if (otherTypes.some((type) => verifier.mayTrustInstead(endpoint, key, type)))
      return new ConnectAttemptError(message, false, { recover: () => Promise.resolve(true) });
    if (!prompts || rejection.kind !== 'unknown') return new ConnectAttemptError(message, false);

    const recover = async (): Promise<boolean> => {
      const question = `The host key of ${verifier.knownHostsNameOf(endpoint)} is not known. It offered ${describePublicKey(plainKeyOf(key))}. Trust it from now on?`;
      if (!(await prompts.confirm(question))) return false;
      verifier.recordConfirmed(endpoint, key);
      this.#rejected = [];
      return true;
    };
    return new ConnectAttemptError(message, false, { recover });
  }

  #wasRejected(algorithm: string): boolean {
    return this.#rejected.some(({ key }) => keyTypeOf(key) === keyTypeForAlgorithm(algorithm));
  }
}
