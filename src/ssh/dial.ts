import ssh2, { type AuthenticationType, type AnyAuthMethod, type ClientErrorExtensions } from 'ssh2';
import { onAbort } from '../errors/cancellation.js';
import { DialError } from './dial-error.js';
import { addressOf, type Endpoint } from './endpoint.js';
import type { Keyring } from './keyring.js';
import { Link } from './link.js';
import { Login } from './login.js';
import { openSocket } from './open-socket.js';
import { describeKey } from './public-key.js';
import type { Trust } from './trust.js';

export interface DialOptions {
  trust: Trust;
  keyring: Keyring;
  keepaliveMs: number;
  note: (kind: 'info' | 'debug', text: string) => void;
}

/** One attempt to reach an endpoint, check its key and log in. */
export async function dial(
  endpoint: Endpoint,
  gateway: Link | undefined,
  giveUp: AbortSignal,
  { trust, keyring, keepaliveMs, note }: DialOptions,
): Promise<Link> {
  note(
    'debug',
    `connecting to ${endpoint.user}@${addressOf(endpoint)}${gateway ? ` through ${gateway.name}` : ''}`,
  );
  const socket = await openSocket(endpoint, gateway, giveUp);
  const client = new ssh2.Client();
  const login = new Login(endpoint, keyring);
  let hostKey: Buffer | undefined;
  let loggingIn = false;

  return new Promise((resolve, reject) => {
    let settled = false;
    const fail = (error: DialError): void => {
      if (settled) return;
      settled = true;
      stopListening();
      socket.destroy();
      reject(error);
    };
    const brokeOff = (cause: string): DialError =>
      loggingIn ? new DialError(`${cause}, and ${login.refusal()}`, false) : noHandshake(endpoint, cause);
    let stopListening = (): void => undefined;
    stopListening = onAbort(giveUp, () => {
      fail(loggingIn ? slowLogin(endpoint) : noHandshake(endpoint, 'no answer'));
    });

    client.on('error', (error: Error & ClientErrorExtensions) => {
      // ssh2 goes on to the next credential after these.
      if (error.level === 'agent') note('debug', `the agent failed: ${error.message}`);
      else if (error.level === 'client-authentication') fail(new DialError(login.refusal(), false));
      else if (error.level === 'handshake') fail(noCommonGround(endpoint, error.message));
      else fail(brokeOff(loggingIn ? `the server hung up (${error.message})` : error.message));
    });
    client.on('close', () => {
      fail(brokeOff('the server hung up'));
    });
    client.on('change password', () => {
      fail(
        new DialError(`the password of ${endpoint.user} has expired.\nLog in with ssh and change it.`, false),
      );
    });
    client.once('handshake', () => {
      loggingIn = true;
      if (hostKey && trust.remember(endpoint, hostKey))
        note('info', `recorded the new host key ${describeKey(hostKey)}`);
    });
    client.once('ready', () => {
      if (settled) return;
      settled = true;
      stopListening();
      note('debug', `logged in as ${endpoint.user}`);
      resolve(new Link(endpoint.name, client, socket, gateway));
    });

    client.connect({
      sock: socket,
      username: endpoint.user,
      readyTimeout: 0,
      keepaliveInterval: keepaliveMs,
      keepaliveCountMax: 3,
      algorithms: { serverHostKey: trust.algorithmsFor(endpoint) },
      hostVerifier: (key: Buffer): boolean => {
        // Keys are exchanged again during a long connection.
        if (hostKey) return hostKey.equals(key);
        note('debug', `the host key is ${describeKey(key)}`);
        const objection = trust.objection(endpoint, key);
        if (objection === undefined) hostKey = Buffer.from(key);
        else fail(new DialError(objection, false));
        return objection === undefined;
      },
      authHandler: (
        offered: AuthenticationType[] | null,
        partly: boolean | null,
        send: (next: AnyAuthMethod) => void,
      ): void => {
        // ssh2's types leave out the `false` that ends a login.
        send((!settled && login.next(offered, partly === true)) as AnyAuthMethod);
      },
    });
  });
}

function noHandshake(endpoint: Endpoint, cause: string): DialError {
  return new DialError(
    `the SSH handshake with ${addressOf(endpoint)} did not finish: ${cause}.\n` +
      'Check that this port is an SSH server, and that it is not overloaded or blocking this machine.',
    true,
  );
}

function noCommonGround(endpoint: Endpoint, cause: string): DialError {
  return new DialError(
    `the SSH handshake with ${addressOf(endpoint)} failed (${cause}).\n` +
      'Compare with ssh -v. A server that has only SHA-1 algorithms needs an upgrade.',
    false,
  );
}

function slowLogin({ user }: Endpoint): DialError {
  return new DialError(
    `the login as ${user} got no answer in time.\nRaise connect-timeout, or read the server's log.`,
    false,
  );
}
