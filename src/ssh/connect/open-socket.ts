import { once } from 'node:events';
import { connect, isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { raceWithAbort } from '../../async/abort.js';
import { describeSystemError } from '../../text/system-error.js';
import { ConnectAttemptError } from '../connect-attempt-error.js';
import { formatEndpointAddress, type Endpoint } from '../endpoint.js';
import type { SshSession } from '../ssh-session.js';
import { ProxySocket } from '../transport/proxy-socket.js';

const ADMINISTRATIVELY_PROHIBITED = 1;

type SocketConnectError = NodeJS.ErrnoException & { address?: string };

/**
 * Opens a byte stream to the endpoint's SSH port: through its gateway, through its ProxyCommand, or directly
 * over TCP.
 */
export function openSocket(
  endpoint: Endpoint,
  gateway: SshSession | undefined,
  signal: AbortSignal,
): Promise<Duplex> {
  if (gateway) return openForwardedSocket(endpoint, gateway, signal);
  const command = endpoint.config?.proxyCommand;
  return command === undefined ? openTcpSocket(endpoint, signal) : Promise.resolve(new ProxySocket(command));
}

async function openTcpSocket(endpoint: Endpoint, signal: AbortSignal): Promise<Duplex> {
  const { addressFamily, bindAddress: localAddress } = endpoint.config ?? {};
  const localFamily = localAddress === undefined ? undefined : isIP(localAddress);
  if (localFamily === 0)
    throw new ConnectAttemptError(
      `the BindAddress ${String(localAddress)} in ssh_config is not an IP address.\nWrite one of this machine's addresses.`,
      false,
    );
  const family = localFamily ?? addressFamily;
  // Nagle's algorithm would add a round trip to every command.
  const socket = connect({
    host: endpoint.address,
    port: endpoint.port,
    noDelay: true,
    family,
    localAddress,
  });
  try {
    await once(socket, 'connect', { signal });
    return socket;
  } catch (error) {
    socket.on('error', () => undefined).destroy();
    const causes = (error instanceof AggregateError ? error.errors : [error]) as SocketConnectError[];
    const cause = causes[0] ?? (error as SocketConnectError);
    if (cause.syscall === 'getaddrinfo') {
      const advice =
        endpoint.role === 'gateway'
          ? 'Check its spelling.'
          : 'Check its spelling, declare it in the recipe, or set the gateway that knows it.';
      throw new ConnectAttemptError(
        `the name ${endpoint.address} could not be looked up.\n${advice}`,
        cause.code === 'EAI_AGAIN',
      );
    }
    const tried = causes.flatMap(({ address }) => (address && address !== endpoint.address ? [address] : []));
    throw new ConnectAttemptError(
      `cannot connect to ${formatEndpointAddress(endpoint)}: ${signal.aborted ? 'no answer' : describeSystemError(cause)}.\n` +
        `No TCP connection was made${tried.length > 0 ? ` to ${tried.join(' or ')}` : ''}. ` +
        'Check the address and port, that sshd is running, and that no firewall is in the way.',
      true,
    );
  }
}

async function openForwardedSocket(
  endpoint: Endpoint,
  gateway: SshSession,
  signal: AbortSignal,
): Promise<Duplex> {
  const channel = new Promise<Duplex>((resolve, reject) => {
    gateway.client.forwardOut('127.0.0.1', 0, endpoint.address, endpoint.port, (error, stream) => {
      if (error) reject(error);
      else if (signal.aborted) stream.resume().close();
      else resolve(stream);
    });
  });
  try {
    return await raceWithAbort(channel, signal);
  } catch (error) {
    const { reason, message } = error as Error & { reason?: number };
    const subject = `the gateway ${gateway.name}`;
    if (reason === ADMINISTRATIVELY_PROHIBITED) {
      const advice =
        "Allow it with AllowTcpForwarding and PermitOpen in the gateway's sshd_config, and in the key's options.";
      throw new ConnectAttemptError(
        `${subject} refuses to forward to ${formatEndpointAddress(endpoint)}.\n${advice}`,
        false,
      );
    }
    const cause = signal.aborted ? 'no answer' : message.replace(/^\(SSH\) Channel open failure: /, '');
    throw new ConnectAttemptError(
      `${subject} cannot connect to ${formatEndpointAddress(endpoint)}: ${cause}.\n` +
        'The forward failed. Check the address and port as the gateway sees them, that sshd is running, and that the gateway allows forwarding.',
      true,
    );
  }
}
