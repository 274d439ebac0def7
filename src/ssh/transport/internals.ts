// All that reaches past ssh2's public interface. The version is pinned and bundled, and the tests hold each
// of these against a real sshd.
import type { Client, ClientChannel, ParsedKey } from 'ssh2';

type Signer = (data: Buffer, send: (signature: Buffer) => void) => void;
type StartRequest = (channel: number, ...rest: unknown[]) => void;

interface Protocol {
  authPK: (user: string, key: ParsedKey, algorithm: string | undefined, sign?: Signer) => void;
  exec: StartRequest;
  shell: StartRequest;
  signal: (channel: number, name: string) => void;
  openssh_agentForward: (channel: number, wantReply: boolean) => void;
  _remoteIdentRaw: Buffer | undefined;
  _handlers: {
    GLOBAL_REQUEST: (protocol: unknown, name: string, wantReply: boolean, data: unknown) => void;
    EXT_INFO: (protocol: unknown, extensions: unknown) => void;
    SERVICE_ACCEPT: (protocol: unknown, name: string) => void;
  };
}

interface Internals {
  _protocol: Protocol;
  _agentFwdEnabled: boolean;
}

/**
 * Takes over signing, which ssh2 does only after it has asked whether the key would do, and only at once.
 * `signerFor` gives the signer for a request, or nothing to only ask.
 */
export function signWith(
  client: Client,
  signerFor: (algorithm: string | undefined, keyWouldDo: boolean) => Signer | undefined,
): void {
  const protocol = (client as unknown as Internals)._protocol;
  const request = protocol.authPK.bind(protocol);
  protocol.authPK = (user, key, algorithm, ownSigner) => {
    request(user, key, algorithm, signerFor(algorithm, ownSigner !== undefined));
  };
}

/** Makes ssh2 take a public key where it wants a private one. `signWith` does the signing. */
export function asIfPrivate(key: ParsedKey): ParsedKey {
  return Object.assign(Object.create(key) as ParsedKey, { isPrivateKey: () => true });
}

/** After each login ssh2 has the server sign with all its other host keys, and checks them. Nothing uses that. */
export function ignoreOtherHostKeys(client: Client): void {
  const handlers = (client as unknown as Internals)._protocol._handlers;
  const handle = handlers.GLOBAL_REQUEST;
  handlers.GLOBAL_REQUEST = (protocol, name, wantReply, data) => {
    if (wantReply || name !== 'hostkeys-00@openssh.com') handle(protocol, name, wantReply, data);
  };
}

/**
 * Offers the agent to every session without waiting for the answer, as `ssh -A` does. ssh2 offers it to the
 * first alone, which is not enough for Dropbear, and fails the command if the server declines.
 */
export function forwardAgentToSessions(client: Client): void {
  const internals = client as unknown as Internals;
  const protocol = internals._protocol;
  internals._agentFwdEnabled = true;
  for (const kind of ['exec', 'shell'] as const) {
    const start = protocol[kind].bind(protocol);
    protocol[kind] = (channel, ...rest) => {
      protocol.openssh_agentForward(channel, false);
      start(channel, ...rest);
    };
  }
}

/** Sends a signal to a channel's command. ssh2 sends none once the input has ended, though the protocol allows it. */
export function signalChannel(client: Client, channel: ClientChannel, name: string): void {
  const { id, state } = channel.outgoing as { id: number; state: string };
  if (state === 'open' || state === 'eof') (client as unknown as Internals)._protocol.signal(id, name);
}

/**
 * Saves a round trip: the first credential follows the request for the login service without waiting for the
 * answer. OpenSSH reads them in order, and its extensions, which come with its new keys, say how to sign.
 */
export function logInEarly(client: Client): void {
  const protocol = (client as unknown as Internals)._protocol;
  const handlers = protocol._handlers;
  const { EXT_INFO, SERVICE_ACCEPT } = handlers;
  let stage: 'unverified' | 'verified' | 'started' = 'unverified';
  // No message from a server that has not proved its key may draw a credential.
  client.once('handshake', () => (stage = 'verified'));
  handlers.SERVICE_ACCEPT = (_, name) => {
    if (stage !== 'verified') return;
    stage = 'started';
    SERVICE_ACCEPT(protocol, name);
  };
  handlers.EXT_INFO = (_, extensions) => {
    EXT_INFO(protocol, extensions);
    if (isServer(client, 'OpenSSH_')) handlers.SERVICE_ACCEPT(protocol, 'ssh-userauth');
  };
}

/** Whether the server's version line names this software. */
export function isServer(client: Client, software: string): boolean {
  return (client as unknown as Internals)._protocol._remoteIdentRaw?.includes(`SSH-2.0-${software}`) ?? false;
}
