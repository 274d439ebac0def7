import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { UsageError } from '../../errors/usage-error.js';
import { resolveLocalPath } from '../../fs/local-paths.js';
import type { LocalEntry } from '../entry.js';
import { compileExcludes } from '../exclude.js';
import { withLocalFileErrors } from '../transfer-error.js';
import { createGlobMatcher, expandGlob, isGlob } from './glob.js';
import { hiddenWarning, mergeWarning } from './source-warnings.js';
import { toLocalEntry, walkLocalTree } from './walk.js';

/** The local files that a list of paths and globs expands to. */
export interface UploadSource {
  /** The named file or directory, if exactly one was named. */
  top: LocalEntry | undefined;
  /** The entries to create in the destination. Each directory comes right before its contents. */
  entries: LocalEntry[];
  /** What the user may not expect of these sources. */
  warnings?: string[];
}

/** A path does not exist, or a glob matches nothing. */
export class MissingSourceError extends UsageError {}

const ENTRIES_PER_YIELD = 500;

/**
 * Expands local paths and globs. A pattern that starts with `!` excludes its matches. A path that exists is
 * never treated as a pattern.
 */
export async function findSources(
  patterns: readonly string[],
  exclude: readonly string[],
): Promise<UploadSource> {
  const named = patterns.map((pattern) => ({ pattern, top: statSource(pattern) }));
  const negated = named.filter(({ pattern, top }) => !top && pattern.startsWith('!'));
  const wanted = named.filter((one) => !negated.includes(one));
  if (wanted.length === 0)
    throw new UsageError('There is nothing to upload. Name a file, a directory or a glob.');
  const negations = negated.map(({ pattern }) => ({ pattern, matches: createGlobMatcher(pattern.slice(1)) }));
  const unusedNegations = new Set(negations);
  const isNegated = (entry: LocalEntry): boolean => {
    const matching = negations.filter(({ matches }) => matches(entry));
    for (const negation of matching) unusedNegations.delete(negation);
    return matching.length > 0;
  };
  const isExcluded = compileExcludes(exclude);
  const shouldSkip = (entry: LocalEntry): boolean => isExcluded(entry) || isNegated(entry);

  const entries: LocalEntry[] = [];
  const byPath = new Map<string, LocalEntry>();
  const hidden: LocalEntry[] = [];
  const merged = new Set<string>();
  let count = 0;
  for (const { pattern, top } of wanted) {
    if (!top && !isGlob(pattern)) throw missingSourceError(`There is no "${pattern}"`);
    const before = count;
    const found = top
      ? listEntries(top, shouldSkip)
      : expandGlob(pattern, shouldSkip, (entry) => hidden.push(entry));
    for (const entry of found) {
      // One source cannot give a path twice.
      if (wanted.length === 1 || isNewEntry(byPath, merged, entry)) entries.push(entry);
      if (++count % ENTRIES_PER_YIELD === 0) await nextTurn();
    }
    if (!top && count === before) throw missingSourceError(`Nothing matches "${pattern}"`);
  }
  for (const { pattern } of unusedNegations) checkUnusedNegation(pattern, entries);
  // The slash must sort before every other character, to keep a directory's contents together.
  const order = ({ path }: LocalEntry): string => path.replaceAll('/', '\0');
  if (wanted.length > 1) entries.sort((a, b) => (order(a) < order(b) ? -1 : 1));
  const directories = wanted.filter(({ top }) => top?.kind === 'directory').map(({ pattern }) => pattern);
  const warnings = [...hiddenWarning(hidden, entries), ...mergeWarning(directories, merged)];
  return { top: wanted.length === 1 ? wanted[0]?.top : undefined, entries, warnings };
}

function missingSourceError(problem: string): MissingSourceError {
  return new MissingSourceError(
    `${problem} in ${process.cwd()}. Check the path, and that it is checked out or built before the upload.`,
  );
}

/**
 * Throws if a negation matched nothing but was probably meant to. For example, `dist` with `!.env` does not
 * exclude `dist/.env`, which may hold secrets.
 */
function checkUnusedNegation(negation: string, entries: readonly LocalEntry[]): void {
  const matchesAsExclude = compileExcludes([negation.slice(1)].filter(Boolean));
  const missed = entries.find((entry) => matchesAsExclude(entry) && entry.source !== resolve(entry.path));
  if (!missed) return;
  throw new UsageError(
    `"${negation}" starts at the working directory, so ${missed.source} would still be uploaded. ` +
      `Write its whole path, or "!**/${negation.replace(/^!(?:\.?\/)?/, '')}" for any depth.`,
  );
}

function statSource(pattern: string): LocalEntry | undefined {
  const source = resolveLocalPath(pattern);
  const stats = withLocalFileErrors('read', source, () => {
    try {
      return statSync(source, { throwIfNoEntry: false });
    } catch (error) {
      // A glob may be too long to be a valid file name.
      if (['ENOTDIR', 'ENAMETOOLONG'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw error;
    }
  });
  const top = stats && toLocalEntry(source, '', stats);
  if (top?.kind !== 'other') return top;
  throw new UsageError(
    `"${pattern}" is neither a file nor a directory. To upload what it gives, pass a stream.`,
  );
}

function listEntries(top: LocalEntry, shouldSkip: (entry: LocalEntry) => boolean): Iterable<LocalEntry> {
  if (top.kind === 'directory') return walkLocalTree(top, (entry) => !shouldSkip(entry));
  return [{ ...top, path: basename(top.source) }].filter((file) => !shouldSkip(file));
}

/** Adds the entry to `byPath` if its path is new. Throws if another source has a file at that path. */
function isNewEntry(byPath: Map<string, LocalEntry>, merged: Set<string>, entry: LocalEntry): boolean {
  const other = byPath.get(entry.path);
  if (!other) byPath.set(entry.path, entry);
  else if (other.source === entry.source) return false;
  else if (other.kind === 'directory' && entry.kind === 'directory') merged.add(entry.path);
  else {
    throw new UsageError(
      `Both ${other.source} and ${entry.source} would land at ${entry.path}. Upload them to different places.`,
    );
  }
  return !other;
}
