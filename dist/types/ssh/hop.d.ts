import { type Patience } from './greeting.js';
import type { WaitingShell } from './waiting-shell.js';
/** A step from one waiting shell to the next: through sudo, a login or another shell. */
export interface Hop {
    line: string;
    /** What failed, and what to do about it, given what was printed. */
    explain: (printed: string) => string;
    password?: {
        prompt: string;
        /** Called at the prompt, and not otherwise. `send` resolves to whether the password was accepted. */
        offer: (send: (password: string) => Promise<boolean>) => Promise<void>;
    };
}
/** A hop failed. The script had not been sent. */
export declare class HopError extends Error {
    readonly exitCode: number | null;
    constructor(message: string, exitCode?: number | null);
}
/** Nothing but a password is sent before the next shell greets, so neither can be taken for the other. */
export declare function takeHop(shell: WaitingShell, hop: Hop, patience: Patience): Promise<WaitingShell>;
