import type { Crowd } from './crowd.js';
import { type DialOptions } from './dial.js';
import type { Endpoint } from './endpoint.js';
import type { Link } from './link.js';
export interface ConnectionOptions extends DialOptions {
    connectTimeoutMs: number;
    crowd: Crowd;
}
/** The one connection to a host or gateway: made on first use, and again after it is lost. */
export declare class Connection {
    #private;
    private readonly endpoint;
    private readonly options;
    constructor(endpoint: Endpoint, gateway: Connection | undefined, options: ConnectionOptions);
    /** Connects, unless it is connected. Rejects with a `ConnectionError`. */
    link(): Promise<Link>;
    /** The known_hosts lines of all the endpoint's keys, fetched once and without logging in to it. */
    hostKeys(): Promise<string[]>;
    /** Ends it for good, also if it is still connecting. */
    close(): void;
}
