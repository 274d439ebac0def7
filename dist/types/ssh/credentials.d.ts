import type { Endpoint } from './endpoint.js';
import type { Keyring } from './keyring.js';
import type { Identity, LockedKey } from './keys/identity.js';
import type { Questions } from './questions.js';
/** One thing to log in with. `id` tells it from the others. */
export type Credential = {
    id: string;
    key: Identity | LockedKey;
} | {
    id: 'password';
    password: string;
} | {
    id: 'password';
    ask: () => Promise<string>;
};
export interface CredentialSources {
    keyring: Keyring;
    questions: Questions | undefined;
}
/**
 * The endpoint's credentials in the order to try them, each read only when its turn comes. What was given
 * comes before what is merely at hand, which could use up the server's attempts.
 */
export declare function credentialsOf(endpoint: Endpoint, { keyring, questions }: CredentialSources, onProblem: (sentence: string) => void): AsyncGenerator<Credential, undefined>;
