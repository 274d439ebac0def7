import type { HostContext } from 'salticid-ci';
import { QUIET } from '../probe.js';
import { resolveSettings, type ServerSettings } from './options.js';
import type { ConfigInput, ServerKind } from './server-kind.js';
import { siteFiles, WILDCARD_SUFFIX, type SiteFiles } from './site-files.js';
import type { ProxiedApp, Site, WebServerOptions } from './types.js';

/** One site of one server on one host. It passes requests to an app, or serves a directory. */
export interface HostSite {
  kind: ServerKind;
  name: string;
  settings: ServerSettings;
  files: SiteFiles;
  app: ProxiedApp | undefined;
  render: (input: ConfigInput) => string;
  /** For an instance that has no configuration of its own: the site that serves it, and its symlink there. */
  wildcard?: { site: HostSite; link: string };
}

/** What a script printed: on stdout, lines of `name=value`, and on stderr, text for the user. */
export interface ScriptOutput {
  ok: boolean;
  values: (name: string) => string[];
  has: (name: string) => boolean;
  /** Decodes what the shell function `send` printed. */
  text: (name: string) => string | undefined;
  messages: string;
}

const LOCK_FILE = '/run/salticid-proxy.lock';
const LOCK_SECONDS = 300;

/** Waits until no other run is changing a web server on this host. The lock ends with the script. */
export const TAKE_LOCK = `(umask 077; : >> ${LOCK_FILE}) && exec 9< ${LOCK_FILE} && flock -w ${LOCK_SECONDS} 9 || problem busy`;

/** The same for a script that only looks, and so must not create the file. */
export const SHARE_LOCK = `[ ! -e ${LOCK_FILE} ] || { exec 9< ${LOCK_FILE} && flock -s -w ${LOCK_SECONDS} 9; } || problem busy`;

export function resolveSite(
  h: HostContext,
  kind: ServerKind,
  options: WebServerOptions,
  content: ProxiedApp | Site,
): HostSite {
  const { name } = content;
  const site = {
    kind,
    name,
    settings: resolveSettings(h, kind.name, options),
    files: siteFiles(kind.name, name),
  };
  return 'ports' in content
    ? { ...site, app: content, render: (input) => kind.proxyConfig(input, content) }
    : { ...site, app: undefined, render: (input) => kind.siteConfig(input, content) };
}

/** The site of an app or an instance. A `domain` function may keep an instance out of the wildcard site. */
export function resolveAppSite(
  h: HostContext,
  kind: ServerKind,
  options: WebServerOptions,
  app: ProxiedApp,
): HostSite {
  if (!options.instances || app.instance === undefined) return resolveSite(h, kind, options, app);
  const domain = options.instances.domain.replace('*', app.instance).toLowerCase();
  const own = resolveSite(
    h,
    kind,
    typeof options.domain === 'function' ? options : { ...options, domain },
    app,
  );
  if (own.settings.domains.join().toLowerCase() !== domain) return own;

  const site = resolveWildcard(h, kind, options, app);
  const { folder, secondPort, noRelease, maintenance } = own.files;
  return {
    ...own,
    settings: { ...site.settings, domains: [domain] },
    files: { ...site.files, folder, secondPort, noRelease, maintenance },
    render: (input) => site.render({ ...input, ...site.settings, files: site.files }),
    wildcard: { site, link: `${site.files.folder}/${domain}` },
  };
}

/** The site that the instances of an app share. */
export function resolveWildcard(
  h: HostContext,
  kind: ServerKind,
  options: WebServerOptions,
  app: ProxiedApp,
): HostSite {
  const { domain, extra } = options.instances ?? {};
  const { role = app.name, ports, healthPath } = app;
  const shared = { name: wildcardName(app), role, ports, healthPath };
  return {
    ...resolveSite(h, kind, { ...options, domain: domain?.toLowerCase(), extra }, shared),
    render: (input) => kind.wildcardConfig(input, shared),
  };
}

export function wildcardName({ name, role = name }: ProxiedApp): string {
  return `${role}${WILDCARD_SUFFIX}`;
}

/** Names the task that a message tells the user to run. */
export function taskOf({ app }: HostSite, task: 'setup' | 'deploy'): string {
  return app ? `${app.role ?? app.name}.${task}` : 'the task that calls serve';
}

/** Runs a script as root. It does not stop at a command that fails. */
export async function runSiteScript(
  h: HostContext,
  site: HostSite,
  script: string,
  env: Record<string, string> = {},
): Promise<ScriptOutput> {
  const command = `${preamble(h, site)}\n${script}`;
  const options = { ...QUIET, check: false, stopOnError: false, env };
  // In a plan, the current directory may be one that was never created.
  const { ok, stdout, stderr } = await h.sudo(() => h.within('/', () => h.exec(command, options)));
  const values = (name: string): string[] =>
    stdout.split('\n').flatMap((line) => (line.startsWith(`${name}=`) ? [line.slice(name.length + 1)] : []));
  const text = (name: string): string | undefined =>
    values(name).map((value) => Buffer.from(value, 'base64').toString())[0];
  if (values('problem').includes('busy'))
    throw new Error(
      `Another run has been changing ${site.kind.name} on this host for ${LOCK_SECONDS / 60} minutes. Find it with: sudo lslocks | grep salticid-proxy\n${stderr}`.trim(),
    );
  if (!ok && values('problem').length === 0)
    throw new Error(
      `A command for the site ${site.name} of ${site.kind.name} failed on the host. Correct what it reports, and run this again.\n${stderr}`.trim(),
    );
  return { ok, values, has: (name) => values(name).length > 0, text, messages: stderr };
}

/** The host's shell may be zsh. Even when it emulates sh, no variable may be named `path` or `status`. */
function preamble(h: HostContext, { kind, name, files, wildcard }: HostSite): string {
  const places = kind.configFiles(wildcard?.site.name ?? name).map(h.quote);
  return `# the site ${name} of ${kind.name}
[ -z "\${ZSH_VERSION:-}" ] || emulate sh
PATH=$PATH:/usr/sbin:/sbin; umask 022
folder=${h.quote(files.folder)}
for file in ${[...places, places[0]].join(' ')}; do [ ! -e "$file" ] || break; done
problem() { echo "problem=$1"; exit 1; }
send() { printf '%s=' "$1"; base64 | tr -d '\\n'; echo; }
is_running() { systemctl is-active ${kind.name} | grep -qxE 'active|reloading'; }`;
}
