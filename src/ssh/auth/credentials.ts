import { describeCertificate } from '../certificates/user-certificates.js';
import type { Endpoint } from '../endpoint.js';
import type { LockedKey, SshIdentity } from '../keys/identity.js';
import type { PromptCache } from '../prompt-cache.js';
import { describePublicKey } from '../public-key.js';
import { canSignFor, isWorthSending, withCertificates } from './login-certificates.js';
import type { Keyring } from './keyring.js';

/** A key, a password, or a way to prompt for a password. `id` is unique among an endpoint's credentials. */
export type AuthCredential =
  | { id: string; key: SshIdentity | LockedKey }
  | { id: 'password'; password: string }
  | { id: 'password'; ask: () => Promise<string> };

export interface CredentialSources {
  keyring: Keyring;
  prompts: PromptCache | undefined;
}

/**
 * Yields the endpoint's credentials in the order to try them, and loads each only when it is needed. Explicit
 * keys and passwords come before discovered keys (from the agent or from key files), because those could use
 * up the attempts that the server allows.
 */
export async function* credentialsFor(
  endpoint: Endpoint,
  { keyring, prompts }: CredentialSources,
  onProblem: (message: string) => void,
): AsyncGenerator<AuthCredential, undefined> {
  const { role, name, user, password } = endpoint;
  const certificates = keyring.certificatesFor(endpoint);
  certificates.problems.forEach(onProblem);
  const toCredentials = (keys: (SshIdentity | LockedKey)[]): AuthCredential[] =>
    withCertificates(keys, certificates)
      .filter((key) => isWorthSending(key, onProblem))
      .map((key) => ({ id: key.name, key }));

  const explicitKeys: SshIdentity[] = [];
  for (const source of endpoint.keys) explicitKeys.push(...(await keyring.explicitKeys(source, endpoint)));
  yield* toCredentials(explicitKeys);
  if (password !== undefined) yield { id: 'password', password };

  const { keys, problems } = await keyring.discoverKeys(endpoint);
  problems.forEach(onProblem);
  yield* toCredentials(keys);

  // If only the agent has a certificate's key, the agent signs. IdentitiesOnly does not forbid that.
  const inAgent = (await keyring.agentKeys(endpoint)) ?? [];
  for (const certificate of [...certificates.explicit, ...certificates.discovered]) {
    if ([...explicitKeys, ...keys].some((key) => canSignFor(key, certificate))) continue;
    const signer = inAgent.find((key) => canSignFor(key, certificate));
    if (signer) yield* toCredentials([signer]).filter(({ id }) => id === describePublicKey(certificate.blob));
    else {
      onProblem(
        `The certificate ${describeCertificate(certificate)} is for the key ${describePublicKey(certificate.key)}, which was not given and is not in the agent.`,
      );
    }
  }

  if (password !== undefined || !prompts) return;
  // All hosts share one typed password, as they share the password setting. It is never sent to a gateway.
  const [topic, place] = role === 'host' ? [user, 'the hosts'] : [`${user} ${name}`, `the gateway ${name}`];
  const typed = prompts.cachedSecret(`password ${topic}`);
  const ask = (): Promise<string> => prompts.secret(`password ${topic}`, `Password of ${user} on ${place}: `);
  if (typed === undefined) yield { id: 'password', ask };
  else if (typed !== '') yield { id: 'password', password: typed };
}
