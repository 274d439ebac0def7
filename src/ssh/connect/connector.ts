import { AuthSequence } from '../auth/auth-sequence.js';
import { Authenticator } from '../auth/authenticator.js';
import { LoginBanner } from '../auth/login-banner.js';
import { plainKeyOf } from '../certificates/certificate.js';
import { ConnectAttemptError } from '../connect-attempt-error.js';
import { formatEndpointAddress } from '../endpoint.js';
import { HostKeySearch } from '../host-keys/host-key-search.js';
import { agentSocketPath } from '../keys/agent.js';
import { describePublicKey } from '../public-key.js';
import { SshSession } from '../ssh-session.js';
import { algorithmsFor } from '../transport/algorithms.js';
import { ConnectAttempt } from '../transport/connect-attempt.js';
import { forwardAgentToSessions, pipelineFirstAuthRequest } from '../transport/internals.js';
import { toleratesOverlappingChannels } from '../transport/server-hello.js';
import { openSocket } from './open-socket.js';
import type { ConnectContext } from './retry-connect.js';
import { PENALTY_MS } from './server-penalties.js';

/**
 * Opens a socket to an endpoint, verifies its host key and logs in. It remembers the host keys and
 * credentials that were rejected, so each attempt continues where the previous one stopped.
 */
export class SshConnector {
  readonly #authSequence: AuthSequence;
  readonly #hostKeySearch: HostKeySearch;

  constructor(private readonly context: ConnectContext) {
    const { endpoint, verifier, prompts } = context;
    this.#authSequence = new AuthSequence(endpoint, context);
    this.#hostKeySearch = new HostKeySearch(endpoint, verifier, prompts);
  }

  /** Makes one connection attempt, on a new socket. */
  async connect(gateway: SshSession | undefined, signal: AbortSignal): Promise<SshSession> {
    const { endpoint, verifier, penalties, keepaliveMs, forwardAgent, log } = this.context;
    const route = gateway?.name ?? (endpoint.config?.proxyCommand && 'its ProxyCommand');
    log(
      'debug',
      `connecting to ${endpoint.user}@${formatEndpointAddress(endpoint)}${route ? ` through ${route}` : ''}`,
    );
    const algorithms = algorithmsFor(endpoint);
    algorithms.HostKeyAlgorithms = this.#hostKeySearch.orderAlgorithms(algorithms.HostKeyAlgorithms);

    const attempt = new ConnectAttempt<SshSession>(
      endpoint,
      await openSocket(endpoint, gateway, signal),
      algorithms,
    );
    const { client } = attempt;
    const authenticator = new Authenticator(attempt, this.#authSequence, endpoint.user);
    const agent = forwardAgent && endpoint.role === 'host' ? agentSocketPath(endpoint) : undefined;
    const banner = new LoginBanner(log.bind(undefined, 'info'));
    let hostKey: Buffer | undefined;

    const hostVerifier = (key: Buffer): boolean => {
      // A long connection repeats the key exchange. The host key must stay the same.
      if (hostKey) return hostKey.equals(key);
      const offered = Buffer.from(key);
      const plainKey = plainKeyOf(offered);
      log(
        'debug',
        `the host key is ${describePublicKey(plainKey)}${plainKey === offered ? '' : ', with a certificate'}`,
      );
      const rejection = this.#hostKeySearch.check(offered, attempt.commonHostKeyAlgorithms);
      if (rejection) attempt.fail(rejection);
      else hostKey = offered;
      return !rejection;
    };
    client.once('handshake', () => {
      attempt.interruptionError = (disconnectReason) => this.#authInterruptedError(disconnectReason);
      if (hostKey && verifier.recordIfNew(endpoint, hostKey))
        log('info', `recorded the new host key ${describePublicKey(plainKeyOf(hostKey))}`);
    });
    client.on('banner', (text) => {
      if (attempt.isPending) banner.add(text);
    });
    client.on('change password', () => {
      attempt.fail(
        new ConnectAttemptError(
          `the password of ${endpoint.user} has expired.\nLog in with ssh and change it.`,
          false,
        ),
      );
    });
    client.once('ready', () => {
      if (!attempt.isPending) return;
      this.#authSequence.recordSuccess();
      log('debug', `logged in as ${endpoint.user}`);
      const mayOverlap = toleratesOverlappingChannels(attempt.serverHello);
      attempt.succeed(
        new SshSession(endpoint.name, client, attempt.socket, gateway, keepaliveMs, mayOverlap),
      );
    });

    attempt.start({ ...(agent && { agent }), hostVerifier, authHandler: authenticator.handler }, signal);
    authenticator.installSigner();
    pipelineFirstAuthRequest(client);
    if (agent) forwardAgentToSessions(client);
    try {
      return await attempt.result;
    } catch (error) {
      penalties.charge(
        attempt.serverHello.versionLine,
        hostKey ? PENALTY_MS.failedLogin : PENALTY_MS.noLogin,
      );
      if (!(error instanceof ConnectAttemptError)) throw error;
      throw new ConnectAttemptError(banner.appendTo(error.message), error.retryable, error.retryHint);
    } finally {
      banner.close();
    }
  }

  /** Builds the error for a disconnect during authentication, or for a timeout if no reason is given. */
  #authInterruptedError(disconnectReason: string | undefined): ConnectAttemptError {
    if (disconnectReason !== undefined)
      return new ConnectAttemptError(
        `${disconnectReason}, and ${this.#authSequence.failureMessage()}`,
        false,
        {
          recover: () => this.#authSequence.recoverFromDisconnect(),
        },
      );
    return new ConnectAttemptError(
      `the login as ${this.context.endpoint.user} got no answer in time.\nRaise connect-timeout, or read the server's log.`,
      false,
    );
  }
}
