import type { AnyAuthMethod, ParsedKey, Prompt } from 'ssh2';
import { listOf } from '../text/phrases.js';
import type { Endpoint } from './endpoint.js';
import type { Keyring } from './keyring.js';
import { describeKey } from './public-key.js';

interface Attempt {
  /** The name by which a server offers this way in. */
  method: string;
  label: string | undefined;
  request: AnyAuthMethod;
}

/** One login: hands ssh2 each credential in turn, and explains a refusal. */
export class Login {
  readonly #untried: Iterator<Attempt>;
  readonly #passedOver: Attempt[] = [];
  readonly #sent: Attempt[] = [];
  readonly #tried = new Set<string>();
  #offered: readonly string[] | undefined;
  #passwordSent = false;

  constructor(
    private readonly endpoint: Endpoint,
    keyring: Keyring,
  ) {
    this.#untried = this.#attempts(keyring);
  }

  /** The next request that the server would consider. `offered` is unknown before its first answer. */
  next(offered: readonly string[] | null, lastWasAccepted: boolean): AnyAuthMethod | false {
    this.#offered = offered ?? undefined;
    // A server that wants a password first refuses even the right key until it has had it.
    if (lastWasAccepted)
      this.#passedOver.unshift(
        ...this.#sent
          .splice(0)
          .slice(0, -1)
          .filter(({ method }) => method === 'publickey'),
      );
    const attempt = this.#nextUsable();
    if (attempt) this.#sent.push(attempt);
    if (attempt?.label !== undefined) this.#tried.add(attempt.label);
    if (attempt?.method === 'password') this.#passwordSent = true;
    return attempt?.request ?? false;
  }

  refusal(): string {
    const { user, role } = this.endpoint;
    const prefix = role === 'gateway' ? 'gateway-' : '';
    const tried =
      this.#tried.size > 0 ? `Tried ${listOf([...this.#tried])}.` : 'There was no credential for it.';
    const offered = this.#offered ? ` The server takes: ${this.#offered.join(', ')}.` : '';
    return (
      `the login as ${user} was refused. ${tried}${offered}\n` +
      `Check the user name and the ${prefix}key or ${prefix}password setting. ` +
      "A key's public half must be in that account's ~/.ssh/authorized_keys."
    );
  }

  /** A server that wants two credentials offers the second way only after the first, so nothing is dropped. */
  #nextUsable(): Attempt | undefined {
    const isUsable = ({ method }: Attempt): boolean =>
      (this.#offered?.includes(method) ?? true) && !(this.#passwordSent && method !== 'publickey');
    const index = this.#passedOver.findIndex(isUsable);
    if (index >= 0) return this.#passedOver.splice(index, 1)[0];
    for (let step = this.#untried.next(); step.done !== true; step = this.#untried.next()) {
      if (isUsable(step.value)) return step.value;
      this.#passedOver.push(step.value);
    }
    return undefined;
  }

  /** What was given comes before what is merely at hand, which could use up the server's attempts. */
  *#attempts(keyring: Keyring): Generator<Attempt> {
    const { user: username, password } = this.endpoint;
    const withKey = (key: ParsedKey): Attempt => ({
      method: 'publickey',
      label: `the key ${describeKey(key.getPublicSSH())}`,
      request: { type: 'publickey', username, key },
    });
    const keys = new Set(this.endpoint.keys.flatMap((source) => keyring.keysOf(source)));
    yield* [...keys].map(withKey);
    // Asks what the server takes, so that a password goes only where passwords are wanted.
    if (keys.size === 0) yield { method: 'none', label: undefined, request: { type: 'none', username } };
    if (password !== undefined) {
      yield { method: 'password', label: 'the password', request: { type: 'password', username, password } };
      const prompt = (
        _name: string,
        _help: string,
        _lang: string,
        asked: Prompt[],
        answer: (all: string[]) => void,
      ): void => {
        answer(asked.map(({ echo }) => (echo ? '' : this.#passwordOnce(password))));
      };
      yield {
        method: 'keyboard-interactive',
        label: 'the password',
        request: { type: 'keyboard-interactive', username, prompt },
      };
    }
    const agent = process.env.SSH_AUTH_SOCK;
    if (agent)
      yield { method: 'publickey', label: "the agent's keys", request: { type: 'agent', username, agent } };
    yield* keyring
      .defaultKeys()
      .filter((key) => !keys.has(key))
      .map(withKey);
  }

  /** A second question wants something else, such as a one-time code or a new password. */
  #passwordOnce(password: string): string {
    const answer = this.#passwordSent ? '' : password;
    this.#passwordSent = true;
    return answer;
  }
}
