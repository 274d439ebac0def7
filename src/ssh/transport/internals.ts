// This file holds all the code that uses private parts of ssh2. The ssh2 version is pinned and bundled, and
// the tests check each function against a real sshd. Some of these parts are added by .ci/build/patch-ssh2.mjs.
import type { Client, ClientChannel, ParsedKey } from 'ssh2';
import { CERTIFICATE_SUFFIX, parseCertificate, withoutCertificate } from '../certificates/certificate.js';
import { encodeWireStrings, keyTypeOf } from '../public-key.js';
import { addMlKem, type KeyExchange } from './hybrid-exchange.js';

type Signer = (data: Buffer, send: (signature: Buffer) => void) => void;
type StartRequest = (channel: number, ...rest: unknown[]) => void;

interface Ssh2Protocol {
  authPK: (user: string, key: ParsedKey, algorithm: string | undefined, sign?: Signer) => void;
  sendSignedAuthRequest: (payload: Buffer) => void;
  addMlKem: (exchange: KeyExchange) => KeyExchange;
  keyInCertificate: (certificate: Buffer) => Buffer;
  exec: StartRequest;
  shell: StartRequest;
  ping: () => void;
  signal: (channel: number, name: string) => void;
  openssh_agentForward: (channel: number, wantReply: boolean) => void;
  _remoteIdentRaw: Buffer | undefined;
  _handlers: {
    EXT_INFO: (protocol: unknown, extensions: unknown) => void;
    CHANNEL_OPEN_CONFIRMATION: (...args: unknown[]) => void;
    CHANNEL_CLOSE: (...args: unknown[]) => void;
    SERVICE_ACCEPT: (protocol: unknown, name: string) => void;
  };
}

interface Ssh2ClientInternals {
  _protocol: Ssh2Protocol;
  _agentFwdEnabled: boolean;
  /** The handlers for the replies to global requests, oldest first. */
  _callbacks: (() => void)[];
  _resetKA: () => void;
}

/** Adds host certificates and the post-quantum key exchange. Call it after the client has started. */
export function extendKeyExchange(client: Client): void {
  const protocol = (client as unknown as Ssh2ClientInternals)._protocol;
  // ssh2 refuses an empty key as malformed.
  protocol.keyInCertificate = (certificate) => parseCertificate(certificate)?.key ?? Buffer.alloc(0);
  protocol.addMlKem = (exchange) =>
    addMlKem(exchange, (error) => {
      client.emit('error', Object.assign(error as Error, { level: 'handshake' }));
      client.destroy();
    });
}

/**
 * Replaces ssh2's signing, which is always synchronous, knows only plain keys, and happens only after ssh2 has
 * asked whether the server accepts the key. `signerFor` returns the signer for a request, or undefined to send
 * only that query. The signer gives a whole signature in SSH wire format.
 */
export function overrideSigning(
  client: Client,
  signerFor: (algorithm: string, serverAcceptsKey: boolean) => Signer | undefined,
): void {
  const protocol = (client as unknown as Ssh2ClientInternals)._protocol;
  const request = protocol.authPK.bind(protocol);
  protocol.authPK = (user, key, rsaAlgorithm, ownSigner) => {
    const type = keyTypeOf(key.getPublicSSH()) ?? '';
    const suffix = type.endsWith(CERTIFICATE_SUFFIX) ? CERTIFICATE_SUFFIX : '';
    const algorithm = rsaAlgorithm === undefined ? type : rsaAlgorithm + suffix;
    const sign = signerFor(withoutCertificate(algorithm), ownSigner !== undefined);
    const signAndSend = (data: Buffer): void => {
      sign?.(data, (signature) => {
        // What is signed is the session's ID, followed by the request.
        const unsigned = data.subarray(4 + data.readUInt32BE());
        protocol.sendSignedAuthRequest(Buffer.concat([unsigned, encodeWireStrings(signature)]));
      });
    };
    request(user, key, algorithm, sign && signAndSend);
  };
}

/**
 * Makes ssh2 accept any public key or certificate where it expects a private key. `overrideSigning` does the
 * signing.
 */
export function asPrivateKey(publicKey: Buffer): ParsedKey {
  // For the type `ssh-rsa`, ssh2 chooses a hash that the server supports.
  const type = withoutCertificate(keyTypeOf(publicKey) ?? '');
  const key = { isOpaque: true, type, isPrivateKey: () => true, getPublicSSH: () => publicKey };
  return key as unknown as ParsedKey;
}

/**
 * Requests agent forwarding on every session channel without waiting for a reply, as `ssh -A` does. ssh2
 * requests it only on the first channel, which is not enough for Dropbear, and fails the command if the
 * server declines.
 */
export function forwardAgentToSessions(client: Client): void {
  const internals = client as unknown as Ssh2ClientInternals;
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

/**
 * Sends a signal to a channel's command. ssh2 sends no signal after stdin is closed, although the protocol
 * allows it.
 */
export function signalChannel(client: Client, channel: ClientChannel, name: string): void {
  const { id, state } = channel.outgoing as { id: number; state: string };
  if (state === 'open' || state === 'eof')
    (client as unknown as Ssh2ClientInternals)._protocol.signal(id, name);
}

/** Counts the channels that the server has opened for us, and those that it has closed. */
export function countChannels(client: Client): Readonly<Record<'opened' | 'closed', number>> {
  const handlers = (client as unknown as Ssh2ClientInternals)._protocol._handlers;
  const counts = { opened: 0, closed: 0 };
  for (const [message, count] of [
    ['CHANNEL_OPEN_CONFIRMATION', 'opened'],
    ['CHANNEL_CLOSE', 'closed'],
  ] as const) {
    const handle = handlers[message];
    handlers[message] = (...args) => {
      counts[count]++;
      handle(...args);
    };
  }
  return counts;
}

/** Sends a request that every server answers. ssh2 sends one only on its own timer. */
export function sendKeepalive(client: Client): void {
  const internals = client as unknown as Ssh2ClientInternals;
  internals._callbacks.push(internals._resetKA);
  internals._protocol.ping();
}

/** Calls `listener` whenever the server answers a keepalive or a request on a channel. */
export function onServerAnswer(client: Client, listener: () => void): void {
  (client as unknown as Ssh2ClientInternals)._resetKA = listener;
}

/**
 * Saves a round trip with OpenSSH: sends the first credential right after the `ssh-userauth` service request,
 * without waiting for the reply. This works because OpenSSH reads messages in order, and its EXT_INFO
 * message, which lists the signature algorithms, arrives at the end of the key exchange.
 */
export function pipelineFirstAuthRequest(client: Client): void {
  const protocol = (client as unknown as Ssh2ClientInternals)._protocol;
  const handlers = protocol._handlers;
  const { EXT_INFO, SERVICE_ACCEPT } = handlers;
  let stage: 'unverified' | 'verified' | 'started' = 'unverified';
  // Never send a credential before the server has proved its host key, whatever message it sends.
  client.once('handshake', () => (stage = 'verified'));
  handlers.SERVICE_ACCEPT = (_, name) => {
    if (stage !== 'verified') return;
    stage = 'started';
    SERVICE_ACCEPT(protocol, name);
  };
  handlers.EXT_INFO = (_, extensions) => {
    EXT_INFO(protocol, extensions);
    if (protocol._remoteIdentRaw?.includes('SSH-2.0-OpenSSH_'))
      handlers.SERVICE_ACCEPT(protocol, 'ssh-userauth');
  };
}
