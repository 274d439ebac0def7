import { ConnectionError } from '../errors/connection-error.js';
import type { Link } from './link.js';
import type { ShellChannel, WaitingShell } from './waiting-shell.js';
/** The login works, but no POSIX shell answers. */
export declare class NoShellError extends ConnectionError {
    /** Something else ran and succeeded: a forced command, which one more channel would run again. */
    readonly ranForcedCommand: boolean;
    constructor(cause: string, printed: string, 
    /** Something else ran and succeeded: a forced command, which one more channel would run again. */
    ranForcedCommand: boolean);
}
/** Opens a channel with a shell that waits for a script. */
export declare function startShell(link: Link, timeoutMs: number, { onTerminal, command }?: {
    onTerminal?: boolean | undefined;
    command?: string | undefined;
}): Promise<WaitingShell>;
/** Waits for the shell that `START_COMMAND` starts on this channel. */
export declare function firstGreeting(channel: ShellChannel, lost: AbortSignal, onTerminal: boolean, timeoutMs: number): Promise<WaitingShell>;
