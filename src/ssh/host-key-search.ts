import { DialError } from './dial-error.js';
import type { Endpoint } from './endpoint.js';
import { describeKey, keyTypeFor, keyTypeOf } from './public-key.js';
import type { Questions } from './questions.js';
import type { Objection, Trust } from './trust.js';

/** Looks, a handshake at a time, for one of a host's keys that we trust. A fingerprint does not say its type. */
export class HostKeySearch {
  #refused: { key: Buffer; objection: Objection }[] = [];

  constructor(
    private readonly endpoint: Endpoint,
    private readonly trust: Trust,
    private readonly questions: Questions | undefined,
  ) {}

  /** Types of key that we hold come first, or a host with several would offer one that we cannot check. */
  inOrder(algorithms: readonly string[]): string[] {
    const likely = this.trust.likelyTypes(this.endpoint);
    const left = algorithms.filter((algorithm) => !this.#wasRefused(algorithm));
    const isLikely = (algorithm: string): boolean => likely.includes(keyTypeFor(algorithm));
    return [...left.filter(isLikely), ...left.filter((algorithm) => !isLikely(algorithm))];
  }

  /** Why `key` is refused, or nothing if it is accepted. `shared` gives the algorithms that both sides have. */
  check(key: Buffer, shared: () => string[]): DialError | undefined {
    const { endpoint, trust, questions } = this;
    const objection = trust.objection(endpoint, key);
    if (!objection) return undefined;
    if (objection.kind === 'final') return new DialError(objection.message, false);

    const [first = { key, objection }] = this.#refused;
    this.#refused.push({ key, objection });
    const others = this.#refused.slice(1).map((refused) => describeKey(refused.key));
    const message = first.objection.message.replace(
      '\n',
      others.length > 0 ? `\nIt also has ${others.join(' and ')}\n` : '\n',
    );
    if (
      shared().some(
        (algorithm) => !this.#wasRefused(algorithm) && trust.mayVouchFor(endpoint, keyTypeFor(algorithm)),
      )
    )
      return new DialError(message, false, { remedy: () => Promise.resolve(true) });
    if (!questions || objection.kind !== 'unknown') return new DialError(message, false);

    const remedy = async (): Promise<boolean> => {
      const question = `The host key of ${trust.nameOf(endpoint)} is not known. It offered ${describeKey(key)}. Trust it from now on?`;
      if (!(await questions.confirm(question))) return false;
      trust.accept(endpoint, key);
      this.#refused = [];
      return true;
    };
    return new DialError(message, false, { remedy });
  }

  #wasRefused(algorithm: string): boolean {
    return this.#refused.some(({ key }) => keyTypeOf(key) === keyTypeFor(algorithm));
  }
}
