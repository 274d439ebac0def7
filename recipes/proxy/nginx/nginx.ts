import type { ServerSettings } from '../options.js';
import type { ServerKind } from '../server-kind.js';
import type { WebServer, WebServerOptions } from '../types.js';
import { createWebServer } from '../web-server.js';
import { keepCertbotLines, statementsWithoutCertbot } from './certbot.js';
import { listensOnIpv6, proxyConfig, siteConfig, wildcardConfig } from './config.js';
import { configFiles, DEFAULT_ROOT_ENTRY, findOtherSites } from './other-sites.js';

/**
 * Returns nginx as the `proxy` of an `app`, or to serve files. It owns the file
 * `/etc/nginx/conf.d/salticid-NAME.conf`, and leaves the others alone. It serves plain HTTP, and keeps the
 * HTTPS that `certbot --nginx` adds.
 * @example app('shop', { path: '/srv/shop', source: 'dist', start: 'node server.js', proxy: nginx() });
 */
export function nginx(options: WebServerOptions = {}): WebServer {
  return createWebServer(NGINX, options);
}

const WELCOME_LINK = '/etc/nginx/sites-enabled/default';

// Only the first block counts, since Certbot's second one just redirects. curl cannot ask where a client must
// show a certificate, or speak another protocol.
const ENDPOINTS = String.raw`sed 's/#.*//' "$1" | tr ';{}' '\n\n\n' | awk '
  $1 == "server" && ++servers > 1 { exit }
  $1 == "ssl_verify_client" && $2 == "on" { wantsCertificate = 1 }
  $1 == "listen" && !/unix:|proxy_protocol|quic/ && (/[ \t]ssl/ || !/http2/) {
    address = $2; port = 80
    if ($2 ~ /^[0-9]+$/) { address = "*"; port = $2 }
    else if (match($2, /:[0-9]+$/)) { address = substr($2, 1, RSTART - 1); port = substr($2, RSTART + 1) }
    found[++count] = (/[ \t]ssl/ ? "https " : "http ") (address == "0.0.0.0" ? "*" : address) " " port
  }
  END { for (i = 1; i <= count; i++) if (!wantsCertificate || found[i] !~ /^https/) print found[i] }'`;

// nginx cannot start while its welcome page wants a port that another program has.
const PREPARE = `welcome=
if [ -z "$was_running" ] && [ -L ${WELCOME_LINK} ] && ss -Hltn 'sport = :80' 2>/dev/null | grep -q . &&
  dpkg-query -W -f '\${Conffiles}' nginx-common 2>/dev/null | grep -qF "$(md5sum < ${WELCOME_LINK} | cut -c -32)"; then
  welcome=$(readlink ${WELCOME_LINK}) && rm ${WELCOME_LINK} || exit
  echo "notice=turned off the welcome page of nginx, because another program has port 80"
fi`;

// A reload only sends a signal, and succeeds even if nginx then cannot open a port. The proof is that there are
// new workers, and that the old ones take no more connections.
const LOAD = `workers() {
  for entry in $(grep -ls "^PPid:[[:space:]]*$(systemctl show -p MainPID --value nginx)$" /proc/[0-9]*/status); do
    ! grep -qs 'worker process' "\${entry%/*}/cmdline" || grep -qs 'shutting down' "\${entry%/*}/cmdline" || echo "$entry"
  done
}
is_running || { systemctl restart nginx; exit; }
old=$(workers)
systemctl reload nginx || exit
for attempt in $(seq 150); do
  new=$(workers)
  [ -z "$new" ] || echo "$new" | grep -qxF "$old" || exit 0
  sleep 0.1
done
tail -n 3 /var/log/nginx/error.log; exit 1`;

export const NGINX: ServerKind = {
  name: 'nginx',
  configFiles,
  proxyConfig,
  wildcardConfig,
  siteConfig,
  statements: statementsWithoutCertbot,
  listensOnIpv6,
  keepAdditions: keepCertbotLines,
  ports: ({ listen }) => [listen?.port ?? 80],
  getsCertificates: false,
  findOtherSites,
  scripts: {
    endpoints: () => ENDPOINTS,
    workerUser: String.raw`sed -n 's/^[[:space:]]*user[[:space:]]*\([^ ;]*\).*/\1/p' /etc/nginx/nginx.conf | grep -m 1 . || echo nobody`,
    survey: `nginx -T && { ls -A /var/www/html 2>/dev/null | sed 's|^|${DEFAULT_ROOT_ENTRY}|'; }`,
    prepare: () => PREPARE,
    unprepare: `[ -z "$welcome" ] || ln -s "$welcome" ${WELCOME_LINK}`,
    check: 'output=$(nginx -t 2>&1) || { echo "$output"; return 1; }',
    checkSite,
    load: LOAD,
  },
};

/** nginx only warns of a name that two sites have, and then ignores one of them. */
function checkSite({ domains, listen }: ServerSettings): string {
  const conflicts = (domains.length > 0 ? domains : ['']).map(
    (name) => `*'conflicting server name "${name.toLowerCase()}" on '*":${listen?.port ?? 80},"*`,
  );
  return `case $output in ${conflicts.join('|')}) echo "$output" | grep conflicting; echo 'Give each site its own domain or port.'; exit 1;; esac
nginx -T 2>/dev/null | grep -F "# configuration file $file:" >/dev/null ||
  { echo "nginx.conf does not read it. Add this to its http block: include $(dirname "$file")/*.conf;"; exit 1; }`;
}
