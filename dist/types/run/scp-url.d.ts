import type { DownloadOptions } from '../host/types/transfers.js';
import { type ConnectOptions } from './library.js';
/** The parts of an `scp://` URL, with their escapes undone. */
export interface ScpUrl {
    /** A name or an address. One of IPv6 has no brackets. */
    readonly host: string;
    /** The account, if the URL names one. */
    readonly user: string | undefined;
    /** The account's password, if the URL holds one. */
    readonly password: string | undefined;
    /** The port, if the URL names one. */
    readonly port: number | undefined;
    /** From the root, or from the home where the URL's path starts with `/~/`. */
    readonly path: string;
}
/** The options of `connect`, and those of a download to memory. */
export interface ReadUrlOptions extends ConnectOptions, Pick<DownloadOptions, 'via' | 'onProgress' | 'chunkSize' | 'maxBytes'> {
}
/**
 * Reads `scp://user:password@host:port/path`. A password in it is masked from then on.
 * @example const { host, path } = parseScpUrl('scp://deploy@web1/etc/motd');
 */
export declare function parseScpUrl(url: string | URL): ScpUrl;
/**
 * Logs in, reads one file over SCP, and disconnects. What the URL says beats the options.
 * @example const bytes = await readUrl('scp://deploy@web1/etc/motd', { knownHosts });
 */
export declare function readUrl(url: string | URL, options?: ReadUrlOptions): Promise<Buffer>;
