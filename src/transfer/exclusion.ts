import type { Entry } from './entry.js';

/** Says whether an entry itself is left out. What is inside such a directory is for the caller to skip. */
export type Exclusion = (entry: Pick<Entry, 'path' | 'kind'>) => boolean;

/** picomatch would read `report (1)` or `app/(shop)` as a group, and so miss the name. `@(a)` and `(a|b)` stay. */
export function withPlainParentheses(glob: string): string {
  return glob.replace(/(?<![?*+@!\\])\(([^()|]*)(?<!\\)\)/g, String.raw`\($1\)`);
}

/** As in .gitignore: a bare name counts at any depth, a path from the top, and a final slash means a directory. */
export async function exclusionOf(patterns: readonly string[]): Promise<Exclusion> {
  if (patterns.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const rules = patterns.map((pattern) => {
    const bare = pattern.replace(/\/+$/, '');
    const glob = bare.includes('/') ? bare.replace(/^\.?\/+/, '') : `**/${bare}`;
    return {
      onlyDirectories: bare !== pattern,
      matches: picomatch(withPlainParentheses(glob), { dot: true, flags: 's' }),
    };
  });
  return ({ path, kind }) =>
    rules.some(({ onlyDirectories, matches }) => (kind === 'directory' || !onlyDirectories) && matches(path));
}
