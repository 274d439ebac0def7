import type { Prompter } from '../text/prompter.js';

/** Puts each question to the person at the terminal once, however many hosts raise it, and one at a time. */
export class Questions {
  readonly #secrets = new Map<string, Promise<string>>();
  readonly #confirmations = new Map<string, Promise<boolean>>();
  readonly #answers = new Map<string, string>();
  #previous: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly prompter: Prompter,
    private readonly onSecret: (text: string) => void,
  ) {}

  /** Asks for the secret that `topic` names, unless that has been asked for. */
  secret(topic: string, question: string): Promise<string> {
    return this.#once(this.#secrets, topic, async () => {
      const answer = await this.prompter.secret(question);
      if (answer !== '') this.onSecret(answer);
      this.#answers.set(topic, answer);
      return answer;
    });
  }

  /** The secret, if it has been typed by now. */
  answerTo(topic: string): string | undefined {
    return this.#answers.get(topic);
  }

  /** Asks for a yes or a no. */
  confirm(question: string): Promise<boolean> {
    return this.#once(this.#confirmations, question, () => this.prompter.confirm(question));
  }

  #once<T>(asked: Map<string, Promise<T>>, topic: string, ask: () => Promise<T>): Promise<T> {
    let answer = asked.get(topic);
    // A question that was interrupted rejects the later ones too, so that they are not put.
    if (!answer) this.#previous = answer = this.#previous.then(ask);
    asked.set(topic, answer);
    return answer;
  }
}
