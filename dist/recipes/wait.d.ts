import { type Duration, type HostContext } from '../types/index.js';
/** How long to wait. */
export interface WaitOptions {
    /** No try starts after this long. It is 60 s if not given. */
    timeout?: Duration | undefined;
    /** The pause between tries. It is 1 s if not given. */
    interval?: Duration | undefined;
}
/** What to wait for. */
export interface HttpOptions extends WaitOptions {
    /** The statuses that count. Without this, any from 200 to 299. */
    status?: number | readonly number[] | undefined;
    /** Text that the body must hold, or a pattern that it must match. */
    body?: string | RegExp | undefined;
}
/** The response that ended a wait. */
export interface HttpResponse {
    /** Its status code. */
    status: number;
    /** Its body, as text. */
    body: string;
}
/**
 * Waits until a URL answers well, as the host sees it. The host needs curl or wget.
 * @example await waitForHttp(h, 'http://127.0.0.1:3000/health', { timeout: '2m' });
 */
export declare function waitForHttp(h: HostContext, url: string, options?: HttpOptions): Promise<HttpResponse>;
/**
 * Waits until a TCP port takes connections, as the host sees it. The host needs bash or nc.
 * @example await waitForPort(h, 5432);
 */
export declare function waitForPort(h: HostContext, place: number | string, options?: WaitOptions): Promise<void>;
