import { plainKeyOf } from '../certificates/certificate.js';
import { knownHostsLine } from '../host-keys/known-hosts.js';
import { keyTypeOf } from '../public-key.js';
import { algorithmsFor, plainKeyTypeFor } from '../transport/algorithms.js';
import { ConnectAttempt } from '../transport/connect-attempt.js';
import { openSocket } from './open-socket.js';
import { retryConnect, type ConnectContext } from './retry-connect.js';
import { PENALTY_MS } from './server-penalties.js';

/**
 * Returns a known_hosts line for each of the endpoint's host keys. It makes one handshake for each key, and
 * never logs in.
 */
export async function scanHostKeys(context: ConnectContext): Promise<string[]> {
  const name = context.verifier.knownHostsNameOf(context.endpoint);
  const lines: string[] = [];
  let wanted: string[] | undefined;
  do {
    const { key, commonAlgorithms } = await fetchHostKey(context, wanted);
    lines.push(knownHostsLine(name, key));
    wanted = commonAlgorithms.filter((algorithm) => plainKeyTypeFor(algorithm) !== keyTypeOf(key));
  } while (wanted.length > 0);
  return lines;
}

interface ScannedHostKey {
  key: Buffer;
  /** The requested host key algorithms that the server also supports. */
  commonAlgorithms: string[];
}

function fetchHostKey(context: ConnectContext, wanted: string[] | undefined): Promise<ScannedHostKey> {
  const { endpoint } = context;
  return retryConnect(
    context,
    async (gateway, signal) => {
      const algorithms = algorithmsFor(endpoint);
      if (wanted) algorithms.HostKeyAlgorithms = wanted;
      const attempt = new ConnectAttempt<ScannedHostKey>(
        endpoint,
        await openSocket(endpoint, gateway, signal),
        algorithms,
      );
      let key: Buffer = Buffer.alloc(0);
      // The server has proved that it owns the key only when the handshake is complete.
      attempt.client.once('handshake', () => {
        attempt.succeed({ key, commonAlgorithms: attempt.commonHostKeyAlgorithms });
        attempt.closeSocket();
      });
      const hostVerifier = (offered: Buffer): boolean => {
        key = plainKeyOf(Buffer.from(offered));
        return true;
      };
      attempt.start({ hostVerifier, authHandler: [] }, signal);
      return attempt.result.finally(() => {
        context.penalties.charge(attempt.serverHello.versionLine, PENALTY_MS.noLogin);
      });
    },
    'scan',
  );
}
