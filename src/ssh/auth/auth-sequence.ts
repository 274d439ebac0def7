import { formatList } from '../../text/format.js';
import { CERTIFICATE_SUFFIX, parseCertificate } from '../certificates/certificate.js';
import { describeCertificate } from '../certificates/user-certificates.js';
import type { Endpoint } from '../endpoint.js';
import { credentialsFor, type AuthCredential, type CredentialSources } from './credentials.js';

const MAX_AUTH_CONNECTIONS = 8;
const PASSWORD_METHODS = ['password', 'keyboard-interactive'];
const CERTIFICATE_ADVICE =
  'A certificate must name this user, and the server must trust its authority (TrustedUserCAKeys).';

/**
 * A credential to send, `none` to ask the server which methods it allows, or undefined if nothing is left to
 * try.
 */
export type AuthStep = AuthCredential | 'none' | undefined;

/**
 * Chooses which credential to try next for one endpoint, and builds the error message if all fail.
 *
 * One login can need several connections: a server disconnects after a few rejected credentials, and we
 * disconnect before we prompt the user. This object outlives those connections, so that a rejected credential
 * is not sent again. `Authenticator` does the sending.
 */
export class AuthSequence {
  /** The authentication methods that the server listed in its last reply. */
  allowedMethods: readonly string[] | undefined;
  readonly #rejected = new Set<string>();
  readonly #tried = new Set<string>();
  readonly #details = new Set<string>();
  readonly #accepted = new Set<string>();
  #untried: AsyncIterator<AuthCredential, undefined> | undefined;
  #deferred: AuthCredential[] = [];
  #lastStep: AuthStep;
  #probed = false;
  #disconnects = 0;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly sources: CredentialSources,
  ) {}

  /** Resets the state for a new connection. Credentials that were rejected stay excluded. */
  restart(): void {
    this.#untried = credentialsFor(this.endpoint, this.sources, (problem) => this.#details.add(problem));
    this.#accepted.clear();
    [this.#deferred, this.#lastStep, this.allowedMethods, this.#probed] = [[], undefined, undefined, false];
  }

  /**
   * Records the server's reply to the last step. `partialSuccess` means that the server accepted the
   * credential but requires another one.
   */
  recordReply(allowedMethods: readonly string[], partialSuccess: boolean): void {
    this.allowedMethods = allowedMethods;
    if (typeof this.#lastStep !== 'object') return;
    if (partialSuccess) this.#accepted.add(this.#lastStep.id);
    // A server that requires a password first rejects even the right key until then, so keep the key.
    else if ('key' in this.#lastStep && !allowedMethods.includes('publickey'))
      this.#deferred.push(this.#lastStep);
    else this.#rejected.add(this.#lastStep.id);
  }

  /** Returns the next step, and skips credentials whose method the server does not allow at this point. */
  async next(): Promise<AuthStep> {
    const credential = await this.#nextUsable();
    // Send a password only after the server has said that it allows passwords. A key can be sent without that
    // extra round trip.
    const needsMethodList = this.allowedMethods === undefined && !(credential && 'key' in credential);
    const mayAllowNoAuth = !credential && this.endpoint.keys.length === 0;
    if (!this.#probed && (needsMethodList || mayAllowNoAuth)) {
      this.#probed = true;
      if (credential) this.#deferred.unshift(credential);
      return (this.#lastStep = 'none');
    }
    if (credential && !('ask' in credential)) this.#tried.add(describeCredential(credential));
    if (credential?.id.includes(CERTIFICATE_SUFFIX)) this.#details.add(CERTIFICATE_ADVICE);
    return (this.#lastStep = credential);
  }

  /** Records that the last step completed the login. */
  recordSuccess(): void {
    if (typeof this.#lastStep === 'object' && 'key' in this.#lastStep)
      this.sources.keyring.recordAccepted(this.#lastStep.id);
  }

  /**
   * Handles a disconnect, which a server does after a few rejected credentials. Returns true if there is
   * another credential to try on a new connection.
   */
  async recoverFromDisconnect(): Promise<boolean> {
    if (typeof this.#lastStep !== 'object' || ++this.#disconnects >= MAX_AUTH_CONNECTIONS) return false;
    this.#rejected.add(this.#lastStep.id);
    return (await this.#nextUsable()) !== undefined;
  }

  /** Adds a sentence to the message that `failureMessage()` returns. */
  addDetail(sentence: string): void {
    this.#details.add(sentence);
  }

  /** Returns a message that says what was tried, which methods the server allows, and what to check. */
  failureMessage(): string {
    const { user, role } = this.endpoint;
    const prefix = role === 'gateway' ? 'gateway-' : '';
    const tried =
      this.#tried.size > 0 ? `Tried ${formatList([...this.#tried])}.` : 'There was no credential for it.';
    const verb = this.#accepted.size > 0 ? 'accepted one, and then also wants' : 'takes';
    const methods = this.allowedMethods ? ` The server ${verb}: ${this.allowedMethods.join(', ')}.` : '';
    const takes = (method: RegExp): boolean => this.allowedMethods?.some((name) => method.test(name)) ?? true;
    const takesKey = takes(/publickey/);
    const settings = [
      ...(takesKey ? [`${prefix}key`] : []),
      ...(takes(/password|keyboard/) ? [`${prefix}password`] : []),
    ];
    return [
      `the login as ${user} was refused. ${tried}${methods}`,
      ...this.#details,
      `Check the user name${settings.length > 0 ? ` and the ${settings.join(' or ')} setting` : ''}.` +
        (takesKey ? " A key's public half must be in that account's ~/.ssh/authorized_keys." : ''),
    ].join('\n');
  }

  /**
   * Returns the next credential that the server allows now. Others are deferred, not dropped: a server that
   * requires two credentials lists the second method only after the first has succeeded.
   */
  async #nextUsable(): Promise<AuthCredential | undefined> {
    const isUsable = (credential: AuthCredential): boolean =>
      !this.#rejected.has(credential.id) &&
      !this.#accepted.has(credential.id) &&
      ('key' in credential ? ['publickey'] : PASSWORD_METHODS).some(
        (method) => this.allowedMethods?.includes(method) ?? true,
      );
    const index = this.#deferred.findIndex(isUsable);
    if (index >= 0) return this.#deferred.splice(index, 1)[0];
    for (;;) {
      const credential = (await this.#untried?.next())?.value;
      if (!credential || isUsable(credential)) return credential;
      this.#deferred.push(credential);
    }
  }
}

function describeCredential(credential: AuthCredential): string {
  if (!('key' in credential)) return 'the password';
  const { holder, publicKey } = credential.key;
  const certificate = publicKey && parseCertificate(publicKey);
  const what = certificate ? `certificate ${describeCertificate(certificate)}` : `key ${credential.id}`;
  return `the ${holder === 'agent' ? "agent's " : ''}${what}`;
}
