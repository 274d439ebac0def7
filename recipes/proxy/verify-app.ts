// Asks for an app through its proxy.
import type { HostContext } from 'salticid-ci';
import { ATTEMPT_SECONDS, curlConfig } from '../http/request.js';
import { runSiteScript, taskOf, type HostSite, type ScriptOutput } from './host-site.js';
import type { ProxyCheck } from './types.js';
import { checkArrival, visitScript } from './verify-arrival.js';
import { UNKNOWN_NAME } from './visits.js';

export type AppAnswer = { status: number; body: string } | undefined;

/**
 * Runs `before`, and then makes the requests of a check. If the answer through the proxy is no success, the
 * port is asked too. That tells an answer of the app from one of the proxy's own.
 */
export function requestApp(
  h: HostContext,
  site: HostSite,
  check: ProxyCheck,
  before = '',
): Promise<ScriptOutput> {
  const { files, settings } = site;
  const given = Object.entries(check.headers ?? {});
  const isHost = ([name]: [string, string]): boolean => name.toLowerCase() === 'host';
  const host =
    settings.domains.length > 0 ? undefined : (given.find(isHost)?.[1] ?? `127.0.0.1:${check.port}`);
  const headers = {
    ...Object.fromEntries(given.filter((header) => !isHost(header))),
    ...(host && { Host: host }),
  };
  const path = h.quote(check.path);
  const script = `${before}
${visitScript(site)}
[ ! -e ${files.noRelease} ] || { echo noRelease=; exit 0; }
[ ! -e ${files.maintenance} ] || { echo maintenance=; exit 0; }
for attempt in 1 2 3; do
  answer=$(printf %s "$curl_config" | ask "$scheme" "$address" "$port" "$name" ${path} -K - -w '%{http_code}') && break
done
printf %s "$answer" | send answer
case $answer in *2[0-9][0-9]) exit 0;; esac
${settings.trustedProxies.length > 0 ? 'scheme=https' : ''}
echo "direct=$(printf %s "$curl_config" | curl -q -sg --noproxy '*' -m ${ATTEMPT_SECONDS} -K - -o /dev/null -w '%{http_code}' \\
  $([ "$name" = ${UNKNOWN_NAME} ] || echo "-HHost:$name") -H "X-Forwarded-Proto: $scheme" http://127.0.0.1:${check.port}${path})"`;
  return runSiteScript(h, site, script, { curl_config: curlConfig({ headers }) });
}

/** Judges what `requestApp` found, as `ReverseProxy.verify` says. */
export function judgeApp(h: HostContext, site: HostSite, check: ProxyCheck, output: ScriptOutput): AppAnswer {
  const { kind, name, files, app } = site;
  if (output.has('noRelease')) {
    if (app?.hasRelease === false) return undefined;
    throw new Error(
      `${kind.name} answers 503 for ${name}, because no release has gone live. Run ${taskOf(site, 'deploy')}.`,
    );
  }
  const visits = checkArrival(h, site, output);
  const astray = visits.find(({ destination }) => destination !== String(check.port));
  if (astray)
    throw new Error(
      `${kind.name} passes a request for ${astray.description} to port ${astray.destination ?? ''}, and not to ${check.port}. Run ${taskOf(site, 'setup')}, and check that ${kind.name} may look into ${files.folder}.`,
    );
  const answer = output.text('answer');
  if (answer === undefined) return undefined;

  const status = Number(answer.slice(-3));
  const direct = Number(output.values('direct')[0] ?? status);
  if (status === direct && status > 0) return { status, body: answer.slice(0, -3) };
  if (status > 0 && status < 500) {
    h.log(
      `${kind.name} answers ${check.path} itself, with HTTP ${status}, so only its route to port ${check.port} was checked`,
    );
    return undefined;
  }
  const describe = (code: number): string => (code > 0 ? `HTTP ${code}` : 'no answer');
  throw new Error(
    `${check.path} gives ${describe(status)} through ${kind.name}, and ${describe(direct)} on port ${check.port}. Read the log of ${direct > 0 ? kind.name : name}.\n${output.messages}`.trim(),
  );
}
