// Talks to HAProxy's runtime API, from a shell on HAProxy's own host.
import { UsageError, type HostContext } from 'salticid-ci';

/** One server of a backend, from `show stat`. */
export interface ServerStat {
  name: string;
  /** For example `UP`, `UP 1/3`, `DRAIN`, `MAINT` or `no check`. */
  status: string;
  openRequests: number;
}

// Debian and Ubuntu always have this much of Perl.
const PERL_CLIENT = String.raw`$to = shift; $socket = ($to =~ m{^/} ? IO::Socket::UNIX->new(Peer => $to) : IO::Socket::INET->new($to)) or die "$!\n"; print $socket <STDIN>; print <$socket>`;

export async function setServerState(
  h: HostContext,
  socket: string,
  server: string,
  state: string,
): Promise<void> {
  const answer = await send(h, socket, `set server ${server} state ${state}`);
  if (answer !== '')
    throw new UsageError(
      `HAProxy did not set ${server} to ${state}: ${answer}\nIts stats socket ${socket} needs "level admin".`,
    );
}

/** Returns the servers of a backend, or none if HAProxy has no such backend. */
export async function readServers(h: HostContext, socket: string, backend: string): Promise<ServerStat[]> {
  // This asks for the servers of all backends, because HAProxy would take a name for that of a frontend first.
  const answer = await send(h, socket, 'show stat -1 4 -1');
  const [header = [], ...rows] = answer.split('\n').map((line) => line.split(','));
  return rows
    .filter(([proxy]) => proxy === backend)
    .map((row) => {
      const cell = (column: string): string => row[header.indexOf(column)] ?? '';
      const openRequests = Number(cell('scur')) + Number(cell('qcur'));
      return { name: cell('svname'), status: cell('status'), openRequests };
    });
}

async function send(h: HostContext, socket: string, command: string): Promise<string> {
  const address = `${socket.startsWith('/') ? 'UNIX-CONNECT' : 'TCP'}:${socket}`;
  const run = h.$({ echo: false, pty: false, check: false, timeout: '30s' });
  const result = await run`echo ${command} |
if command -v socat >/dev/null; then socat -t 10 - ${address}; else perl -MIO::Socket -e ${PERL_CLIENT} ${socket}; fi`;
  if (result.ok) return result.stdout.trim();
  throw new Error(
    `Cannot reach HAProxy at ${socket}: ${result.stderr}\nCheck that it runs, that this is its stats socket, and that the host has socat or perl.`,
  );
}
