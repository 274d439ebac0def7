// Reads TCP sockets from /proc/net, which needs no tool and no privilege.

const TABLES = '/proc/net/tcp /proc/net/tcp6';
const LINE_START = '^ *[0-9]+: ';
const ADDRESS = '[0-9A-F]+';

const hex = (port: number): string => port.toString(16).toUpperCase().padStart(4, '0');

/** Shell code that prints the table's line for each socket that listens on the port, or on any port. */
export function listListeners(port?: number): string {
  const local = `${ADDRESS}:${port === undefined ? ADDRESS : hex(port)}`;
  return `{ grep -Ehs '${LINE_START}${local} [0-9A-F:]+ 0A ' ${TABLES} || true; }`;
}

/** Shell code that prints something if the port has an open connection. */
export function findConnections(port: number): string {
  // Where the kernel forwards the port to a container, only the proxy's end of a connection is in the table.
  const ends = `(${ADDRESS}:${hex(port)} [0-9A-F:]+|[0-9A-F:]+ 0100007F:${hex(port)})`;
  return `{ grep -Ehs -m 1 '${LINE_START}${ends} (01|03) ' ${TABLES} || true; }`;
}

export interface Listener {
  /** Such as `127.0.0.1`, `0.0.0.0` or `[::1]`. */
  address: string;
  port: number;
  isLoopback: boolean;
}

/** Parses the lines that `listListeners` printed, and passes over other text. */
export function parseListeners(text: string): Listener[] {
  return [...text.matchAll(/^ *\d+: ([0-9A-F]{8}|[0-9A-F]{32}):([0-9A-F]{4}) /gm)].map(
    ([, digits = '', port = '']) => {
      // Each group of four bytes is in reverse order.
      const bytes = Buffer.from(digits, 'hex').swap32();
      const isIpv4 = bytes.length === 4 || bytes.toString('hex').startsWith('00000000000000000000ffff');
      const address = isIpv4
        ? bytes.subarray(-4).join('.')
        : new URL(`http://[${bytes.toString('hex').replace(/.{4}(?!$)/g, '$&:')}]`).hostname;
      return {
        address,
        port: parseInt(port, 16),
        isLoopback: address.startsWith('127.') || address === '[::1]',
      };
    },
  );
}

/** Shell code that fails, with advice, if a program listens on the port. */
export function demandFreePort({ name }: { name: string }, port: number): string {
  return `[ -z "$(${listListeners(port)})" ] ||
  { echo 'Another program listens on port ${port}. Stop it, or give the app ${name} other ports.'; exit 1; }`;
}
