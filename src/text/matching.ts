import { distance } from 'fastest-levenshtein';

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/**
 * Converts a wildcard pattern to a regular expression. `*` matches any text, and `?` matches one character.
 */
export function wildcardToRegExp(pattern: string): RegExp {
  return new RegExp(
    `^${escapeRegExp(pattern.replace(/\*+/g, '*')).replaceAll('\\*', '.*').replaceAll('\\?', '.')}$`,
  );
}

/** Matches as OpenSSH's lists do: some wildcard pattern must match, and none that starts with `!`. */
export function patternListMatcher(patterns: readonly string[]): (text: string) => boolean {
  const rules = patterns.map((pattern) => ({ pattern, regex: wildcardToRegExp(pattern.replace(/^!/, '')) }));
  return (text) => {
    const matching = rules.filter(({ regex }) => regex.test(text));
    return matching.length > 0 && !matching.some(({ pattern }) => pattern.startsWith('!'));
  };
}

/**
 * Returns ` Did you mean "name"?`, with a leading space, for the closest name. Returns an empty string if no
 * name is close.
 */
export function didYouMean(typed: string, names: Iterable<string>): string {
  let nearest: string | undefined;
  let fewestEdits = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const name of names) {
    const [lowerTyped, lowerName] = [typed.toLowerCase(), name.toLowerCase()];
    // An abbreviation, such as "prod" for "production", ranks below a single typo and above two.
    const isPrefix = typed.length >= 3 && lowerName.startsWith(lowerTyped);
    const edits = name.endsWith(`.${typed}`)
      ? 1
      : Math.min(distance(lowerTyped, lowerName), isPrefix ? 1.5 : Infinity);
    if (edits < fewestEdits) [nearest, fewestEdits] = [name, edits];
  }
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
