import { getHashes } from 'node:crypto';
import type { HashAlgorithm } from '../../local/hashes.js';

// BLAKE2 takes about half the time of SHA-256 on a processor that has no instructions for the latter.
const SHA256_HASHERS = ['sha256sum', "'shasum -a 256'", "'sha256 -r'", "'openssl dgst -sha256 -r'"];
const BLAKE2_HASHERS = getHashes().includes('blake2b512') ? ['b2sum'] : [];

/** Sets `$hasher` to the host's fastest command that prints hashes and names, or to nothing if it has none. */
export const CHOOSE_HASHER = `for hasher in ${[...BLAKE2_HASHERS, ...SHA256_HASHERS].join(' ')} ''; do
  if command -v "\${hasher%% *}" >/dev/null; then break; fi
done`;

export function algorithmOfHasher(hasher: string): HashAlgorithm {
  return hasher === 'b2sum' ? 'blake2b512' : 'sha256';
}
