import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { UsageError } from 'salticid-ci';
import {
  block,
  CONFIG_HEADER,
  MAINTENANCE_PATH,
  openPaths,
  RETRY_AFTER_SECONDS,
  type ConfigInput,
} from '../server-kind.js';
import { checkAnswer, PORT_LINKS } from '../site-files.js';
import type { ProxiedApp, Site } from '../types.js';
import { flatten, named, parseNginx } from './syntax.js';

/** Directives that the `extra` option replaces if it has one of `replacedBy`. nginx refuses to have one twice. */
interface Default {
  lines: string[];
  replacedBy: string[];
}

/** Only nginx itself can ask for this path, and for `MAINTENANCE_PATH`. */
const MAINTENANCE_PAGE = `${MAINTENANCE_PATH}-page`;

export function proxyConfig(input: ConfigInput, app: ProxiedApp): string {
  const [first, second] = app.ports;
  const rules = `set $salticid_port ${first};
if (-f ${input.files.secondPort(second)}) { set $salticid_port ${second}; }
${checkRule(input, '$salticid_port')}`;
  return appConfig(input, app, input.files.folder, rules);
}

/** `$realpath_root` is the only way for nginx to read a symlink, so the site's root is the link that names the port. */
export function wildcardConfig(input: ConfigInput, app: ProxiedApp): string {
  if (named(parseNginx(input.extra), 'root').length > 0)
    throw new UsageError(
      'The site for the instances of nginx() cannot have a root at the top of instances.extra. Move it into a location.',
    );
  const folder = `${input.files.folder}/$host`;
  const rules = String.raw`set $salticid_link ${PORT_LINKS.first};
if (-f ${folder}/${PORT_LINKS.usesSecond}) { set $salticid_link ${PORT_LINKS.second}; }
root ${folder}/$salticid_link;
set $salticid_port none;
if (-f $document_root) { set $salticid_port $realpath_root; }
if ($salticid_port ~ "-(\d+)$") { set $salticid_port $1; }
${checkRule(input, '$salticid_port')}
if ($salticid_port = none) { return 404; }`;
  return appConfig(input, app, folder, rules);
}

function checkRule({ files }: ConfigInput, destination: string): string {
  return `if ($uri = ${files.checkPath}) { return 200 "${checkAnswer(destination)}"; }`;
}

/** `portRules` set `$salticid_port`, and `folder` has the marker files. */
function appConfig(input: ConfigInput, app: ProxiedApp, folder: string, portRules: string): string {
  const { files, trustedProxies } = input;
  const isBehindProxy = trustedProxies.length > 0;
  const rules = `${portRules}
if (-f ${folder}/${posix.basename(files.noRelease)}) { set $salticid_port 0; }
set $salticid_closed 0;
if (-f ${folder}/${posix.basename(files.maintenance)}) { set $salticid_closed 1; }
if ($uri ~ "${openPaths(app)}") { set $salticid_closed 0; }
if ($uri = ${MAINTENANCE_PAGE}) { break; }
if ($salticid_closed) { rewrite ^ ${MAINTENANCE_PATH} last; }
set $salticid_connection close;
if ($http_upgrade) { set $salticid_connection upgrade; }`;
  const headers = {
    Host: '$http_host',
    'X-Forwarded-For': isBehindProxy ? '$salticid_for' : '$proxy_add_x_forwarded_for',
    'X-Forwarded-Proto': isBehindProxy ? '$salticid_proto' : '$scheme',
    ...(isBehindProxy && {
      'X-Forwarded-Host': '$salticid_host',
      'X-Forwarded-Port': '$salticid_public_port',
    }),
    Upgrade: '$http_upgrade',
    Connection: '$salticid_connection',
  };
  // Buffering holds back server-sent events. A cache needs it, so a location that has one must not inherit this.
  const unbuffered = { lines: ['proxy_buffering off;'], replacedBy: ['proxy_buffering', 'proxy_cache'] };
  const hasCache = flatten(parseNginx(input.extra)).some(({ words }) => words[0] === 'proxy_cache');
  const defaults = [
    ...Object.entries(headers).map(([name, value]) => single(`proxy_set_header ${name} ${value};`)),
    single('proxy_http_version 1.1;'),
    // A WebSocket or a stream may be quiet for long.
    single('proxy_read_timeout 1d;'),
    single('proxy_send_timeout 1d;'),
    ...(hasCache ? [] : [unbuffered]),
    headerBuffers('proxy'),
  ];
  // The port is chosen before the body is read. With request buffering, nginx could finish reading a slow upload
  // after the process on that port has been stopped.
  const body = `open_file_cache off;
proxy_request_buffering off;
location = ${MAINTENANCE_PATH} { internal; error_page 503 ${MAINTENANCE_PAGE}; return 503; }
${block(
  `location = ${MAINTENANCE_PAGE}`,
  `internal; root ${folder}; try_files /${posix.basename(files.maintenance)} =503; charset utf-8;`,
  `add_header Retry-After ${RETRY_AFTER_SECONDS} always; add_header Cache-Control no-store always;`,
)}
${block(
  'location /',
  'if ($salticid_port = 0) { return 503; }',
  ...keptLines(hasCache ? [unbuffered] : [], input.extra),
  'proxy_pass http://127.0.0.1:$salticid_port;',
)}`;
  return configFile(input, rules, defaults, body);
}

