import type { Entry } from './entry.js';

/** Says whether an entry itself is left out. What is inside such a directory is for the caller to skip. */
export type Exclusion = (entry: Pick<Entry, 'path' | 'kind'>) => boolean;

/** As in .gitignore: a bare name counts at any depth, a path from the top, and a final slash means a directory. */
export async function exclusionOf(patterns: readonly string[]): Promise<Exclusion> {
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const rules = patterns.map((pattern) => {
    const bare = pattern.replace(/\/+$/, '');
    const glob = bare.includes('/') ? bare.replace(/^\.?\/+/, '') : `**/${bare}`;
    return { onlyDirectories: bare !== pattern, matches: picomatch(glob, { dot: true, flags: 's' }) };
  });
  return ({ path, kind }) =>
    rules.some(({ onlyDirectories, matches }) => (kind === 'directory' || !onlyDirectories) && matches(path));
}
