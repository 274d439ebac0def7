// Sends only the changed parts of a large file. The host cuts its old file into blocks, which are private
// copies that nothing else can change, and describes them. It later joins the blocks that are still in use
// with the parts that were sent, and checks the hash of the result.
import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ReadableContent } from '../entry.js';
import type { ExtraFile } from '../tar/pack.js';
import { extraFile, isPlainPath, unreadableAnswerError, WORK_DIRECTORY, type Exchange } from './exchange.js';
import { BLOCK_HASH_DIGITS, matchBlocks, type HostBlock } from './match-blocks.js';

/** The smallest file to patch. Reuse costs a round trip or two, which a smaller file would not win back. */
export const MIN_PATCH_BYTES = 1024 * 1024;

// If less than this share of a file can be reused, sending the whole file is faster.
const MIN_REUSED_SHARE = 0.1;

/**
 * The script's step that describes old files. It reads one request on each line, until an empty line. At most
 * `limit` bytes are read, because the old file may have been replaced by anything.
 */
export const DESCRIBE_BLOCKS = `describe() {
  [ -f "$old" ] && mkdir ${WORK_DIRECTORY}/$id && cd ${WORK_DIRECTORY}/$id || return
  head -c $limit <"$old" | split -a 4 -b $size || :
  printf '%s\\n' x* | xargs cksum && printf '%s\\n' x* | xargs $hasher | cut -c 1-${BLOCK_HASH_DIGITS}
}
while read -r id size limit old && [ -n "$id" ]; do
  { (describe) 2>/dev/null || :; } | answer || exit
done`;

export interface PatchRequest extends ReadableContent {
  /** The absolute paths on the host where an older version may be. The first that exists is used. */
  oldPaths: readonly string[];
}

export interface Patch {
  reusedBytes: number;
  /** The files to send. */
  extras: ExtraFile[];
  /** Shell code that fails unless `print` gives exactly the new file. */
  verify: string;
  /** Shell code that prints the new file. */
  print: string;
}

/** Does the client's side of `DESCRIBE_BLOCKS`. Returns a patch for each file that is worth one. */
export async function findPatches<File extends PatchRequest>(
  exchange: Exchange,
  files: readonly File[],
  signal: AbortSignal,
): Promise<Map<File, Patch>> {
  const requests = files
    .flatMap((file) => file.oldPaths.filter(isPlainPath).map((path) => ({ file, path })))
    .map((request, id) => ({ ...request, id }));
  const lines = requests.map(
    ({ id, file, path }) => `${id} ${blockSize(file.size)} ${2 * file.size} ${path}\n`,
  );
  exchange.send(`${lines.join('')}\n`);
  const patches = new Map<File, Patch>();
  for (const { id, file } of requests) {
    const directory = `${WORK_DIRECTORY}/${id}`;
    const blocks = parseBlocks(await exchange.readAnswer(), directory, blockSize(file.size));
    if (blocks.length === 0 || patches.has(file)) continue;
    const patch = await createPatch(file, blocks, directory, (await exchange.programs()).algorithm, signal);
    if (patch) patches.set(file, patch);
  }
  return patches;
}

/** Small blocks make the host's answer long, and large ones resend more. The square root balances the two. */
function blockSize(fileSize: number): number {
  return 2 ** Math.ceil(Math.log2(4 * Math.sqrt(fileSize)));
}

/**
 * The first half of the lines is from `cksum`, and the second has the hashes. Without `cksum`, there are
 * none.
 */
function parseBlocks(lines: readonly string[], directory: string, maxSize: number): HostBlock[] {
  const count = Math.floor(lines.length / 2);
  return lines.slice(0, count).map((line, index) => {
    const [, checksum, size, name] = /^(\d{1,10}) (\d{1,10}) (x[a-z]{4})$/.exec(line) ?? [];
    const isRightSize = Number(size) === maxSize || (index === count - 1 && Number(size) < maxSize);
    if (name === undefined || !isRightSize || Number(size) === 0) throw unreadableAnswerError();
    const hash = lines[count + index] ?? '';
    return { path: `${directory}/${name}`, size: Number(size), checksum: Number(checksum), hash };
  });
}

async function createPatch(
  file: PatchRequest,
  blocks: readonly HostBlock[],
  directory: string,
  algorithm: string,
  signal: AbortSignal,
): Promise<Patch | undefined> {
  const parts = await matchBlocks(file, blocks, algorithm, signal);
  const newParts = parts
    .filter(({ block }) => block === undefined)
    .map(({ start, end }) => ({
      path: `${directory}/${start}`,
      size: end - start,
      read: (from: number, to: number) => file.read(start + from, start + to),
    }));
  const reusedBytes = newParts.reduce((rest, { size }) => rest - size, file.size);
  if (reusedBytes < MIN_REUSED_SHARE * file.size) return undefined;
  const hash = createHash(algorithm);
  for (const chunk of file.read(0, file.size)) {
    hash.update(chunk);
    await nextTurn();
    signal.throwIfAborted();
  }
  const digest = hash.digest('hex');
  const list = parts.map(({ start, block }) => `${block ?? `${directory}/${start}`}\n`).join('');
  const print = `xargs cat <${directory}/parts`;
  return {
    reusedBytes,
    extras: [
      ...newParts.map((part) => ({ ...part, cacheKey: digest })),
      extraFile(`${directory}/parts`, list),
    ],
    verify: `case $(${print} | $hasher) in ${digest}*) ;; *) exit 1;; esac`,
    print,
  };
}