/** With $realpath_root, PHP caches the files of each release apart, and a request stays in one release. */
export function siteConfig(input: ConfigInput, { root, php }: Site): string {
  const isBehindProxy = input.trustedProxies.length > 0;
  const defaults = [
    single(`index ${php ? 'index.php ' : ''}index.html;`),
    // A redirect to a folder's slash keeps the scheme and the port that the visitor used.
    single('absolute_redirect off;'),
    ...(php ? [headerBuffers('fastcgi')] : []),
  ];
  const phpLocation = block(
    'location ~ \\.php$',
    'try_files $uri =404;',
    'include fastcgi_params;',
    'fastcgi_param SCRIPT_FILENAME $realpath_root$fastcgi_script_name;',
    'fastcgi_param DOCUMENT_ROOT $realpath_root;',
    isBehindProxy &&
      `set $salticid_https "";
if ($salticid_proto = https) { set $salticid_https on; }
fastcgi_param HTTPS $salticid_https if_not_empty;
fastcgi_param HTTP_X_FORWARDED_FOR $salticid_for;
fastcgi_param HTTP_X_FORWARDED_PROTO $salticid_proto;
fastcgi_param HTTP_X_FORWARDED_HOST $salticid_host if_not_empty;
fastcgi_param HTTP_X_FORWARDED_PORT $salticid_public_port if_not_empty;`,
    `fastcgi_pass "unix:${php ?? ''}";`,
  );
  const body = String.raw`root "${root}";
open_file_cache off;
location ~ /\.(?!well-known/) { return 404; }
location / { try_files $uri $uri/ ${php ? '/index.php$is_args$args' : '=404'}; }`;
  return configFile(input, checkRule(input, 'files'), defaults, php ? `${body}\n${phpLocation}` : body);
}

/** `rules` come before `extra`, so that a `return` there does not hide them. */
function configFile(input: ConfigInput, rules: string, defaults: Default[], body: string): string {
  const { listen: { address, port } = { address: undefined, port: 80 }, domains, extra, hasIpv6 } = input;
  const limits = [single('client_max_body_size 100m;'), single('large_client_header_buffers 4 32k;')];
  const forwarding = forwardedHeaders(input);
  const server = block(
    'server',
    `listen ${address === undefined ? '' : `${address}:`}${port};`,
    address === undefined && hasIpv6 && `listen [::]:${port};`,
    // A pattern for every name wins over the package's default site, and loses to a site that has the name.
    `server_name ${domains.join(' ') || '"" ~.'};`,
    forwarding?.rules,
    rules,
    ...keptLines([...limits, ...defaults], extra),
    extra,
    body,
  );
  return `${[CONFIG_HEADER, forwarding?.geo, server].filter(Boolean).join('\n')}\n`;
}

/** A directive in a `location` concerns only that location, so it replaces nothing. */
function keptLines(defaults: Default[], extra: string): string[] {
  const given = parseNginx(extra).map(({ words }) => keyOf(words));
  return defaults.flatMap(({ lines, replacedBy }) =>
    replacedBy.some((key) => given.includes(key)) ? [] : lines,
  );
}

export function listensOnIpv6(text: string): boolean | undefined {
  const match = /^server \{\n\tlisten \d+;\n\t(listen \[::\])?/m.exec(text);
  return match ? match[1] !== undefined : undefined;
}

/** Sets variables to what a trusted proxy says of the visitor, or else to what nginx sees. */
function forwardedHeaders({
  trustedProxies,
  files,
}: ConfigInput): { geo: string; rules: string } | undefined {
  if (trustedProxies.length === 0) return undefined;
  // All sites share the names of such variables, and nginx limits their length.
  const isTrusted = `$salticid_${createHash('sha256').update(files.folder).digest('hex').slice(0, 12)}`;
  return {
    geo: block(
      `geo $realip_remote_addr ${isTrusted}`,
      'default 0;',
      ...trustedProxies.map((range) => `${range} 1;`),
    ),
    rules: `set $salticid_for $remote_addr; set $salticid_proto ""; set $salticid_host ""; set $salticid_public_port "";
${block(
  `if (${isTrusted})`,
  'set $salticid_for $proxy_add_x_forwarded_for; set $salticid_proto $http_x_forwarded_proto;',
  'set $salticid_host $http_x_forwarded_host; set $salticid_public_port $http_x_forwarded_port;',
)}
if ($salticid_proto = "") { set $salticid_proto $scheme; }`,
  };
}

/** The headers of a response must fit in one buffer. nginx checks the four sizes against each other. */
function headerBuffers(module: string): Default {
  const sizes = {
    buffer_size: '64k',
    buffers: '8 64k',
    busy_buffers_size: '128k',
    temp_file_write_size: '128k',
  };
  return {
    lines: Object.entries(sizes).map(([name, size]) => `${module}_${name} ${size};`),
    replacedBy: Object.keys(sizes).map((name) => `${module}_${name}`),
  };
}

function single(line: string): Default {
  return { lines: [line], replacedBy: [keyOf(line.split(' '))] };
}

function keyOf([name = '', header = '']: string[]): string {
  return name === 'proxy_set_header' ? `${name} ${header.replace(/["']/g, '').toLowerCase()}` : name;
}
