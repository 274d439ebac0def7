import { distance } from 'fastest-levenshtein';

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** `*` stands for any run of characters and `?` for one. */
export function wildcard(pattern: string): RegExp {
  return new RegExp(`^${escapeRegExp(pattern).replaceAll('\\*', '.*').replaceAll('\\?', '.')}$`);
}

/** A sentence, with a space before it, that offers the nearest name; or nothing when none is near. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  let nearest: string | undefined;
  let fewestEdits = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const name of names) {
    const edits = name.endsWith(`.${typed}`) ? 1 : distance(typed.toLowerCase(), name.toLowerCase());
    if (edits < fewestEdits) [nearest, fewestEdits] = [name, edits];
  }
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
