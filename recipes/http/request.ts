// Requests a URL from the host. With curl, the host repeats the request by itself, which saves a round trip for
// each attempt.
import { CommandError, type HostContext } from 'salticid-ci';
import { PROBE } from '../probe.js';

export const ATTEMPT_SECONDS = 5;
const NO_PROGRAM = 127;

/** Shell code that prints `lacksHttpClient=yes` if the host has no program to make a request with. */
export const HTTP_CLIENT_PROBE =
  '{ command -v curl || command -v wget; } >/dev/null || echo lacksHttpClient=yes';

export interface HttpRequest {
  url: string;
  headers: Readonly<Record<string, string>>;
}

/** When the host should repeat a request. */
export interface Repeat {
  /** The statuses that end it. The default is any from 200 to 299. */
  untilStatus: readonly number[] | undefined;
  seconds: number;
  intervalSeconds: number;
  /** Shell code that prints a reason to give up. It runs after each attempt. */
  faultScript: string;
}

export interface HttpAnswer {
  /** `undefined` if there was no response. `body` then says why. */
  status: number | undefined;
  body: string;
  /** What `faultScript` printed. */
  fault: string;
}

/** Resolves to the last answer. */
export async function requestFromHost(
  h: HostContext,
  request: HttpRequest,
  repeat: Repeat,
): Promise<HttpAnswer> {
  // The headers go in a variable, which `ps` does not show.
  const env = { curl_config: curlConfig(request) };
  const options = { ...PROBE, check: false, stopOnError: false, env };
  const { exitCode, stdout, stderr } = await h.exec(curlScript(h, request, repeat), options);
  if (exitCode === NO_PROGRAM) return requestWithWget(h, request, repeat);
  const [, fault = '', status, body = ''] = /^([^]*?)\n?--answer (\d{3})\n([^]*)--end$/.exec(stdout) ?? [];
  if (status === undefined) throw new Error(`The host could not run curl. ${stderr}`);
  return { status: Number(status) || undefined, body, fault };
}

export function curlConfig({ headers }: Pick<HttpRequest, 'headers'>): string {
  return Object.entries(headers)
    .map(([name, value]) => `header = "${`${name}: ${value}`.replace(/["\\]/g, '\\$&')}"\n`)
    .join('');
}

function curlScript(h: HostContext, { url }: HttpRequest, repeat: Repeat): string {
  const direct = isLoopback(url) ? "-q --noproxy '*' " : '';
  return `# request ${url}
command -v curl >/dev/null || exit ${NO_PROGRAM}
end=$(($(date +%s) + ${repeat.seconds}))
while :; do
  answer=$(printf %s "$curl_config" | curl ${direct}-sSg -m ${ATTEMPT_SECONDS} -K - -w '%{http_code}' ${h.quote(url)} 2>&1) ||
    answer="\${answer%???}000"
  fault=$(${repeat.faultScript}
  )
  case $answer in ${(repeat.untilStatus ?? ['2??']).map((status) => `*${status}`).join('|')}) break;; esac
  [ -z "$fault" ] && [ "$(date +%s)" -lt "$end" ] || break
  sleep ${repeat.intervalSeconds} 2>/dev/null || sleep 1
done
body=\${answer%???}
printf '%s\\n--answer %s\\n%s--end' "$fault" "$(printf %s "$answer" | tail -c 3)" "$body"`;
}

/** A proxy from the host's `http_proxy` would ask its own loopback address. */
function isLoopback(url: string): boolean {
  return /^https?:\/\/(?:[^/@]*@)?(?:127(?:\.\d+){3}|\[::1\]|(?:[\w.-]+\.)?localhost)(?:[:/?]|$)/i.test(url);
}

async function requestWithWget(
  h: HostContext,
  { url, headers }: HttpRequest,
  { faultScript }: Repeat,
): Promise<HttpAnswer> {
  const flags = Object.entries(headers).flatMap(([name, value]) => ['--header', `${name}: ${value}`]);
  const direct = isLoopback(url) ? 'unset http_proxy https_proxy; ' : '';
  // The command's own timeout is used, because `wget -T` crashes in Debian's BusyBox.
  const result = await h
    .exec(`# request ${url}\n${direct}wget -S -t 1 -O - ${[...flags, url].map(h.quote).join(' ')}`, {
      ...PROBE,
      check: false,
      timeout: ATTEMPT_SECONDS,
    })
    .catch((error: unknown) => {
      if (hasTimedOut(error)) return { exitCode: 1, stdout: '', stderr: 'no answer' };
      throw error;
    });
  if (result.exitCode === NO_PROGRAM)
    throw new Error('A health check needs curl or wget on the host. Install one.');
  const fault =
    faultScript && (await h.exec(faultScript, { ...PROBE, stopOnError: false, check: false })).stdout;
  const status = [...result.stderr.matchAll(/^ +HTTP\/[\d.]+ (\d{3})/gm)].at(-1)?.[1];
  if (status === undefined) return { status, body: result.stderr.trim().split('\n').at(-1) ?? '', fault };
  return { status: Number(status), body: result.stdout, fault };
}

export function hasTimedOut(error: unknown): boolean {
  return error instanceof CommandError && error.durationMs >= ATTEMPT_SECONDS * 1000;
}
