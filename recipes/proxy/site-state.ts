import type { HostContext } from 'salticid-ci';
import { runSiteScript, type HostSite, type ScriptOutput } from './host-site.js';
import { STATE_DIRECTORY } from './site-files.js';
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
  if (statesOn(h).get(site.files.loaded)?.isPlanned) state.isPlanned = true;
  statesOn(h).set(site.files.loaded, state);
  return state;
}

/** Reads the state only if this run has not yet. Whoever changes the host updates the object. */
export async function knownSiteState(h: HostContext, site: HostSite): Promise<SiteState> {
  return statesOn(h).get(site.files.loaded) ?? readSiteState(h, site);
}

export function forgetSiteState(h: HostContext, site: HostSite): void {
  statesOn(h).delete(site.files.loaded);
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
if is_running; then
  echo running=
  ${visit ? `if [ -e "$file" ] && ${canVisit(site)}; then targets=$(find_targets "$file"); visit_site 0; fi` : ''}
else ss -Hltnp 2>/dev/null | sed 's/^/socket=/'; fi
exit 0`;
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
