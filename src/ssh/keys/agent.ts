import ssh2, { type ParsedKey } from 'ssh2';
import { nameOfKey, type Identity } from './identity.js';

/** The keys of the agent at `path`. Rejects if it cannot be reached. */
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
    agent.getIdentities((error, keys = []) => {
      if (error) reject(error);
      // ssh2 parses a certificate as if it were the key in it, and cannot log in with it.
      else resolve((keys as ParsedKey[]).filter(({ type }) => !type.includes('-cert-')).map(identity));
    });
  });
}
