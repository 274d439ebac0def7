// Caddy sorts a site's directives by their kind, and not by their order. Of those here, `vars`, `map`, `header` and
// `uri` come before all that can answer, then `handle`, `route` and `respond`, and `reverse_proxy` and `file_server`
// last. So the rules of `extra` come after the maintenance page, and before the app.
import { posix } from 'node:path';
import type { ServerSettings } from '../options.js';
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
import { needsOnDemand, ON_DEMAND } from './on-demand.js';

/** Gives the path of a marker file below the site's folder. */
type MarkerPath = (file: string) => string;

export function proxyConfig(input: ConfigInput, app: ProxiedApp): string {
  const { files } = input;
  const [first, second] = app.ports;
  const pathOf: MarkerPath = (file) => `/${posix.basename(file)}`;
  const usesSecond = exists(input, pathOf(files.secondPort(second)));
  return siteBlock(
    input,
    block('@salticid_check_first', `path ${files.checkPath}`, block('not', usesSecond)),
    block('@salticid_check_second', `path ${files.checkPath}`, usesSecond),
    `header @salticid_check_first Salticid ${checkAnswer(first)}`,
    `header @salticid_check_second Salticid ${checkAnswer(second)}`,
    ...ownAnswers(input, app, pathOf),
    block('@second_port', usesSecond),
    proxyTo(input, `@second_port 127.0.0.1:${second}`),
    proxyTo(input, `127.0.0.1:${first}`),
  );
}

/** Caddy takes the port from a file's name: `use-port-PORT` if the instance has one, or else `first-port-PORT`. */
export function wildcardConfig(input: ConfigInput, app: ProxiedApp): string {
  const { files } = input;
  const pathOf: MarkerPath = (file) => `/{host}/${posix.basename(file)}`;
  return siteBlock(
    input,
    servesHttps(input) && needsOnDemand(input) && block('tls', ON_DEMAND),
    block('@salticid_known', exists(input, pathOf(files.secondPort('*')), pathOf(`${PORT_LINKS.first}-*`))),
    'vars @salticid_known salticid_port_file {file_match.relative}',
    block('map {vars.salticid_port_file} {salticid_port}', '~^.*-(\\d+)$ ${1}', 'default none'),
    `header ${files.checkPath} Salticid ${checkAnswer('{salticid_port}')}`,
    '@salticid_unknown vars {salticid_port} none',
    ...ownAnswers(input, app, pathOf, 'respond @salticid_unknown 404'),
    proxyTo(input, '127.0.0.1:{salticid_port}'),
  );
}

/**
 * The rules for requests that do not reach the app. Of all `handle` blocks only one runs, and one with a longer path
 * goes first. So maintenance changes the path to get ahead of those in `extra`. The page is in `route` too, because
 * a `try_files` in `extra` may change the path again.
 */
function ownAnswers(input: ConfigInput, app: ProxiedApp, pathOf: MarkerPath, ...more: string[]): string[] {
  const { files } = input;
  const page = [
    `header Retry-After ${RETRY_AFTER_SECONDS}`,
    'header Cache-Control no-store',
    ...['If-Modified-Since', 'If-None-Match', 'Range'].map((name) => `request_header -${name}`),
    'method GET',
    `root * ${files.folder}`,
    `rewrite * ${pathOf(files.maintenance)}`,
    block('file_server', 'status 503'),
  ];
  return [
    block(
      '@salticid_maintenance',
      `not path_regexp ${openPaths(app)}`,
      `not path ${files.checkPath}`,
      exists(input, pathOf(files.maintenance)),
    ),
    block('@salticid_no_release', exists(input, pathOf(files.noRelease))),
    `uri @salticid_maintenance path_regexp (?s)^.*$ ${MAINTENANCE_PATH}`,
    block(`handle ${MAINTENANCE_PATH}`, ...page),
    block(
      'route',
      `respond ${files.checkPath} 204`,
      ...more,
      block('route @salticid_maintenance', ...page),
      'respond @salticid_no_release 503',
    ),
  ];
}

function exists({ files }: ConfigInput, ...paths: string[]): string {
  return block('file', `root ${files.folder}`, `try_files ${paths.join(' ')}`);
}

function proxyTo(input: ConfigInput, upstream: string): string {
  return block(
    `reverse_proxy ${upstream}`,
    trustedProxies(input),
    canKeepWebSockets(input.version) && 'stream_close_delay 24h',
    block('transport http', 'keepalive off'),
  );
}

/** With resolve_root_symlink, PHP caches the files of each release apart, and a request stays in one release. */
export function siteConfig(input: ConfigInput, { root, php }: Site): string {
  const { checkPath } = input.files;
  const isBehindProxy = input.trustedProxies.length > 0;
  const runPhp = (matcher: string, ...more: string[]): string =>
    block(
      `php_fastcgi ${matcher}"unix/${php ?? ''}"`,
      'resolve_root_symlink',
      trustedProxies(input),
      ...more,
    );
  const secure = block(
    '@salticid_secure',
    `remote_ip ${input.trustedProxies.join(' ')}`,
    'header X-Forwarded-Proto https',
  );
  return siteBlock(
    input,
    `header ${checkPath} Salticid ${checkAnswer('files')}`,
    `respond ${checkPath} 204`,
    `root * "${root}"`,
    block('@hidden', 'path_regexp /\\.', 'not path_regexp ^/\\.well-known(/[^./][^/]*)*/?$'),
    'respond @hidden 404',
    php && isBehindProxy && `${secure}\n${runPhp('@salticid_secure ', 'env HTTPS on')}`,
    php && runPhp(''),
    'file_server',
  );
}

/** Whether this version can keep WebSockets open through a reload. */
export function canKeepWebSockets(version: string): boolean {
  const [, major, minor] = /(\d+)\.(\d+)/.exec(version) ?? [];
  return Number(major) > 2 || Number(minor) >= 7;
}

export function servesHttps({ listen, domains }: ServerSettings): boolean {
  return listen === undefined ? domains.length > 0 : listen.port === 443;
}

export function addressesOf({ listen, domains }: ServerSettings): string[] {
  if (domains.length === 0) return [`:${listen?.port ?? 80}`];
  if (listen === undefined || listen.port === 443) return domains;
  return domains.map((domain) => `http://${domain}:${listen.port}`);
}

/** Each line of a Caddyfile after the heads of its blocks. The head of a site is left out, as it may change. */
export function statements(text: string): string[] {
  const heads: string[] = [];
  const lines = text.split('\n').map((line) => line.trim().replace(/\s+/g, ' '));
  return lines.flatMap((line) => {
    if (line === '}') heads.pop();
    if (line === '}' || line === '') return [];
    const statement = [...heads, line].join('\n');
    if (/^[^#].*\{$/.test(line)) heads.push(heads.length === 0 ? 'site' : line);
    return [statement];
  });
}

function trustedProxies(settings: ServerSettings): string | undefined {
  return settings.trustedProxies.length > 0
    ? `trusted_proxies ${settings.trustedProxies.join(' ')}`
    : undefined;
}

function siteBlock(settings: ServerSettings, ...body: (string | false | undefined)[]): string {
  const { listen, extra } = settings;
  const bind = listen?.address && `bind ${listen.address.replace(/[[\]]/g, '')}`;
  return `${CONFIG_HEADER}\n${block(addressesOf(settings).join(', '), bind, extra, ...body)}\n`;
}
