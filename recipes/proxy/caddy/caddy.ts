import type { ServerSettings } from '../options.js';
import type { OtherSites, ServerKind, Survey } from '../server-kind.js';
import type { WebServer, WebServerOptions } from '../types.js';
import { nameMatching, UNKNOWN_NAME } from '../visits.js';
import { createWebServer } from '../web-server.js';
import {
  addressesOf,
  canKeepWebSockets,
  proxyConfig,
  servesHttps,
  siteConfig,
  statements,
  wildcardConfig,
} from './config.js';
import { ADAPT, CADDYFILE, SITES } from './files.js';
import {
  ASK_PORT,
  ASK_PORT_ADVICE,
  findOnDemandConflict,
  onDemandScripts,
  type Automation,
} from './on-demand.js';

/**
 * Returns Caddy as the `proxy` of an `app`, or to serve files. It owns the file
 * `/etc/caddy/salticid/NAME.caddy`, and adds an `import` to the Caddyfile. With a `domain` and no
 * `listen`, Caddy gets a certificate and serves HTTPS.
 * @example const proxy = caddy({ domain: 'shop.example.com' });
 */
export function caddy(options: WebServerOptions = {}): WebServer {
  return createWebServer(CADDY, options);
}

/** The part of Caddy's JSON that says which names it serves where, and how it gets their certificates. */
interface AdaptedConfig {
  apps?: {
    http?: { servers?: Record<string, { listen: string[]; routes?: { match?: { host?: string[] }[] }[] }> };
    tls?: { automation?: Automation };
  };
}

const IMPORT = `import ${SITES}/*.caddy`;
const HAS_IMPORT = `sed 's/^[[:space:]]*//; s/[[:space:]]*$//' ${CADDYFILE} 2>/dev/null | grep -qxF '${IMPORT}'`;
/** The package's Caddyfile, without its comments and line breaks. It serves a welcome page. */
const WELCOME_SITE = ':80 { root * /usr/share/caddy file_server }';
const PRINT_ERROR = `echo "$output" | grep -vE '"level":"(debug|info|warn)"' | tail -n 4`;
const USER = 'id -un $(systemctl show -p User --value caddy)';

/** Shell code that prints the values of a directive in a file, or else `fallback`. */
const valuesOf = (name: string, file: string, fallback: string): string =>
  `{ sed -n 's/#.*//; s/[[:space:]]*$//; s/^[[:space:]]*${name}[[:space:]][[:space:]]*//p' ${file} 2>/dev/null | grep -m 1 . || echo ${fallback}; }`;

// After a reload that fails, many versions of Caddy never tell systemd that it has ended. `systemctl reload` then
// hangs until Caddy is restarted. So this looks for whatever could fail a reload, taken ports included. Beside
// HTTPS, Caddy opens the port of HTTP for its redirects.
//
// `caddy validate` creates log files, so it runs as Caddy's user. It cannot judge a configuration that needs the
// unit's environment.
const CHECK = String.raw`output=$(${ADAPT} 2>&1) || { ${PRINT_ERROR}; return 1; }
addresses=$(echo "$output" | grep -o '"listen":\[[^]]*"\]' | grep -oE '[0-9.]*:[0-9]+"' | tr -d '"')
${valuesOf('auto_https', CADDYFILE, 'on')} | grep -qE 'off|disable_redirects' ||
  addresses="$addresses $(echo "$addresses" | sed -n "s/:$(${valuesOf('https_port', CADDYFILE, '443')})\$/:$(${valuesOf('http_port', CADDYFILE, '80')})/p")"
for address in $addresses; do
  host=$(echo "$address" | cut -d: -f1); port=$(echo "$address" | cut -d: -f2)
  if ss -Hltnp "sport = :$port" 2>/dev/null | grep -v '"caddy"' | grep -E "(0\.0\.0\.0|\*|$host):$port "; then
    echo "The address $address is already in use."
    [ $port != ${ASK_PORT} ] || echo '${ASK_PORT_ADVICE}'
    return 1
  fi
done
[ -z "$(systemctl show -p Environment -p EnvironmentFiles --value caddy)" ] || return 0
output=$(runuser -u "$(${USER})" -- caddy validate --config ${CADDYFILE} 2>&1) || { ${PRINT_ERROR}; return 1; }`;

const LOAD = `systemctl reload-or-restart caddy & job=$!
while kill -0 $job 2>/dev/null; do
  if [ "$(systemctl show -p ActiveState -p ReloadResult caddy | grep -cE '=(reloading|exit-code)$')" = 2 ]; then
    kill $job; echo 'Caddy still serves its old configuration. Before it can reload again, it needs: sudo systemctl restart caddy'; exit 1
  fi
  sleep 0.2
done
wait $job`;

