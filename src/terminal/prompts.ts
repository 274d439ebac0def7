import { CancelledError } from '../errors/cancellation.js';
import { plainText } from '../text/control-codes.js';
import type { Prompter } from '../text/prompter.js';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

interface Question {
  text: string;
  isSecret: boolean;
  typed: string[];
  answer: (text: string) => void;
  dismiss: (error: Error) => void;
}

export interface PromptListener {
  /** `line` has changed. */
  onChange: () => void;
  /** A question is over, and this is what the log should keep of it. */
  onDone: (line: string) => void;
  onSecret: (text: string) => void;
}

/** The questions for the person at the terminal, and what has been typed for the first of them. */
export class Prompts implements Prompter {
  readonly #queue: Question[] = [];

  constructor(private readonly listener: PromptListener) {}

  /** The open question, as it is to be shown. */
  get line(): string | undefined {
    const [first] = this.#queue;
    return first && lineOf(first);
  }

  /** Reads a line without echoing it, and has it masked. */
  async secret(question: string): Promise<string> {
    const answer = await this.#ask(question, true);
    if (answer !== '') this.listener.onSecret(answer);
    return answer;
  }

  /** Only a yes is one. */
  async confirm(question: string): Promise<boolean> {
    return /^y(?:es)?$/i.test((await this.#ask(`${question} [y/N] `, false)).trim());
  }

  /** Keys that come with an Enter, after it, are dropped: the rest of a paste must not answer the next question. */
  press(keys: readonly string[]): void {
    const [question] = this.#queue;
    if (!question) return;
    for (const key of keys) {
      if (key === 'Enter' || (key === 'Ctrl-D' && question.typed.length === 0)) {
        this.#queue.shift();
        this.listener.onDone(lineOf(question));
        question.answer(question.typed.join(''));
        return;
      }
      if (key === 'Backspace') question.typed.pop();
      else if (key === 'Ctrl-U') question.typed = [];
      else if (key === 'Tab' && question.isSecret) question.typed.push('\t');
      else if (/^\P{Cc}$/u.test(key)) question.typed.push(key);
    }
    this.listener.onChange();
  }

  /** Rejects every question that waits. Later ones, such as an undo step's, are still put. */
  dismiss(): void {
    const questions = this.#queue.splice(0);
    if (questions[0]) this.listener.onDone(lineOf(questions[0]));
    for (const question of questions) question.dismiss(new CancelledError());
  }

  #ask(text: string, isSecret: boolean): Promise<string> {
    // Nothing else may be pending, and an idle process is taken for a recipe that is stuck.
    const keepAlive = setInterval(() => undefined, LONGEST_TIMER_MS);
    return new Promise<string>((answer, dismiss) => {
      this.#queue.push({ text: plainText(text).replace(/\s/g, ' '), isSecret, typed: [], answer, dismiss });
      this.listener.onChange();
    }).finally(() => {
      clearInterval(keepAlive);
    });
  }
}

function lineOf({ text, isSecret, typed }: Question): string {
  return isSecret ? text : text + typed.join('');
}
