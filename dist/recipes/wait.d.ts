import { type Duration, type HostContext } from '../types/index.js';
/** Options for `waitForPort` and `waitForHttp`. */
export interface WaitOptions {
    /** How long to keep trying. No attempt starts after this time. The default is 60 seconds. */
    timeout?: Duration | undefined;
    /** How long to wait between attempts. The default is 1 second. */
    interval?: Duration | undefined;
}
/** Options for `waitForHttp`. */
export interface HttpOptions extends WaitOptions {
    /** The HTTP status code or codes that count as healthy. The default is any from 200 to 299. */
    status?: number | readonly number[] | undefined;
    /** Text that the response body must contain, or a regular expression that it must match. */
    body?: string | RegExp | undefined;
    /** More request headers, such as `{ Host: 'example.com' }`. */
    headers?: Readonly<Record<string, string>> | undefined;
}
/** The healthy response that `waitForHttp` resolves to. */
export interface HttpResponse {
    /** The HTTP status code. */
    status: number;
    /** The response body, as text. */
    body: string;
}
/**
 * Requests a URL from the host until the response is healthy, and resolves to that response. By default, any
 * 2xx status is healthy, and it throws after 60 seconds. The request is made on the host, so `127.0.0.1`
 * means the host itself. The host needs curl or wget.
 *
 * If a service that this run started with `systemd` crashes meanwhile, it throws at once, with the journal.
 * @example await waitForHttp(h, 'http://127.0.0.1:3000/health', { timeout: '2m' });
 */
export declare function waitForHttp(h: HostContext, url: string, options?: HttpOptions): Promise<HttpResponse>;
/**
 * Waits until a TCP port accepts connections. By default it throws after 60 seconds. `target` is a port on
 * the host itself, or `'host:port'` as seen from the host. The host needs bash or nc.
 * @example await waitForPort(h, 5432);
 */
export declare function waitForPort(h: HostContext, target: number | string, options?: WaitOptions): Promise<void>;
