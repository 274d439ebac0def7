import type { HostContext } from 'salticid-ci';
import { runSiteScript, wildcardName, type HostSite, type ScriptOutput } from './host-site.js';
import { PORT_LINKS, siteFiles, STATE_DIRECTORY } from './site-files.js';
import { canVisit, readVisits, visitFunctions, type Visit } from './visits.js';

/** What the host has of a site. */
export interface SiteState {
  /** False in a dry run, which sees a bare host. */
  isKnown: boolean;
  /** Whether a plan or a dry run has left out the site's setup. */
  isPlanned: boolean;
  /** The text that the recipe asks for. */
  wanted: string;
  /** The site's file, and its text. */
  current: { file: string; text: string } | undefined;
  loaded: string | undefined;
  /** Whether a killed change may have left the server with another configuration. */
  wasInterrupted: boolean;
  /** Whether `current` is what a killed run wrote. */
  isUnfinished: boolean;
  /** Whether a run has begun to set the site up. */
  hasLeftovers: boolean;
  /** Whether the host has a wildcard site for the app's instances, or a part of one. */
  hasWildcard: boolean;
  /** Whether a wildcard site can find the instance and its ports. It is `true` for any other site. */
  isLinked: boolean;
  /** The names of the app and its instance, if they have sites of their own. Only a wildcard's instance has them. */
  ownSites: string[];
  isInstalled: boolean;
  version: string;
  hasCurl: boolean;
  isPrepared: boolean;
  hasOwnPorts: boolean;
  isRunning: boolean;
  isEnabled: boolean;
  /** Whether the server can see the marker files. */
  hasOpenFolder: boolean;
  usesSecondPort: boolean;
  isInMaintenance: boolean;
  /** Where the site listens. */
  endpoints: { scheme: string; port: number }[];
  /** The lines of `ss` for the host's listening sockets, if the server is not running. */
  sockets: string[];
  visits: Visit[];
}

const STATES = Symbol('the last known state of each site');

const statesOn = (h: HostContext): Map<string, SiteState> =>
  h.store(STATES, () => new Map<string, SiteState>());

const NO_OUTPUT: ScriptOutput = {
  ok: true,
  values: () => [],
  has: () => false,
  text: () => undefined,
  messages: '',
};

/** Reads the state in one round trip. With `visit`, that also asks for the site. */
export async function readSiteState(
  h: HostContext,
  site: HostSite,
  { visit = false } = {},
): Promise<SiteState> {
  const read = (): Promise<ScriptOutput> => runSiteScript(h, site, stateScript(site, visit));
  const output = await h.step(`check ${site.kind.name}`, read, { effect: 'read' });
  const state = parseState(site, output);
  if (statesOn(h).get(keyOf(site))?.isPlanned) state.isPlanned = true;
  statesOn(h).set(keyOf(site), state);
  return state;
}

/** Reads the state only if this run has not yet. Whoever changes the host updates the object. */
export async function knownSiteState(h: HostContext, site: HostSite): Promise<SiteState> {
  return statesOn(h).get(keyOf(site)) ?? readSiteState(h, site);
}

export function forgetSiteState(h: HostContext, site: HostSite): void {
  statesOn(h).delete(keyOf(site));
}

/** Tells a site from the others on its host. */
export function keyOf({ files }: HostSite): string {
  return `${files.folder} ${files.loaded}`;
}

export function readEndpoints(output: ScriptOutput): SiteState['endpoints'] {
  return output.values('endpoint').map((line) => {
    const [scheme = '', , port] = line.split(' ');
    return { scheme, port: Number(port) };
  });
}

