import type { WaitingShell } from './waiting-shell.js';
export type Heard = {
    what: 'greeting';
    shell: WaitingShell;
} | {
    what: 'prompt';
} | {
    what: 'silence' | 'end';
    printed: string;
    exitCode: number | null;
};
export interface Patience {
    timeoutMs: number;
    stop?: AbortSignal | undefined;
}
/** Listens for a shell's greeting. Whatever rc files print comes before it, and is dropped with it. */
export declare class GreetingListener {
    #private;
    private readonly before;
    private readonly prompt?;
    /** `before` is the shell that the awaited one replaces, or only its channel. */
    constructor(before: WaitingShell, prompt?: string | undefined);
    /** The next thing that happens. Rejects if the connection is lost or `stop` is aborted. */
    next({ timeoutMs, stop }: Patience): Promise<Heard>;
    /** What has been printed, for an error message. */
    get printed(): string;
    close(): void;
}
