import type { Duplex, Readable } from 'node:stream';
/** What a script needs of an SSH channel. It emits `exit` with a code and a signal, and then `close`. */
export interface ShellChannel extends Duplex {
    stderr: Readable;
    close(): void;
}
export interface Whereabouts {
    directory: string;
    home: string;
    /** The path of bash, if that is the shell. */
    bash?: string | undefined;
}
/** A shell that has greeted, and waits for one line. */
export interface WaitingShell {
    channel: ShellChannel;
    /** Aborted when the connection under the channel is gone. */
    lost: AbortSignal;
    /** On a terminal, both streams arrive as stdout. */
    onTerminal: boolean;
    /** The ids of this shell and of those that led to it. */
    pids: number[];
    whereabouts: Whereabouts | undefined;
}
