import type { Readable } from 'node:stream';
import type { EncodedScript } from '../shell/encode.js';
import type { Hop } from './hop.js';
/** What every command has, whether it goes to a waiting shell or is a plain SSH exec. */
export interface CommandRequest {
    onTerminal: boolean;
    stdin: Readable | undefined;
    /** Kills the command and what it started. */
    stop: AbortSignal;
    onSent: () => void;
    /** While a promise that this returns is pending, no more is read. */
    onStdout: (chunk: Buffer) => Promise<unknown> | undefined;
    onStderr: (chunk: Buffer) => void;
}
export interface ScriptRequest extends CommandRequest {
    hops: Hop[];
    script: EncodedScript;
}
export interface Exit {
    exitCode: number | null;
    signal: string | null;
}
export type Ending = 
/** `outputHeld`: a background process kept the output open, and is no longer listened to. */
({
    how: 'exited';
    outputHeld: boolean;
} & Exit) | ({
    how: 'stopped' | 'not started';
} & Exit)
/** The script may have run in full, in part or not at all. */
 | {
    how: 'unknown';
    reason: string;
};
/** Where scripts can be run: a host, or this machine. */
export interface ScriptRunner {
    /** Sends the script at most once. Throws only before it was sent; what happens after is an `Ending`. */
    run(request: ScriptRequest): Promise<Ending>;
}
