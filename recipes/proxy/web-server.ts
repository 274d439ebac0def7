// The methods that nginx and Caddy share.
import type { HostContext } from 'salticid-ci';
import { checkWhenLive } from '../release/live-checks.js';
import { changeStep } from '../scripts.js';
import { removeAppSites, setUpAppSites } from './app-sites.js';
import {
  resolveAppSite,
  resolveSite,
  runSiteScript,
  taskOf,
  type HostSite,
  type ScriptOutput,
} from './host-site.js';
import { installSite } from './install-site.js';
import { setMaintenance } from './maintenance.js';
import { checkServerOptions, checkSite, checkAppNames } from './options.js';
import type { ServerKind } from './server-kind.js';
import { keyOf, knownSiteState, readSiteState, type SiteState } from './site-state.js';
import type { ProxiedApp, ProxyCheck, Site, WebServer, WebServerOptions } from './types.js';
import { judgeApp, requestApp, type AppAnswer } from './verify-app.js';
import { notRunning } from './verify-arrival.js';
import { verifyFiles } from './verify-files.js';

const EARLY_ANSWERS = Symbol('what a switch has already asked for verify');

type EarlyAnswers = Map<string, { check: string; output: ScriptOutput }>;

const earlyAnswers = (h: HostContext): EarlyAnswers =>
  h.store(EARLY_ANSWERS, (): EarlyAnswers => new Map(), { scope: 'task' });

export function createWebServer(kind: ServerKind, options: WebServerOptions): WebServer {
  checkServerOptions(kind.name, options);
  const siteOf = (h: HostContext, content: ProxiedApp | Site): HostSite => {
    if ('ports' in content) {
      checkAppNames(kind.name, content);
      return resolveAppSite(h, kind, options, content);
    }
    checkSite(content);
    return resolveSite(h, kind, options, content);
  };
  return {
    setup: async (h, app) => setUpAppSites(h, siteOf(h, app), options, app),
    livePort: async (h, app) => livePort(h, siteOf(h, app), app),
    switchTo: async (h, app, port, check) => switchTo(h, siteOf(h, app), app, port, check),
    url: async (h, app) => {
      const site = siteOf(h, app);
      return urlOf(site, await knownSiteState(h, site));
    },
    verify: async (h, app, check) => verify(h, siteOf(h, app), check),
    maintenance: async (h, app, page) => setMaintenance(h, siteOf(h, app), page),
    isInMaintenance: async (h, app) => (await knownSiteState(h, siteOf(h, app))).isInMaintenance,
    remove: async (h, app) => {
      checkAppNames(kind.name, app);
      return removeAppSites(h, kind, app);
    },
    serve: async (h, content) => {
      const site = siteOf(h, content);
      const result = await installSite(h, site);
      await verifyFiles(h, site, content, { isBeforeDeploy: true });
      checkWhenLive(h, content.root, (host) => verifyFiles(host, site, content));
      return result;
    },
    verifySite: async (h, content) => verifyFiles(h, siteOf(h, content), content),
  };
}

async function livePort(h: HostContext, site: HostSite, { name, ports }: ProxiedApp): Promise<number> {
  const state = await readSiteState(h, site);
  if (state.isKnown && !state.isPlanned) {
    if (state.loaded === undefined || !state.isRunning || !state.isLinked) throw new Error(notRunning(site));
    if (state.loaded !== state.wanted && !site.wildcard)
      h.warn(
        `The configuration of ${site.kind.name} for ${name} differs from the recipe. Run ${taskOf(site, 'setup')} to update it.`,
      );
  }
  return ports[state.usesSecondPort ? 1 : 0];
}

/** The site is opened last, so that it never leads to the other port. */
async function switchTo(
  h: HostContext,
  site: HostSite,
  { ports }: ProxiedApp,
  port: number,
  check: ProxyCheck | undefined,
): Promise<void> {
  const { kind, files } = site;
  const script = `${port === ports[1] ? 'touch' : 'rm -f'} ${files.secondPort(ports[1])} && rm -f ${files.noRelease} || exit`;
  earlyAnswers(h).delete(keyOf(site));
  await changeStep(h, `point ${kind.name} at port ${port}`, async () => {
    const output = await (check ? requestApp(h, site, check, script) : runSiteScript(h, site, script));
    if (check) earlyAnswers(h).set(keyOf(site), { check: JSON.stringify(check), output });
  });
}

function verify(h: HostContext, site: HostSite, check: ProxyCheck): Promise<AppAnswer> {
  const early = earlyAnswers(h).get(keyOf(site));
  earlyAnswers(h).delete(keyOf(site));
  const ask = async (): Promise<AppAnswer> => {
    const output = early?.check === JSON.stringify(check) ? early.output : await requestApp(h, site, check);
    return judgeApp(h, site, check, output);
  };
  return h.step(`ask ${site.kind.name} for ${site.name}`, ask, { effect: 'check' });
}

/** Behind trusted proxies, visitors come to those, which end TLS. */
function urlOf({ kind, settings }: HostSite, { endpoints }: SiteState): string | undefined {
  const domain = settings.domains.find((name) => !name.startsWith('*'));
  if (domain === undefined) return undefined;
  if (settings.trustedProxies.length > 0) return `https://${domain}`;
  const [port = 80] = kind.ports(settings);
  const expected = { scheme: port === 443 && kind.getsCertificates ? 'https' : 'http', port };
  const endpoint = endpoints.find(({ scheme }) => scheme === 'https') ?? endpoints[0] ?? expected;
  const isUsualPort = endpoint.port === (endpoint.scheme === 'https' ? 443 : 80);
  return `${endpoint.scheme}://${domain}${isUsualPort ? '' : `:${endpoint.port}`}`;
}
