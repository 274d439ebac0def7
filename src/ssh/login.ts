import { listOf } from '../text/phrases.js';
import { credentialsOf, type Credential, type CredentialSources } from './credentials.js';
import type { Endpoint } from './endpoint.js';

const MOST_CONNECTIONS = 8;
const PASSWORD_METHODS = ['password', 'keyboard-interactive'];

/** A credential to send, `none` to ask the server what it takes, or nothing when all have been tried. */
export type Step = Credential | 'none' | undefined;

/** One login, over as many connections as it takes: picks each credential in turn, and explains a refusal. */
export class Login {
  /** The ways in that the server named in its last answer. */
  offered: readonly string[] | undefined;
  readonly #refused = new Set<string>();
  readonly #tried = new Set<string>();
  readonly #remarks = new Set<string>();
  readonly #accepted = new Set<string>();
  #untried: AsyncIterator<Credential, undefined> | undefined;
  #passedOver: Credential[] = [];
  #sent: Step;
  #probed = false;
  #hangUps = 0;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly sources: CredentialSources,
  ) {}

  /** Starts over on a new connection, less the credentials that were refused. */
  restart(): void {
    this.#untried = credentialsOf(this.endpoint, this.sources, (problem) => this.#remarks.add(problem));
    this.#accepted.clear();
    [this.#passedOver, this.#sent, this.offered, this.#probed] = [[], undefined, undefined, false];
  }

  /** Takes the server's answer to the last step. */
  answered(offered: readonly string[], wasAccepted: boolean): void {
    this.offered = offered;
    if (typeof this.#sent !== 'object') return;
    if (wasAccepted) this.#accepted.add(this.#sent.id);
    // A server that wants a password first refuses even the right key until it has had it.
    else if ('key' in this.#sent && !offered.includes('publickey')) this.#passedOver.push(this.#sent);
    else this.#refused.add(this.#sent.id);
  }

  /** The next thing that the server would consider. */
  async next(): Promise<Step> {
    const credential = await this.#nextUsable();
    // A password goes only where passwords are wanted. A key needs no such round trip.
    const isBlind = this.offered === undefined && !(credential && 'key' in credential);
    const mayNeedNothing = !credential && this.endpoint.keys.length === 0;
    if (!this.#probed && (isBlind || mayNeedNothing)) {
      this.#probed = true;
      if (credential) this.#passedOver.unshift(credential);
      return (this.#sent = 'none');
    }
    if (credential && !('ask' in credential)) this.#tried.add(labelOf(credential));
    return (this.#sent = credential);
  }

  /** Notes that the last step let us in. */
  succeeded(): void {
    if (typeof this.#sent === 'object' && 'key' in this.#sent) this.sources.keyring.accepted(this.#sent.id);
  }

  /** The server hung up, as it does after a few refusals. True if a new connection has something else to try. */
  async mayGoOn(): Promise<boolean> {
    if (typeof this.#sent !== 'object' || ++this.#hangUps >= MOST_CONNECTIONS) return false;
    this.#refused.add(this.#sent.id);
    return (await this.#nextUsable()) !== undefined;
  }

  /** Keeps a sentence for the refusal. */
  remark(sentence: string): void {
    this.#remarks.add(sentence);
  }

  /** What was tried, what the server takes, and what to do. */
  refusal(): string {
    const { user, role } = this.endpoint;
    const prefix = role === 'gateway' ? 'gateway-' : '';
    const tried =
      this.#tried.size > 0 ? `Tried ${listOf([...this.#tried])}.` : 'There was no credential for it.';
    const takes = this.#accepted.size > 0 ? 'accepted one, and then also wants' : 'takes';
    const offered = this.offered ? ` The server ${takes}: ${this.offered.join(', ')}.` : '';
    return [
      `the login as ${user} was refused. ${tried}${offered}`,
      ...this.#remarks,
      `Check the user name and the ${prefix}key or ${prefix}password setting. ` +
        "A key's public half must be in that account's ~/.ssh/authorized_keys.",
    ].join('\n');
  }

  /** A server that wants two credentials offers the second way only after the first, so nothing is dropped. */
  async #nextUsable(): Promise<Credential | undefined> {
    const isUsable = (credential: Credential): boolean =>
      !this.#refused.has(credential.id) &&
      !this.#accepted.has(credential.id) &&
      ('key' in credential ? ['publickey'] : PASSWORD_METHODS).some(
        (method) => this.offered?.includes(method) ?? true,
      );
    const index = this.#passedOver.findIndex(isUsable);
    if (index >= 0) return this.#passedOver.splice(index, 1)[0];
    for (;;) {
      const credential = (await this.#untried?.next())?.value;
      if (!credential || isUsable(credential)) return credential;
      this.#passedOver.push(credential);
    }
  }
}

function labelOf(credential: Credential): string {
  if (!('key' in credential)) return 'the password';
  return `the ${credential.key.holder === 'agent' ? "agent's " : ''}key ${credential.id}`;
}
