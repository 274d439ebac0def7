import ssh2, { type ParsedKey } from 'ssh2';
import { nameOfKey, type Identity } from './identity.js';

// Well within the default connect-timeout, which leaves time for the key files.
const LONGEST_SILENCE_MS = 10_000;

/** The keys of the agent at `path`. Rejects if it cannot be reached or stays silent, as a stale forwarded one does. */
export function agentIdentities(path: string): Promise<Identity[]> {
  const agent = ssh2.createAgent(path);
  const identity = (publicKey: ParsedKey): Identity => ({
    publicKey,
    name: nameOfKey(publicKey),
    holder: 'agent',
    sign: (data, hash) =>
      new Promise((resolve, reject) => {
        agent.sign(publicKey, data, hash ? { hash } : {}, (error, signature) => {
          if (signature) resolve(signature);
          else reject(error ?? new Error('it gave no signature'));
        });
      }),
  });
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, LONGEST_SILENCE_MS, new Error('it gave no answer')).unref();
    agent.getIdentities((error, keys = []) => {
      clearTimeout(timer);
      if (error) reject(error);
      // ssh2 parses a certificate as if it were the key in it, and cannot log in with it.
      else resolve((keys as ParsedKey[]).filter(({ type }) => !type.includes('-cert-')).map(identity));
    });
  });
}