export const CADDY: ServerKind = {
  name: 'caddy',
  configFiles: (name) => [`${SITES}/${name}.caddy`],
  proxyConfig,
  wildcardConfig,
  siteConfig,
  statements,
  findIgnored,
  ports: (settings) => (servesHttps(settings) ? [443, 80] : [settings.listen?.port ?? 80]),
  getsCertificates: true,
  findOtherSites,
  reloadClosesWebSockets: (version) => !canKeepWebSockets(version),
  scripts: {
    version: "caddy version | cut -d ' ' -f 1",
    isPrepared: `{ ${HAS_IMPORT} && ${onDemandScripts.isPrepared}; }`,
    hasOwnPorts: `grep -qsE '^[[:space:]]*(https?_port|default_bind)' ${CADDYFILE}`,
    endpoints,
    workerUser: USER,
    survey: `[ ! -e ${CADDYFILE} ] || ${ADAPT}`,
    prepare,
    unprepare: `[ -z "$edits_main" ] || mv -f "$folder/main-previous" "$(readlink -f ${CADDYFILE})"`,
    updateShared: onDemandScripts.updateFiles,
    check: CHECK,
    load: LOAD,
  },
};

/** curl cannot ask where a client must show a certificate. */
function endpoints(settings: ServerSettings): string {
  const { listen, domains, extra } = settings;
  const isTls = servesHttps(settings) || (domains.length === 0 && /^\s*tls\s/m.test(extra));
  const hasUsualPort = servesHttps(settings) && domains.length > 0;
  const port = hasUsualPort ? `$(${valuesOf('https_port', CADDYFILE, '443')})` : (listen?.port ?? 80);
  const addresses = valuesOf('bind', '"$1"', `"$(${valuesOf('default_bind', CADDYFILE, "'* [::]'")})"`);
  return String.raw`! grep -qw client_auth "$1" || return 0
${addresses} | tr -s ' \t' '\n\n' | sed 's|^tcp[46]*/||; s/^0\.0\.0\.0$/*/; s/^[^[]*:.*/[&]/' | grep -v '[/{]' |
  sed -n "s/..*/${isTls ? 'https' : 'http'} & ${port}/p"`;
}

/**
 * Adds the imports. The package's welcome page is commented out if the site needs its address, or if another
 * program has its port. Any other site is kept.
 */
function prepare(settings: ServerSettings): string {
  const needsAddress = addressesOf(settings).includes(':80');
  return String.raw`edits_main= drops_welcome=
chmod 755 ${SITES} && : >> ${CADDYFILE} || exit
if [ "$(sed '/salticid/d; s/#.*//' ${CADDYFILE} | tr -d ' \t\n')" = '${WELCOME_SITE.replaceAll(' ', '')}' ]; then
  ! ${needsAddress ? 'true' : `ss -Hltnp 'sport = :80' 2>/dev/null | grep -qv '"caddy"'`} || drops_welcome=yes
fi
if [ -n "$drops_welcome" ] || ! ${HAS_IMPORT} || ! ${onDemandScripts.hasImport}; then
  cp -p ${CADDYFILE} "$folder/main-previous" && edits_main=yes || exit
  [ -z "$drops_welcome" ] || sed -i --follow-symlinks '/salticid/!s/^[[:space:]]*[^[:space:]#]/# &/' ${CADDYFILE} || exit
  ${HAS_IMPORT} || printf '\n%s\n' '${IMPORT}' >> ${CADDYFILE} || exit
  ${onDemandScripts.hasImport} || { ${onDemandScripts.addImport}; }
fi`;
}

/** Caddy refuses two sites with one address, so only `bind` can take another site's visitors. */
function findOtherSites(survey: Survey): OtherSites {
  const { settings, output, current } = survey;
  const { apps } = JSON.parse(output.trim() || '{}') as AdaptedConfig;
  const servers = Object.values(apps?.http?.servers ?? {});
  const oldHead = statements(current?.text ?? '').find((line) => !line.startsWith('#')) ?? '';
  const own = [...settings.domains, ...oldHead.split(/[\s,:/]+/)].map(nameMatching);
  const names = servers.flatMap(({ listen, routes = [] }) => {
    const hosts = routes.flatMap(({ match = [{}] }) =>
      match.flatMap(({ host }) => host ?? (current ? [] : [UNKNOWN_NAME])),
    );
    const isWelcome = routes.length === 1 && JSON.stringify(routes).includes('"/usr/share/caddy"');
    const others = hosts
      .map(nameMatching)
      .filter((name) => /^[\w.-]+$/.test(name) && !own.includes(name) && !isWelcome);
    return listen.flatMap((address) =>
      others.map((name) => ({ name, port: Number(address.split(':').at(-1)) })),
    );
  });
  const conflict = servesHttps(settings)
    ? findOnDemandConflict(survey, names, apps?.tls?.automation)
    : undefined;
  return { names, conflict };
}

function findIgnored(extra: string): string | undefined {
  const late = statements(extra).find((line) => /^(?:file_server|php_fastcgi)\b/.test(line));
  return (
    late &&
    `Caddy sorts ${late.split(' ')[0] ?? ''} after the app, so it has no effect in the extra option. Put it in a block: handle /path/* { … }`
  );
}
