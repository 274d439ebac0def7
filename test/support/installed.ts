import { spawnSync } from 'node:child_process';

/**
 * Declares that a test file needs programs which `npm ci` does not bring, and throws if one is missing.
 * A file that calls this is left out of the quick tests.
 */
export function requirePrograms(...programs: string[]) {
  const missing = programs.filter((name) => spawnSync('sh', ['-c', 'command -v "$0"', name]).status !== 0);
  if (missing.length > 0) throw new Error(`These tests need ${missing.join(' and ')}. Run .ci/install.`);
}
