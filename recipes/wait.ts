import { UsageError, type Duration, type HostContext } from 'salticid-ci';
import { checkDuration, formatDuration, toMilliseconds } from './duration.js';
import { checkRequestOptions } from './http/expectation.js';
import { pollHttp } from './http/poll.js';
import { ATTEMPT_SECONDS, hasTimedOut } from './http/request.js';
import { checkOptionNames } from './options.js';
import { PROBE } from './probe.js';
import { findCrash, readJournal, startedServices } from './systemd/started-services.js';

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
export async function waitForHttp(
  h: HostContext,
  url: string,
  options: HttpOptions = {},
): Promise<HttpResponse> {
  checkOptionNames('waitForHttp', options, ['timeout', 'interval', 'status', 'body', 'headers']);
  if (!/^https?:\/\//i.test(url))
    throw new UsageError('waitForHttp takes h, and then a URL that starts with http:// or https://.');
  checkRequestOptions('waitForHttp', options);
  const poll = {
    ...options,
    ...timesOf('waitForHttp', options),
    url,
    headers: options.headers ?? {},
    findFault: startedServices(h).length > 0 ? () => findAnyCrash(h) : undefined,
    explain: () => lastJournal(h),
  };
  const response = await h.step(`wait for ${url}`, () => pollHttp(h, poll), { effect: 'check' });
  return response ?? { status: 200, body: '' };
}

/**
 * Waits until a TCP port accepts connections. By default it throws after 60 seconds. `target` is a port on
 * the host itself, or `'host:port'` as seen from the host. The host needs bash or nc.
 * @example await waitForPort(h, 5432);
 */
export async function waitForPort(
  h: HostContext,
  target: number | string,
  options: WaitOptions = {},
): Promise<void> {
  checkOptionNames('waitForPort', options, ['timeout', 'interval']);
  const [, host = '127.0.0.1', port] = /^(?:\[?([^\s/-][^\s/]*?)\]?:)?(\d{1,5})$/.exec(String(target)) ?? [];
  if (port === undefined) throw new UsageError("waitForPort takes h, and then a port or 'host:port'.");
  const { timeout, interval } = timesOf('waitForPort', options);
  const wait = async (): Promise<void> => {
    const deadline = performance.now() + toMilliseconds(timeout);
    for (;;) {
      const problem = await tryPort(h, host, port);
      if (problem === undefined) return;
      const crash = await findAnyCrash(h);
      if (crash) throw new Error(`${host}:${port} did not open. ${crash}`);
      if (performance.now() + toMilliseconds(interval) >= deadline)
        throw new Error(
          `${host}:${port} did not open within ${formatDuration(timeout)}. Read the service's log, or raise the timeout.\n` +
            `The last try gave: ${problem}\n${await lastJournal(h)}`.trim(),
        );
      await h.sleep(interval);
    }
  };
  await h.step(`wait for ${host}:${port}`, wait, { effect: 'check' });
}

function timesOf(
  caller: string,
  { timeout = '60s', interval = '1s' }: WaitOptions,
): Record<keyof WaitOptions, Duration> {
  checkDuration(`The timeout of ${caller}`, timeout);
  if (toMilliseconds(interval) !== 0) checkDuration(`The interval of ${caller}`, interval);
  return { timeout, interval };
}

/** Resolves to why the port refused, or to `undefined` if it is open. */
async function tryPort(h: HostContext, host: string, port: string): Promise<string | undefined> {
  const probe = h.$({ ...PROBE, check: false, timeout: ATTEMPT_SECONDS });
  const { ok, stderr, exitCode } =
    await probe`if [ -n "$BASH" ]; then : </dev/tcp/${host}/${port}; else nc -w 2 ${host} ${port} >/dev/null; fi`.catch(
      (error: unknown) => {
        if (hasTimedOut(error)) return { ok: false, stderr: 'no answer', exitCode: 1 };
        throw error;
      },
    );
  if (exitCode === 127) throw new UsageError('waitForPort needs bash or nc on the host. Install one.');
  return ok ? undefined : (stderr.split(': ').at(-1) ?? '');
}

async function findAnyCrash(h: HostContext): Promise<string | undefined> {
  for (const service of startedServices(h)) {
    const crash = await findCrash(h, service);
    if (crash) return crash.message;
  }
  return undefined;
}

async function lastJournal(h: HostContext): Promise<string> {
  const service = startedServices(h).at(-1);
  return service ? `The journal of ${service.name}:\n${await readJournal(h, service)}` : '';
}
