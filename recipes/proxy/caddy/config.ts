// Caddy sorts a site's directives by their kind, and not by their order. Of those here, `header` comes before
// all that can answer, then `route`, then `respond`, and `reverse_proxy` and `file_server` last. So the rules of
// `extra` come after the maintenance page, and before the app.
import { posix } from 'node:path';
import type { ServerSettings } from '../options.js';
import { block, CONFIG_HEADER, openPaths, RETRY_AFTER_SECONDS, type ConfigInput } from '../server-kind.js';
import { checkAnswer } from '../site-files.js';
import type { ProxiedApp, Site } from '../types.js';

export function proxyConfig(input: ConfigInput, app: ProxiedApp): string {
  const { files, version } = input;
  const [first, second] = app.ports;
  const exists = (file: string): string =>
    block('file', `root ${files.folder}`, `try_files /${posix.basename(file)}`);
  const usesSecond = exists(files.secondPort(second));
  const proxyTo = (upstream: string): string =>
    block(
      `reverse_proxy ${upstream}`,
      trustedProxies(input),
      canKeepWebSockets(version) && 'stream_close_delay 24h',
      block('transport http', 'keepalive off'),
    );
  const maintenance = block(
    'route @salticid_maintenance',
    `header Retry-After ${RETRY_AFTER_SECONDS}`,
    'header Cache-Control no-store',
    ...['If-Modified-Since', 'If-None-Match', 'Range'].map((name) => `request_header -${name}`),
    'method GET',
    `root * ${files.folder}`,
    `rewrite * /${posix.basename(files.maintenance)}`,
    block('file_server', 'status 503'),
  );
  return siteBlock(
    input,
    block('@salticid_check_first', `path ${files.checkPath}`, block('not', usesSecond)),
    block('@salticid_check_second', `path ${files.checkPath}`, usesSecond),
    `header @salticid_check_first Salticid ${checkAnswer(first)}`,
    `header @salticid_check_second Salticid ${checkAnswer(second)}`,
    block('@salticid_maintenance', `not path_regexp ${openPaths(app)}`, exists(files.maintenance)),
    block('@salticid_no_release', exists(files.noRelease)),
    block('route', `respond ${files.checkPath} 204`, maintenance, 'respond @salticid_no_release 503'),
    block('@second_port', usesSecond),
    proxyTo(`@second_port 127.0.0.1:${second}`),
    proxyTo(`127.0.0.1:${first}`),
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
