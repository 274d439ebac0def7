/** Asks the person at the terminal, one question at a time. A run has none in CI, or without a terminal. */
export interface Prompter {
    /** Reads a line without echoing it. The answer is masked from then on. */
    secret(question: string): Promise<string>;
    confirm(question: string): Promise<boolean>;
}
