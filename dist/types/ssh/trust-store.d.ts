import type { Endpoint } from './endpoint.js';
import { KnownKeys } from './known-keys.js';
/** The keys of the `known-hosts` setting, of the user's and the system's files, and those accepted in this run. */
export declare class TrustStore {
    #private;
    private readonly warn;
    constructor(textOrPath: string | undefined, mayCreateFile: boolean, warn: (text: string) => void);
    /** All that may vouch for an endpoint. A file is read when it is first needed. */
    sourcesFor({ config }: Endpoint): KnownKeys[];
    /** Trusts a known_hosts line for this run and, if the endpoint's file can be written, for later ones. */
    add({ config }: Endpoint, line: string): void;
}
