import { setImmediate as nextTurn } from 'node:timers/promises';
import { lastName, parentPath, TEMPORARY_PREFIX, type Entry, type LocalEntry } from './entry.js';
import type { Exclusion } from './exclusion.js';
import { sha256Of } from './local/read-file.js';
import { shown, TransferError } from './transfer-error.js';
import type { Job, Survey, TreeChange } from './transport.js';

const FILES_PER_TURN = 200;

/** The part of `whole` that the host lacks. Nothing, if it has all of it. */
export async function difference(
  job: Job,
  whole: TreeChange,
  survey: Survey,
  remove: Entry[],
): Promise<TreeChange | undefined> {
  const { preserve } = whole;
  const present = new Set(survey.entries.has('') ? [''] : []);
  const needed = new Set<string>();
  const drifted: Entry[] = [];
  const hasDrifted = ({ path, mode, mtime }: Entry): boolean => {
    const theirs = survey.entries.get(path);
    return theirs?.mode !== mode || (preserve && theirs.mtime !== mtime);
  };
  for (const [index, entry] of whole.send.entries()) {
    if (index % FILES_PER_TURN === 0) await nextTurn();
    job.host.cancel.throwIfAborted();
    // What was seen through a symlink is not in the tree.
    const theirs = present.has(parentPath(entry.path)) ? survey.entries.get(entry.path) : undefined;
    if (theirs && (await isSame(job, entry, theirs))) {
      present.add(entry.path);
      if (entry.kind === 'file' && hasDrifted(entry)) drifted.push(entry);
    } else {
      for (let path = entry.path; path !== '' && !needed.has(path); path = parentPath(path)) needed.add(path);
    }
  }
  const isCurrent =
    present.has('') && needed.size + remove.length + drifted.length === 0 && !whole.adjust.some(hasDrifted);
  if (isCurrent) return undefined;
  const send = whole.send.filter(({ path }) => needed.has(path));
  return { send, remove, adjust: [...drifted, ...whole.adjust], preserve };
}

/** What the host has and the tree has not, contents first. What is excluded stays, and so do its directories. */
export function surplus(whole: TreeChange, survey: Survey, isExcluded: Exclusion): Entry[] {
  const ours = new Map(whole.send.map(({ path, kind }) => [path, kind]));
  const open = new Set(['']);
  const doomed = new Map<string, Entry>();
  for (const entry of [...survey.entries.values()].sort((a, b) => (a.path < b.path ? -1 : 1))) {
    const { path, kind } = entry;
    if (path === '' || !open.has(parentPath(path))) continue;
    // Another transfer may be at work in the same directory.
    if (isExcluded(entry) || lastName(path).startsWith(TEMPORARY_PREFIX)) {
      for (let above = parentPath(path); above !== ''; above = parentPath(above)) doomed.delete(above);
      continue;
    }
    if (kind === 'directory') open.add(path);
    if (ours.has(path) && (ours.get(path) === 'directory') === (kind === 'directory')) continue;
    if (path.includes('\ufffd'))
      throw new TransferError(
        `the name ${shown(path)} on the host is not UTF-8.\nRemove it there, or exclude it.`,
      );
    doomed.set(path, entry);
  }
  return [...doomed.values()].reverse();
}

async function isSame(
  { shared }: Job,
  ours: LocalEntry,
  theirs: Entry & { sha256?: string | undefined },
): Promise<boolean> {
  if (ours.kind !== theirs.kind) return false;
  if (ours.kind !== 'file') return ours.link === theirs.link;
  if (ours.size !== theirs.size || theirs.sha256 === undefined) return false;
  const hash = shared.hashes.get(ours.stamp) ?? sha256Of(ours);
  shared.hashes.set(ours.stamp, hash);
  return (await hash) === theirs.sha256;
}
