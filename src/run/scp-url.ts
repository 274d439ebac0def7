import { UsageError } from '../errors/usage-error.js';
import type { DownloadOptions } from '../host/types/transfers.js';
import { declareSecret } from '../recipe/declarations.js';
import { isPort } from '../text/port.js';
import { connect, type ConnectOptions } from './library.js';

/** The parts of an `scp://` URL, with their escapes undone. */
export interface ScpUrl {
  /** A name or an address. One of IPv6 has no brackets. */
  readonly host: string;
  /** The account, if the URL names one. */
  readonly user: string | undefined;
  /** The account's password, if the URL holds one. */
  readonly password: string | undefined;
  /** The port, if the URL names one. */
  readonly port: number | undefined;
  /** From the root, or from the home where the URL's path starts with `/~/`. */
  readonly path: string;
}

/** The options of `connect`, and those of a download to memory. */
export interface ReadUrlOptions
  extends ConnectOptions, Pick<DownloadOptions, 'via' | 'onProgress' | 'chunkSize' | 'maxBytes'> {}

const SCP_URL =
  /^scp:\/\/(?:([^:/]*)(?::([^/]*))?@)?(?:\[([\da-f:.]+)\]|([^\s:/@[\]]+))(?::(\d+))?(\/[^?#]+)$/i;

/**
 * Reads `scp://user:password@host:port/path`. A password in it is masked from then on.
 * @example const { host, path } = parseScpUrl('scp://deploy@web1/etc/motd');
 */
export function parseScpUrl(url: string | URL): ScpUrl {
  const [, user, password, bracketed, plain, digits, path] = SCP_URL.exec(String(url).trim()) ?? [];
  const host = bracketed ?? plain;
  const port = digits === undefined ? undefined : Number(digits);
  if (password) declareSecret(password);
  if (host === undefined || path === undefined || (port !== undefined && !isPort(port))) throw badUrl();
  const parts = {
    host,
    port,
    user: user ? decoded(user) : undefined,
    password: password ? decoded(password) : undefined,
  };
  if (parts.password) declareSecret(parts.password);
  return { ...parts, path: decoded(path).replace(/^\/~/, '~') };
}

/**
 * Logs in, reads one file over SCP, and disconnects. What the URL says beats the options.
 * @example const bytes = await readUrl('scp://deploy@web1/etc/motd', { knownHosts });
 */
export async function readUrl(url: string | URL, options: ReadUrlOptions = {}): Promise<Buffer> {
  const {
    host,
    path,
    user = options.user,
    port = options.port,
    password = options.password,
  } = parseScpUrl(url);
  const { via = 'scp', onProgress, chunkSize, maxBytes, ...connection } = options;
  const h = await connect(host, { ...connection, user, port, password });
  try {
    return await h.download(path, undefined, { via, onProgress, chunkSize, maxBytes });
  } finally {
    await h.close();
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw badUrl();
  }
}

/** It does not repeat the URL, whose password may be anywhere in it. */
function badUrl(): UsageError {
  return new UsageError(
    'That is not an scp:// URL. Write it as scp://user:password@host:port/path, where only the host and the path ' +
      'are needed. Write %, ? and # as %25, %3F and %23, and a / in a password as %2F.',
  );
}
