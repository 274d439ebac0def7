import type { Prompter } from '../text/prompter.js';
/** Puts each question to the person at the terminal once, however many hosts raise it, and one at a time. */
export declare class Questions {
    #private;
    private readonly prompter;
    private readonly onSecret;
    constructor(prompter: Prompter, onSecret: (text: string) => void);
    /** Asks for the secret that `topic` names, unless that has been asked for. */
    secret(topic: string, question: string): Promise<string>;
    /** The secret, if it has been typed by now. */
    answerTo(topic: string): string | undefined;
    /** Asks for a yes or a no. */
    confirm(question: string): Promise<boolean>;
}
