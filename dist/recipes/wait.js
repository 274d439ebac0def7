import { CommandError, UsageError } from '../index.js';
import { QUIETLY } from './layout.js';
import { checkKeys } from './options.js';
const TRY_SECONDS = 5;
const SHOWN_LINES = 10;
/** A try that failed, with what was seen. */
class NotYet extends Error {
}
/**
 * Waits until a URL answers well, as the host sees it. The host needs curl or wget.
 * @example await waitForHttp(h, 'http://127.0.0.1:3000/health', { timeout: '2m' });
 */
export async function waitForHttp(h, url, options = {}) {
    checkKeys('waitForHttp', options, ['timeout', 'interval', 'status', 'body']);
    if (!/^https?:\/\//i.test(url))
        throw new UsageError('waitForHttp takes h, and then a URL that starts with http:// or https://.');
    const { stdout: tool } = await h.$(QUIETLY) `command -v curl || command -v wget || true`;
    if (tool === '' && !h.dryRun)
        throw new Error('waitForHttp needs curl or wget on the host. Install one, or use waitForPort.');
    const request = tool.endsWith('wget') ? withWget : withCurl;
    return keepTrying(h, `${url} did not become healthy`, options, async () => {
        const response = await request(h, url);
        if (h.dryRun)
            return { status: 200, body: '' };
        const { status, body } = response;
        const hasStatus = options.status === undefined ? status >= 200 && status < 300 : [options.status].flat().includes(status);
        const hasBody = options.body instanceof RegExp ? body.search(options.body) >= 0 : body.includes(options.body ?? '');
        if (hasStatus && hasBody)
            return response;
        // Cut by lines, as half a secret would not be masked.
        const start = body.trim().split('\n').slice(0, SHOWN_LINES).join('\n');
        throw new NotYet(`HTTP ${status}${hasStatus ? ', without the expected body' : ''}\n${start}`.trim());
    });
}
/**
 * Waits until a TCP port takes connections, as the host sees it. The host needs bash or nc.
 * @example await waitForPort(h, 5432);
 */
export async function waitForPort(h, place, options = {}) {
    checkKeys('waitForPort', options, ['timeout', 'interval']);
    const [, host = '127.0.0.1', port] = /^(?:\[?([^\s/-][^\s/]*?)\]?:)?(\d{1,5})$/.exec(String(place)) ?? [];
    if (port === undefined)
        throw new UsageError("waitForPort takes h, and then a port or 'host:port'.");
    await keepTrying(h, `${host}:${port} did not open`, options, async () => {
        const probe = h.$({ ...QUIETLY, check: false, timeout: TRY_SECONDS });
        const { ok, stderr, exitCode } = await probe `if [ -n "$BASH" ]; then : </dev/tcp/${host}/${port}; else nc -w 2 ${host} ${port} >/dev/null; fi`.catch(noAnswer);
        if (exitCode === 127)
            throw new UsageError('waitForPort needs bash or nc on the host. Install one.');
        if (!ok)
            throw new NotYet(stderr.split(': ').at(-1) ?? '');
    });
}
async function keepTrying(h, problem, options, attempt) {
    const { timeout = '60s', interval = '1s' } = options;
    try {
        return await h.retry(attempt, { timeout, delay: interval });
    }
    catch (error) {
        if (!(error instanceof NotYet))
            throw error;
        const limit = typeof timeout === 'number' ? `${timeout}s` : timeout;
        // The message of `error` is all that it has, and is repeated here.
        // eslint-disable-next-line preserve-caught-error
        throw new Error(`${problem} within ${limit}. Read the service's log, or raise the timeout.\nThe last try gave: ${error.message}`);
    }
}
async function withCurl(h, url) {
    const { ok, stdout, stderr } = await h.$({
        ...QUIETLY,
        check: false,
    }) `curl -sSg -m ${TRY_SECONDS} -w '%{http_code}' ${url}`;
    if (!ok)
        throw new NotYet(stderr);
    return { status: Number(stdout.slice(-3)), body: stdout.slice(0, -3) };
}
async function withWget(h, url) {
    // Our own timeout, as -T crashes the wget of Debian's BusyBox.
    const request = h.$({ ...QUIETLY, check: false, timeout: TRY_SECONDS });
    const { stdout, stderr } = await request `wget -S -t 1 -O - ${url}`.catch(noAnswer);
    const status = [...stderr.matchAll(/^ +HTTP\/[\d.]+ (\d{3})/gm)].at(-1)?.[1];
    if (status === undefined)
        throw new NotYet(stderr.trim().split('\n').at(-1) ?? '');
    return { status: Number(status), body: stdout };
}
function noAnswer(error) {
    const timedOut = error instanceof CommandError && error.durationMs >= TRY_SECONDS * 1000;
    throw timedOut ? new NotYet('no answer') : error;
}
