import picomatch from 'picomatch';
import type { TreeEntry } from './entry.js';

/** Tests whether an entry itself is excluded. The caller must skip the contents of an excluded directory. */
export type ExcludeMatcher = (entry: Pick<TreeEntry, 'path' | 'kind'>) => boolean;

/**
 * Escapes literal parentheses. picomatch would read those in `report (1)` or `app/(shop)` as a group, and the
 * name would not match. `@(a)` and `(a|b)` keep their glob meaning.
 */
export function escapeLiteralParentheses(glob: string): string {
  return glob.replace(/(?<![?*+@!\\])\(([^()|]*)(?<!\\)\)/g, String.raw`\($1\)`);
}

/**
 * Compiles patterns with the rules of .gitignore: a bare name matches at any depth, a path matches from the
 * root, and a trailing slash matches only directories.
 */
export function compileExcludes(patterns: readonly string[]): ExcludeMatcher {
  const rules = patterns.map((pattern) => {
    const bare = pattern.replace(/\/+$/, '');
    const glob = bare.includes('/') ? bare.replace(/^\.?\/+/, '') : `**/${bare}`;
    return {
      onlyDirectories: bare !== pattern,
      matches: picomatch(escapeLiteralParentheses(glob), { dot: true, flags: 's' }),
    };
  });
  return ({ path, kind }) =>
    rules.some(({ onlyDirectories, matches }) => (kind === 'directory' || !onlyDirectories) && matches(path));
}
