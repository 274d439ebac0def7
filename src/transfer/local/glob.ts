import { statSync } from 'node:fs';
import picomatch from 'picomatch';
import { localPath } from '../../text/files.js';
import { parentPath, type LocalEntry } from '../entry.js';
import { entryOf, walk } from './walk.js';

export function isGlob(text: string): boolean {
  return picomatch.scan(withSlashes(text)).isGlob;
}

/** Tests a local path against patterns that are written from the working directory. */
export function matcherOf(patterns: readonly string[]): (source: string) => boolean {
  const rules = patterns.map((pattern) => {
    const { base, glob } = picomatch.scan(withSlashes(pattern), { unescape: true });
    const matches = glob === '' ? undefined : picomatch(glob, { dot: true });
    return { start: withSlashes(localPath(base)), matches };
  });
  return (source) => {
    const path = withSlashes(source);
    return rules.some(({ start, matches }) =>
      matches ? path.startsWith(`${start}/`) && matches(path.slice(start.length + 1)) : path === start,
    );
  };
}

/**
 * Gives a glob's matches with their paths below its fixed part, the directories that lead to them, and the
 * whole of each directory that matches. Glob libraries either follow symlinks or drop them.
 */
export function* expand(pattern: string, isLeftOut: (entry: LocalEntry) => boolean): Generator<LocalEntry> {
  const { base, glob } = picomatch.scan(withSlashes(pattern), { unescape: true });
  const start = localPath(base);
  const stats = statSync(start, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return;
  const bare = glob.replace(/\/+$/, '');
  const matches = picomatch(bare);
  const mayLeadToMatch = prefixTest(bare);
  const taken = new Set<string>();
  const enters = (entry: LocalEntry): boolean => {
    if (isLeftOut(entry)) return false;
    const isDirectory = entry.kind === 'directory';
    const isMatch = matches(entry.path) && (isDirectory || bare === glob);
    if (isMatch || taken.has(parentPath(entry.path))) taken.add(entry.path);
    return taken.has(entry.path) || (isDirectory && mayLeadToMatch(entry.path));
  };
  let above: LocalEntry[] = [];
  for (const entry of walk(entryOf(start, '', stats), enters)) {
    above = above.filter(({ path }) => entry.path.startsWith(`${path}/`));
    above.push(entry);
    if (taken.has(entry.path)) yield* above.splice(0);
  }
}

function prefixTest(glob: string): (path: string) => boolean {
  if (/[{(][^})]*\//.test(glob)) return () => true;
  const parts = glob.split(/\/+/);
  const open = parts.findIndex((part) => part.includes('**'));
  const tests = parts.slice(0, open < 0 ? -1 : open).map((part) => picomatch(part));
  return (path) => path.split('/').every((name, depth) => tests[depth]?.(name) ?? open >= 0);
}

function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}
