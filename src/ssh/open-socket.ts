import { once } from 'node:events';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { unlessAborted } from '../errors/cancellation.js';
import { systemReason } from '../text/files.js';
import { DialError } from './dial-error.js';
import { addressOf, type Endpoint } from './endpoint.js';
import type { Link } from './link.js';

const ADMINISTRATIVELY_PROHIBITED = 1;

/** A byte stream to the endpoint's SSH port: over TCP, or forwarded by its gateway. */
export function openSocket(
  endpoint: Endpoint,
  gateway: Link | undefined,
  giveUp: AbortSignal,
): Promise<Duplex> {
  return gateway ? forwarded(endpoint, gateway, giveUp) : direct(endpoint, giveUp);
}

async function direct(endpoint: Endpoint, giveUp: AbortSignal): Promise<Duplex> {
  // Nagle's algorithm would add a round trip to every command.
  const socket = connect({ host: endpoint.address, port: endpoint.port, noDelay: true });
  try {
    await once(socket, 'connect', { signal: giveUp });
    return socket;
  } catch (error) {
    socket.on('error', () => undefined).destroy();
    const cause = (error instanceof AggregateError ? error.errors[0] : error) as NodeJS.ErrnoException;
    if (cause.syscall === 'getaddrinfo') {
      const advice = 'Check its spelling, declare it in the recipe, or set the gateway that knows it.';
      throw new DialError(
        `the name ${endpoint.address} could not be looked up.\n${advice}`,
        cause.code === 'EAI_AGAIN',
      );
    }
    throw new DialError(
      `cannot connect to ${addressOf(endpoint)}: ${giveUp.aborted ? 'no answer' : systemReason(cause)}.\n` +
        'Check the address and port, that sshd is running, and that no firewall is in the way.',
      true,
    );
  }
}

async function forwarded(endpoint: Endpoint, gateway: Link, giveUp: AbortSignal): Promise<Duplex> {
  const channel = new Promise<Duplex>((resolve, reject) => {
    gateway.client.forwardOut('127.0.0.1', 0, endpoint.address, endpoint.port, (error, stream) => {
      if (error) reject(error);
      else if (giveUp.aborted) stream.resume().close();
      else resolve(stream);
    });
  });
  try {
    return await unlessAborted(channel, giveUp);
  } catch (error) {
    const { reason, message } = error as Error & { reason?: number };
    const subject = `the gateway ${gateway.name}`;
    if (reason === ADMINISTRATIVELY_PROHIBITED) {
      const advice =
        "Allow it with AllowTcpForwarding and PermitOpen in the gateway's sshd_config, and in the key's options.";
      throw new DialError(`${subject} refuses to forward to ${addressOf(endpoint)}.\n${advice}`, false);
    }
    const cause = giveUp.aborted ? 'no answer' : message.replace(/^\(SSH\) Channel open failure: /, '');
    throw new DialError(
      `${subject} cannot connect to ${addressOf(endpoint)}: ${cause}.\n` +
        'Check the address and port as the gateway sees them, that sshd is running, and that the gateway allows forwarding.',
      true,
    );
  }
}
