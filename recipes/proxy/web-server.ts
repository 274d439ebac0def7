// The part that nginx and Caddy share.
//
// A switch does not reload the server, because a reload closes kept-alive connections, and a request that is
// being sent on one at that moment is lost. Instead the configuration names both ports, and looks for a marker
// file on each request.
import { createHash } from 'node:crypto';
import type { HostContext } from 'salticid-ci';
import { ensureDirectory } from '../ensure/directory.js';
import { ensureFile } from '../ensure/file.js';
import { ensurePackages } from '../ensure/packages.js';
import type { EnsureResult } from '../ensure/result.js';
import { withLogOnFailure } from '../log-on-failure.js';
import { cannotLook, getPlanned, notePlanned } from '../planned.js';
import { probeValues, runOrExplain } from '../scripts.js';
import { checkServerOptions, checkSite, resolveSettings, type ServerSettings } from './options.js';
import type { ServerKind } from './server-kind.js';
import type { ProxiedApp, WebServer, WebServerOptions } from './types.js';

/** Under /etc, because SELinux lets a web server look there. */
const STATE_DIRECTORY = '/etc/salticid';

/** One site of one server. */
interface SiteConfig {
  kind: ServerKind;
  options: WebServerOptions;
  name: string;
  render: (settings: ServerSettings) => string;
  marker?: string;
}

interface SiteState {
  settings: ServerSettings;
  text: string;
  isInstalled: boolean;
  isActive: boolean;
  isEnabled: boolean;
  hasMarker: boolean;
  /** How the configuration that the server last loaded compares with `text`. */
  loaded: 'same' | 'different' | 'never';
}

export function createWebServer(kind: ServerKind, options: WebServerOptions): WebServer {
  checkServerOptions(kind.name, options);
  const markerOf = ({ name, ports }: ProxiedApp): string => `${STATE_DIRECTORY}/${name}/use-port-${ports[1]}`;
  const configOf = (app: ProxiedApp): SiteConfig => ({
    kind,
    options,
    name: app.name,
    marker: markerOf(app),
    render: (settings) => kind.proxyConfig(settings, app, markerOf(app)),
  });
  return {
    setup: (h, app) => h.sudo(() => installSite(h, configOf(app))),
    serve: async (h, site) => {
      checkSite(site);
      const render = (settings: ServerSettings): string => kind.siteConfig(settings, site);
      return h.sudo(() => installSite(h, { kind, options, name: site.name, render }));
    },
    livePort: async (h, app) => {
      const state = await h.sudo(() => readSiteState(h, configOf(app)));
      if (!cannotLook(h) && !getPlanned(h, 'site', app.name)) checkReady(h, kind, app, state);
      return app.ports[state.hasMarker ? 1 : 0];
    },
    switchTo: async (h, app, port) => {
      await h.sudo(() => h.$`${port === app.ports[1] ? 'touch' : ['rm', '-f']} ${markerOf(app)}`);
    },
  };
}

function checkReady(h: HostContext, kind: ServerKind, { name }: ProxiedApp, state: SiteState): void {
  if (state.loaded === 'never' || !state.isActive)
    throw new Error(`${kind.name} is not running with a configuration for ${name}. Run ${name}.setup first.`);
  if (state.loaded === 'different')
    h.warn(
      `The configuration of ${kind.name} for ${name} differs from the recipe. Run ${name}.setup to update it.`,
    );
}

async function installSite(h: HostContext, config: SiteConfig): Promise<EnsureResult> {
  const { kind, name } = config;
  const { settings, text, ...state } = await readSiteState(h, config);
  const file = kind.configFile(name);
  const validate = validateScript(h, file, kind.checkScript(h, settings));
  const results = [
    await ensurePackages(h, state.isInstalled ? [] : [kind.name]),
    await ensureDirectory(h, STATE_DIRECTORY, { mode: 0o755 }),
    await ensureDirectory(h, `${STATE_DIRECTORY}/${name}`, { mode: 0o755 }),
    await kind.includeSites?.(h, settings),
    await ensureFile(h, file, text, { mode: 0o644, validate }),
  ];
  const changed = results.some((result) => result?.changed) || state.loaded !== 'same' || !state.isActive;
  if (changed) notePlanned(h, 'site', name);
  if (changed) await h.step(`load the configuration of ${kind.name}`, () => load(h, config));
  if (!state.isEnabled) await h.step(`enable ${kind.name}`, () => h.$`systemctl enable ${kind.name}`);
  return { changed: changed || !state.isEnabled };
}

/** A copy of the site's file as the server last loaded it. It shows whether a killed run got that far. */
function loadedCopy({ kind, name }: SiteConfig): string {
  return `${STATE_DIRECTORY}/${name}/${kind.name}-loaded`;
}

async function readSiteState(h: HostContext, config: SiteConfig): Promise<SiteState> {
  const { kind, options, render, marker = '' } = config;
  const script = `PATH=$PATH:/usr/sbin
echo "program=$(command -v ${kind.name})"
echo "active=$(systemctl is-active ${kind.name})"
echo "enabled=$(systemctl is-enabled ${kind.name} 2>/dev/null)"
echo "ipv6=$(head -n 1 /proc/net/if_inet6 2>/dev/null)"
echo "loaded=$(sha256sum ${h.quote(loadedCopy(config))} 2>/dev/null)"
[ ! -e ${h.quote(marker)} ] || echo marker=yes`;
  const found = await h.step(`check ${kind.name}`, () => probeValues(h, script));
  const settings = resolveSettings(h, kind.name, options, found.ipv6 !== undefined);
  const text = render(settings);
  const isSame = found.loaded?.startsWith(createHash('sha256').update(text).digest('hex'));
  return {
    settings,
    text,
    isInstalled: found.program !== undefined,
    isActive: found.active === 'active' || found.active === 'reloading',
    isEnabled: found.enabled === 'enabled',
    hasMarker: found.marker !== undefined,
    loaded: isSame === undefined ? 'never' : isSame ? 'same' : 'different',
  };
}

/**
 * A site is valid only together with the others, so the new file takes the old one's place for the length of
 * the check. The trap puts the old one back, also if the run is killed. The copies get another
 * extension, because Caddy's patterns match hidden files too.
 */
function validateScript(h: HostContext, file: string, check: string): string {
  return `file=${h.quote(file)}; old=%s.old; new=%s.new; mv %s "$new"
[ ! -e "$file" ] || cp -p "$file" "$old"
trap 'rm -f "$new"; if [ -e "$old" ]; then mv -f "$old" "$file"; else rm -f "$file"; fi' EXIT
trap 'exit 1' HUP INT PIPE TERM
cat "$new" > "$file"; chmod 644 "$file"
${check}`;
}

/** If the server refuses the file, the last one that it took is put back, so that it can start after a reboot. */
function load(h: HostContext, config: SiteConfig): Promise<void> {
  const { kind, name } = config;
  const [file, copy] = [h.quote(kind.configFile(name)), h.quote(loadedCopy(config))];
  const restore = `if [ -e ${copy} ]; then cp ${copy} ${file}; else rm -f ${file}; fi`;
  const script = `${withLogOnFailure(`(${kind.loadScript})`, `${restore}; journalctl --no-pager -n 10 -u ${kind.name}`)}
cp ${file} ${copy}`;
  const problem = `${kind.name} did not take the configuration for ${name}, so the file was put back as it was. Check that no other program has its port.`;
  return runOrExplain(h, script, problem);
}