function stateScript(site: HostSite, visit: boolean): string {
  const { kind, files, app, settings } = site;
  const listeners = (family: 4 | 6): string =>
    `ss -Hltn${family} 'sport = :${settings.listen?.port ?? 80}' 2>/dev/null`;
  return `${visitFunctions(site)}
! command -v ${kind.name} >/dev/null || echo "version=$(${kind.scripts.version ?? ''})"
! command -v curl >/dev/null || echo curl=
! ${kind.scripts.isPrepared ?? 'true'} || echo prepared=
! ${kind.scripts.hasOwnPorts ?? 'false'} || echo ownPorts=
! systemctl is-enabled ${kind.name} 2>/dev/null | grep -qx enabled || echo enabled=
! grep -qs . /proc/net/if_inet6 || echo ipv6=
! ${listeners(4)} | grep -qvF ' 127.' || ${listeners(6)} | grep -q . || echo ipv4Only=
[ "$(stat -Lc %A ${STATE_DIRECTORY} "$folder" 2>/dev/null | grep -c 'x$')" != 2 ] || echo open=
[ ! -e "$file" ] || { echo "file=$file"; send text < "$file"; endpoints "$file" | sed 's/^/endpoint=/'; }
[ ! -e ${files.loaded} ] || send loaded < ${files.loaded}
[ ! -e ${files.previous} ] || cat ${files.staged} 2>/dev/null | send staged
[ ! -e ${files.staged} ] || echo leftovers=
[ ! -e ${files.maintenance} ] || echo maintenance=
${app ? `[ ! -e ${files.secondPort(app.ports[1])} ] || echo secondPort=` : ''}
${instancesScript(site)}
if is_running; then
  echo running=
  ${visit ? `if [ -e "$file" ] && ${isLinked(site)} && ${canVisit(site)}; then targets=$(find_targets "$file"); visit_site 0; fi` : ''}
else ss -Hltnp 2>/dev/null | sed 's/^/socket=/'; fi
exit 0`;
}

function instancesScript(site: HostSite): string {
  const { kind, app, wildcard } = site;
  if (!app) return '';
  const hasOwnSite = (name: string): string =>
    `[ ! -e ${siteFiles(kind.name, name).loaded} ] || echo ownSite=${name}`;
  // A folder with only the other server's site is not ours to remove.
  const { folder, loaded } = siteFiles(kind.name, wildcardName(app));
  return `if [ -e ${loaded} ] || { [ -d ${folder} ] && ! ls ${folder} | grep -q '.-loaded$'; }; then echo wildcard=; fi
${app.instance === undefined ? '' : '[ ! -d "$folder" ] || echo leftovers='}
${wildcard ? [app.role ?? app.name, app.name].map(hasOwnSite).join('\n') : ''}
! { ${isLinked(site)}; } || echo linked=`;
}

function isLinked({ app, wildcard }: HostSite): string {
  if (!wildcard || !app) return 'true';
  const has = (link: string, port: number): string => `[ -f ${wildcard.link}/${link}-${port} ]`;
  return `${has(PORT_LINKS.first, app.ports[0])} && ${has(PORT_LINKS.second, app.ports[1])}`;
}

function parseState(site: HostSite, found: ScriptOutput | undefined): SiteState {
  const output = found ?? NO_OUTPUT;
  const { has, text, values } = output;
  const [[file], [version = '']] = [values('file'), values('version')];
  // As the only site on IPv6, ours would get the visitors of all the others there. A site keeps its first choice.
  const hasIpv6 = has('ipv6') && (site.kind.listensOnIpv6?.(text('loaded') ?? '') ?? !has('ipv4Only'));
  return {
    isKnown: found !== undefined,
    isPlanned: false,
    wanted: site.render({ ...site.settings, files: site.files, hasIpv6, version }),
    current: file === undefined ? undefined : { file, text: text('text') ?? '' },
    loaded: text('loaded'),
    wasInterrupted: has('staged'),
    isUnfinished: has('staged') && text('staged') === text('text'),
    hasLeftovers: has('leftovers'),
    hasWildcard: has('wildcard'),
    isLinked: !site.wildcard || has('linked'),
    ownSites: values('ownSite'),
    isInstalled: has('version'),
    version,
    hasCurl: has('curl'),
    isPrepared: has('prepared'),
    hasOwnPorts: has('ownPorts'),
    isRunning: has('running'),
    isEnabled: has('enabled'),
    hasOpenFolder: has('open'),
    usesSecondPort: has('secondPort'),
    isInMaintenance: has('maintenance'),
    endpoints: readEndpoints(output),
    sockets: values('socket'),
    visits: readVisits(site, output),
  };
}
