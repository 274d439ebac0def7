import type { AnyAuthMethod, KeyboardInteractiveAuthMethod, Prompt } from 'ssh2';
import { DialError } from './dial-error.js';
import type { Identity, LockedKey } from './keys/identity.js';
import type { Link } from './link.js';
import type { Login, Step } from './login.js';
import { asIfPrivate, signWith } from './transport/internals.js';
import type { Session } from './transport/session.js';

const RSA_HASHES: Record<string, 'sha256' | 'sha512'> = {
  'rsa-sha2-256': 'sha256',
  'rsa-sha2-512': 'sha512',
};

/**
 * Sends a login's steps over one connection. A question ends the connection and is put afterwards, so that
 * no server waits for a person.
 */
export class Authentication {
  #send: (request: AnyAuthMethod) => void = () => undefined;
  #key: Identity | LockedKey | undefined;
  #awaitsAnswer = false;

  constructor(
    private readonly session: Session<Link>,
    private readonly login: Login,
    private readonly username: string,
  ) {
    login.restart();
  }

  /** For ssh2's `authHandler`. */
  readonly handler = (
    offered: string[] | null,
    partly: boolean | null,
    send: (request: AnyAuthMethod) => void,
  ): void => {
    this.#send = send;
    // ssh2 also calls this, with the last answer again, when it skips an RSA key that the server has no use for.
    if (offered && this.#awaitsAnswer) this.login.answered(offered, partly === true);
    this.#advance();
  };

  /** Call once the client has started. A key in memory signs at once, which saves a round trip. */
  takeOverSigning(): void {
    signWith(this.session.client, (algorithm, keyWouldDo) => {
      const key = this.#key;
      this.#awaitsAnswer = true;
      if (!key || (key.holder !== 'memory' && !keyWouldDo)) return undefined;
      return (data, send) => {
        if (key.holder === 'locked') this.#pauseFor(key.unlock);
        else
          this.#whilePending(
            key.sign(data, RSA_HASHES[algorithm ?? '']).catch(() => undefined),
            (signature) => {
              if (signature) send(signature);
              else this.#skip(`The key ${key.name} would not sign.`);
            },
          );
      };
    });
  }

  #advance(): void {
    this.#awaitsAnswer = false;
    this.#whilePending(this.login.next(), (step) => {
      const request = this.#requestFor(step);
      this.#awaitsAnswer = request?.type !== 'publickey';
      if (request) this.#send(request);
    });
  }

  #skip(reason: string): void {
    this.login.remark(reason);
    this.#advance();
  }

  #requestFor(step: Step): AnyAuthMethod | undefined {
    const { username, login } = this;
    if (step === 'none') return { type: 'none', username };
    if (step === undefined) this.session.fail(new DialError(login.refusal(), false));
    else if ('ask' in step) this.#pauseFor(step.ask);
    else if ('password' in step) {
      if (login.offered?.includes('password')) return { type: 'password', username, password: step.password };
      return { type: 'keyboard-interactive', username, prompt: this.#answerer(step.password) };
    } else {
      const key = (this.#key = step.key);
      if (key.publicKey) return { type: 'publickey', username, key: asIfPrivate(key.publicKey) };
      if (key.holder === 'locked') this.#pauseFor(key.unlock);
    }
    return undefined;
  }

  /** Gives the password once. A second question wants something else, such as a one-time code or a new password. */
  #answerer(password: string): KeyboardInteractiveAuthMethod['prompt'] {
    let isSent = false;
    const answerTo = ({ prompt, echo }: Prompt): string => {
      if (!isSent && (!echo || /password/i.test(prompt))) {
        isSent = true;
        return password;
      }
      this.login.remark(
        `The server also asked "${prompt.trim().slice(0, 100)}", which cannot be answered here.`,
      );
      return '';
    };
    return (_name, _help, _lang, asked, answer) => {
      answer(asked.map(answerTo));
    };
  }

  #pauseFor(question: () => Promise<unknown>): void {
    this.session.fail(
      new DialError(this.login.refusal(), false, { remedy: () => question().then(() => true) }),
    );
  }

  #whilePending<T>(work: Promise<T>, use: (value: T) => void): void {
    work
      .then((value) => {
        if (this.session.isPending) use(value);
      })
      .catch((error: unknown) => {
        this.session.fail(error);
      });
  }
}
