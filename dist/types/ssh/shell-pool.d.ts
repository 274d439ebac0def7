import type { Link } from './link.js';
import type { WaitingShell } from './waiting-shell.js';
export interface PoolOptions {
    spareShells: number;
    startTimeoutMs: number;
}
/** Keeps shells waiting on one link, so that a command costs one round trip rather than three. */
export declare class ShellPool {
    #private;
    readonly link: Link;
    private readonly options;
    constructor(link: Link, options: PoolOptions);
    /** Only one channel is opened until a shell has answered: a forced command would run once for each. */
    proven(): Promise<WaitingShell>;
    /** A shell for one script. Past the server's limit on channels, callers queue. */
    take(giveUp: AbortSignal): Promise<WaitingShell>;
}
