import type { Endpoint } from './endpoint.js';
import type { Keyring } from './keyring.js';
import type { Identity, LockedKey } from './keys/identity.js';
import type { Questions } from './questions.js';

/** One thing to log in with. `id` tells it from the others. */
export type Credential =
  | { id: string; key: Identity | LockedKey }
  | { id: 'password'; password: string }
  | { id: 'password'; ask: () => Promise<string> };

export interface CredentialSources {
  keyring: Keyring;
  questions: Questions | undefined;
}

/**
 * The endpoint's credentials in the order to try them, each read only when its turn comes. What was given
 * comes before what is merely at hand, which could use up the server's attempts.
 */
export async function* credentialsOf(
  endpoint: Endpoint,
  { keyring, questions }: CredentialSources,
  onProblem: (sentence: string) => void,
): AsyncGenerator<Credential, undefined> {
  const { role, name, user, password } = endpoint;
  for (const source of endpoint.keys)
    for (const key of await keyring.keysOf(source, endpoint)) yield { id: key.name, key };
  if (password !== undefined) yield { id: 'password', password };

  const { keys, problems } = await keyring.keysAtHand(endpoint);
  problems.forEach(onProblem);
  for (const key of keys) yield { id: key.name, key };

  if (password !== undefined || !questions) return;
  // The hosts share an answer, as they share the password setting. A gateway never gets it.
  const [topic, place] = role === 'host' ? [user, 'the hosts'] : [`${user} ${name}`, `the gateway ${name}`];
  const typed = questions.answerTo(`password ${topic}`);
  const ask = (): Promise<string> =>
    questions.secret(`password ${topic}`, `Password of ${user} on ${place}: `);
  if (typed === undefined) yield { id: 'password', ask };
  else if (typed !== '') yield { id: 'password', password: typed };
}
