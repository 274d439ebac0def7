import { statSync } from 'node:fs';
import picomatch from 'picomatch';
import { resolveLocalPath } from '../../fs/local-paths.js';
import { parentPath, type LocalEntry } from '../entry.js';
import { escapeLiteralParentheses } from '../exclude.js';
import { toLocalEntry, walkLocalTree, withForwardSlashes } from './walk.js';

export function isGlob(text: string): boolean {
  return splitGlob(text).glob !== '';
}

/**
 * Returns a test for a pattern that is relative to the working directory. A trailing slash matches only
 * directories.
 */
export function createGlobMatcher(pattern: string): (entry: LocalEntry) => boolean {
  const { base, glob } = splitGlob(pattern);
  const start = withForwardSlashes(resolveLocalPath(base));
  if (glob === '') return ({ source }) => withForwardSlashes(source) === start;
  const bare = glob.replace(/\/+$/, '');
  const matches = picomatch(bare, { dot: true });
  return ({ source, kind }) => {
    const path = withForwardSlashes(source);
    const isWanted = kind === 'directory' || bare === glob;
    return isWanted && path.startsWith(`${start}/`) && matches(path.slice(start.length + 1));
  };
}

/**
 * Yields a glob's matches, their parent directories, and all contents of each matching directory. Paths are
 * relative to the glob's fixed prefix. A glob library cannot do this: they either follow symlinks or drop
 * them. `onHidden` gets each entry that is left out only because a name starts with a dot.
 */
export function* expandGlob(
  pattern: string,
  isExcluded: (entry: LocalEntry) => boolean,
  onHidden: (entry: LocalEntry) => void,
): Generator<LocalEntry> {
  const { base, glob } = splitGlob(pattern);
  const start = resolveLocalPath(base);
  const stats = statSync(start, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return;
  const bare = glob.replace(/\/+$/, '');
  const matches = picomatch(bare);
  const matchesWithDots = picomatch(bare, { dot: true });
  const mayLeadToMatch = createPrefixMatcher(bare);
  const included = new Set<string>();
  const shouldVisit = (entry: LocalEntry): boolean => {
    if (isExcluded(entry)) return false;
    const isDirectory = entry.kind === 'directory';
    const mayMatch = isDirectory || bare === glob;
    if ((mayMatch && matches(entry.path)) || included.has(parentPath(entry.path))) included.add(entry.path);
    else if (mayMatch && matchesWithDots(entry.path)) onHidden(entry);
    return included.has(entry.path) || (isDirectory && mayLeadToMatch(entry.path));
  };
  let pendingAncestors: LocalEntry[] = [];
  for (const entry of walkLocalTree(toLocalEntry(start, '', stats), shouldVisit)) {
    pendingAncestors = pendingAncestors.filter(({ path }) => entry.path.startsWith(`${path}/`));
    pendingAncestors.push(entry);
    if (included.has(entry.path)) yield* pendingAncestors.splice(0);
  }
}

/** Splits a pattern into its fixed prefix, as a path, and the remaining glob. */
function splitGlob(pattern: string): { base: string; glob: string } {
  const { base, glob } = picomatch.scan(escapeLiteralParentheses(withForwardSlashes(pattern)));
  return { base: base.replace(/\\(.)/gs, '$1'), glob };
}

/** Returns a test of whether a directory can contain matches, so that the walk can skip the others. */
function createPrefixMatcher(glob: string): (path: string) => boolean {
  if (/[{(][^})]*\//.test(glob)) return () => true;
  const parts = glob.split(/\/+/);
  const globstarIndex = parts.findIndex((part) => part.includes('**'));
  const tests = parts.slice(0, globstarIndex < 0 ? -1 : globstarIndex).map((part) => picomatch(part));
  return (path) => path.split('/').every((name, depth) => tests[depth]?.(name) ?? globstarIndex >= 0);
}
