import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TransferContext } from '../context.js';
import type { LocalEntry } from '../entry.js';
import { unreadableAnswerError, type Exchange } from './exchange.js';

const FILES_PER_YIELD = 100;

/** Hashes local files while the host works, reads its hash for each, and returns the files that are equal. */
export async function findEqualFiles(
  { shared, host }: TransferContext,
  exchange: Exchange,
  files: readonly LocalEntry[],
): Promise<Set<LocalEntry>> {
  const hashes = shared.hashes[(await exchange.programs()).algorithm];
  const answering = exchange.readAnswer();
  let answer: string[] | undefined;
  answering.then(
    (lines) => (answer = lines),
    () => (answer = []),
  );
  const ours: (string | undefined)[] = [];
  for (const [index, file] of files.entries()) {
    if (index % FILES_PER_YIELD === 0) await nextTurn();
    host.cancelSignal.throwIfAborted();
    // There is no need to hash a file that the host is known to lack.
    const hash = answer && !answer[index] ? undefined : hashes.of(file);
    ours.push(hash instanceof Promise ? await hash : hash);
  }
  const theirs = await answering;
  if (theirs.length !== files.length) throw unreadableAnswerError();
  return new Set(files.filter((_, index) => ours[index] === theirs[index]));
}
