import { isIP } from 'node:net';
import { UsageError, type HostContext } from 'salticid-ci';
import { checkOptionNames } from '../options.js';
import type { ProxiedApp, Site, WebServerOptions } from './types.js';

export interface ListenAddress {
  /** An IPv6 address is in brackets. `undefined` stands for all addresses. */
  address: string | undefined;
  port: number;
}

/** The options of a web server, checked and resolved for one host. */
export interface ServerSettings {
  listen: ListenAddress | undefined;
  domains: string[];
  trustedProxies: string[];
  extra: string;
}

export function checkServerOptions(caller: string, options: WebServerOptions): void {
  if (typeof options !== 'object' || 'runId' in options)
    throw new UsageError(`${caller} takes only options: ${caller}({ domain: 'example.com' }).`);
  checkOptionNames(caller, options, ['listen', 'domain', 'trustedProxies', 'extra', 'instances']);
  const { listen, domain = [], trustedProxies = [], extra = '', instances } = options;
  if (typeof listen !== 'function') parseListen(caller, listen);
  if (typeof domain !== 'function' && ![domain].flat().every(isDomain))
    throw new UsageError(
      `The domain option of ${caller} is a name such as 'example.com', an array of them, or a function of h.`,
    );
  if (![trustedProxies].flat().every(isAddressRange))
    throw new UsageError(
      `The trustedProxies option of ${caller} is an IP address or a range such as '10.0.0.0/8', or an array of them.`,
    );
  if (typeof extra !== 'string') throw new UsageError(`The extra option of ${caller} is text.`);
  if (instances !== undefined && !isWildcardSite(instances))
    throw new UsageError(
      `The instances option of ${caller} has a wildcard domain, and may have extra: { domain: '*.preview.example.com' }.`,
    );
  // Inherited, it could lead an instance to the app's own data. Left out, it could drop a password.
  if (instances !== undefined && instances.extra === undefined && extra.trim() !== '')
    throw new UsageError(
      `The extra option of ${caller} may name the app's own files, ports or certificate, so instances do not get it. Set instances.extra to the directives that they need, or to ''.`,
    );
}

function isWildcardSite(value: unknown): boolean {
  const { domain, extra = '', ...unknown } = Object(value) as Record<string, unknown>;
  const isWildcard = typeof domain === 'string' && /^\*(?:\.[a-z\d][a-z\d-]*)+$/i.test(domain);
  return isWildcard && typeof extra === 'string' && Object.keys(unknown).length === 0;
}

export function resolveSettings(
  h: HostContext,
  caller: string,
  { listen, domain = [], trustedProxies = [], extra = '' }: WebServerOptions,
): ServerSettings {
  const domains = [typeof domain === 'function' ? domain(h) : domain].flat();
  // With no domain, the site would answer for every name.
  if (typeof domain === 'function' && (domains.length === 0 || !domains.every(isDomain)))
    throw new UsageError(
      `The domain function of ${caller} gave ${JSON.stringify(domains)} for ${h.name}. It must return a name such as 'example.com', or an array of them.`,
    );
  return {
    listen: parseListen(caller, typeof listen === 'function' ? listen(h) : listen),
    domains,
    trustedProxies: [trustedProxies].flat(),
    extra: extra.trim(),
  };
}

function isDomain(name: unknown): boolean {
  return typeof name === 'string' && /^(?:\*\.)?\w[\w.-]*$/.test(name);
}

function isAddressRange(range: unknown): boolean {
  if (typeof range !== 'string') return false;
  const [, address = '', bits = '0'] = /^([\da-f:.]+)(?:\/(\d+))?$/i.exec(range) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}

function parseListen(caller: string, listen: number | string | undefined): ListenAddress | undefined {
  if (listen === undefined) return undefined;
  const [, address, port] = /^(?:([\w.-]+|\[[\da-f:.]+\])?:)?(\d+)$/i.exec(String(listen)) ?? [];
  if (isPort(Number(port))) return { address, port: Number(port) };
  throw new UsageError(
    `The listen option of ${caller} is a port or 'address:port', such as '10.0.0.5:8080'.`,
  );
}

export function isPort(port: unknown): boolean {
  return typeof port === 'number' && Number.isInteger(port) && port > 0 && port < 65_536;
}

export function checkAppNames(caller: string, { name, role = name, instance = name }: ProxiedApp): void {
  for (const one of [name, role, instance]) checkSiteName(caller, one);
}

/** The name becomes part of file and unit names. */
export function checkSiteName(caller: string, name: unknown): void {
  if (typeof name !== 'string' || !/^\w[\w-]{0,63}$/.test(name))
    throw new UsageError(
      `${caller} needs a name of letters, digits, dashes and underscores, such as 'shop'.`,
    );
}

export function checkSite(site: Site): void {
  checkOptionNames('serve', site, ['name', 'root', 'php']);
  checkSiteName('serve', site.name);
  // Neither server has a way to escape all of these.
  const isPath = (path: unknown): boolean => typeof path === 'string' && /^\/[^"$\\{}\n]*$/.test(path);
  if (!isPath(site.root) || (site.php !== undefined && !isPath(site.php)))
    throw new UsageError('The root and php options of serve are absolute paths, without ", $, \\ or braces.');
}
