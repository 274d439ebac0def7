import type { CredentialSources } from './credentials.js';
import { type Endpoint } from './endpoint.js';
import { Link } from './link.js';
import type { Trust } from './trust.js';
export interface DialOptions extends CredentialSources {
    trust: Trust;
    keepaliveMs: number;
    forwardAgent: boolean;
    note: (kind: 'info' | 'debug', text: string) => void;
}
/** Reaches an endpoint, checks its key and logs in. Each attempt goes on from what the earlier ones learnt. */
export declare class Dialler {
    #private;
    private readonly endpoint;
    private readonly options;
    constructor(endpoint: Endpoint, options: DialOptions);
    /** One attempt, over one socket. */
    dial(gateway: Link | undefined, giveUp: AbortSignal): Promise<Link>;
}
