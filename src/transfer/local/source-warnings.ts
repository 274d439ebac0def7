import { formatList } from '../../text/format.js';
import type { LocalEntry } from '../entry.js';

/**
 * Warns of hidden files that a glob skipped, unless another source sends them. For a hidden directory, it
 * names only the directory. `.git` is not mentioned, because it is rarely wanted.
 */
export function hiddenWarning(hidden: readonly LocalEntry[], found: readonly LocalEntry[]): string[] {
  const sent = new Set(hidden.length > 0 ? found.map(({ source }) => source) : []);
  const names = hidden
    .filter(({ source }) => !sent.has(source))
    .map(({ path }) => /^(?:.*?\/)??\.[^/]*/s.exec(path)?.[0] ?? path)
    .filter((path) => !/(?:^|\/)\.git$/.test(path));
  if (names.length === 0) return [];
  return [
    `a glob skips names that start with a dot, so these were left out: ${formatList([...new Set(names)])}. To send them, name their folder with no glob. If they should stay out, exclude them.`,
  ];
}

/**
 * Warns if several sources write to one directory. There is no warning for the destination itself if each
 * source ends with a slash. As in rsync, that slash asks for a directory's contents.
 */
export function mergeWarning(directories: readonly string[], merged: ReadonlySet<string>): string[] {
  if (directories.length > 1 && !directories.every((path) => /[/\\]$/.test(path))) {
    return [
      `the contents of ${formatList(directories)} are merged in the destination, and those folders are not made. To keep them apart, upload each to its own path. If the merge is meant, end each with a slash.`,
    ];
  }
  if (merged.size === 0) return [];
  return [
    `several sources write to ${formatList([...merged])}, where their contents are merged. To keep them apart, upload each to its own path.`,
  ];
}
