import type { Duplex } from 'node:stream';
import type { Client } from 'ssh2';
/** One logged-in SSH connection, until it ends. */
export declare class Link {
    #private;
    readonly name: string;
    readonly client: Client;
    private readonly socket;
    constructor(name: string, client: Client, socket: Duplex, gateway: Link | undefined);
    /** Aborted, with a `ConnectionError`, as soon as the link is of no more use. */
    get ended(): AbortSignal;
    close(): void;
}
