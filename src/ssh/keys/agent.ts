// Talks to an SSH agent. ssh2 only opens the connection, because its own client drops certificates and
// hardware keys.
import ssh2 from 'ssh2';
import { withoutCertificate } from '../certificates/certificate.js';
import type { Endpoint } from '../endpoint.js';
import { describePublicKey, encodeWireStrings, keyTypeOf, readWireStrings } from '../public-key.js';
import type { SshIdentity } from './identity.js';

const WINDOWS_AGENT_PIPE = String.raw`\\.\pipe\openssh-ssh-agent`;

// Much shorter than the default connect-timeout, so that there is still time to try the key files.
const AGENT_TIMEOUT_MS = 10_000;
// The numbers of the agent's requests. The number of a successful answer is one higher.
const REQUEST_IDENTITIES = 11;
const SIGN_REQUEST = 13;
const SIGN_FLAGS: Record<string, number> = { 'rsa-sha2-256': 2, 'rsa-sha2-512': 4 };
const SUPPORTED_TYPE = /^(?:sk-)?(?:ssh-ed25519|ssh-rsa|ssh-dss|ecdsa-sha2-nistp\d+)(?:@openssh\.com)?$/;

/**
 * Lists the keys and certificates in the agent at `path`. Rejects if the agent is unreachable or does not
 * answer, which happens with a stale forwarded agent.
 */
export async function listAgentIdentities(path: string): Promise<SshIdentity[]> {
  const answer = await askAgent(path, REQUEST_IDENTITIES, Buffer.alloc(0), AGENT_TIMEOUT_MS);
  // After the count, each key is followed by its comment.
  return readWireStrings(answer, 4, Infinity)
    .filter(
      (blob, index) => index % 2 === 0 && SUPPORTED_TYPE.test(withoutCertificate(keyTypeOf(blob) ?? '')),
    )
    .map((publicKey) => ({
      publicKey,
      name: describePublicKey(publicKey),
      holder: 'agent',
      sign: (data, algorithm) => signWithAgent(path, publicKey, data, algorithm),
    }));
}

async function signWithAgent(path: string, key: Buffer, data: Buffer, algorithm: string): Promise<Buffer> {
  const flags = Buffer.from([0, 0, 0, SIGN_FLAGS[algorithm] ?? 0]);
  // No time limit, because the agent may wait for the user to confirm, or to touch a hardware key.
  const answer = await askAgent(path, SIGN_REQUEST, Buffer.concat([encodeWireStrings(key, data), flags]));
  const [signature] = readWireStrings(answer, 0, 1);
  if (!signature) throw new Error('it gave no signature');
  return signature;
}

/** Sends one request on a new connection, and returns the body of the answer. */
function askAgent(path: string, type: number, body: Buffer, timeoutMs?: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const onNoAnswer = (): void => {
      reject(new Error('it gave no answer'));
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(onNoAnswer, timeoutMs).unref();
    ssh2.createAgent(path).getStream?.((error, stream) => {
      if (!stream) {
        reject(error ?? new Error('it cannot be reached'));
        return;
      }
      let received = Buffer.alloc(0);
      stream.on('error', reject).on('close', onNoAnswer);
      stream.on('data', (chunk: Buffer) => {
        received = Buffer.concat([received, chunk]);
        const [answer] = readWireStrings(received, 0, 1);
        if (!answer) return;
        clearTimeout(timer);
        if (answer[0] === type + 1) resolve(answer.subarray(1));
        else reject(new Error('it refused'));
        stream.destroy();
      });
      stream.write(encodeWireStrings(Buffer.concat([Buffer.from([type]), body])));
    });
  });
}

/**
 * Returns the socket path of the endpoint's SSH agent, if it has one. The agent built into Windows sets no
 * environment variable, so its fixed pipe is the default there.
 */
export function agentSocketPath({ config }: Endpoint): string | undefined {
  const path = config?.identityAgent ?? process.env.SSH_AUTH_SOCK;
  if (path === 'none') return undefined;
  if (path) return path;
  return process.platform === 'win32' ? WINDOWS_AGENT_PIPE : undefined;
}
