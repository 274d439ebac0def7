/** Knows a run's secrets, and hides them in text. */
export declare class Masker {
    #private;
    /** `onSecretLine` lets a CI system mask the same text in later steps. */
    constructor(onSecretLine?: (line: string) => void);
    add(secret: string | undefined): void;
    /** Masks variables whose names say that they are secret. */
    addSensitive(variables: Readonly<Record<string, string>>): void;
    /** Text that is fit to show: no control codes and no secrets. Codes go first, since one may split a secret. */
    clean(text: string): string;
    /** Text for a program to read: unchanged unless it holds a secret. */
    mask(text: string): string;
    /** The last place at or before `limit` where plain text can be cut without cutting a secret. */
    safeCut(text: string, limit: number): number;
}
