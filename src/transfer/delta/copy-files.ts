// Reuses whole files. The host copies them from the older directory into the staged tree, and hashes the
// copies. Nothing about the older directory is trusted or recorded: a copy stays only if its own hash is right,
// and any other is overwritten by the file that is then sent.
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { groupBy } from '../../maps.js';
import { quote } from '../../shell/quote.js';
import type { TransferContext } from '../context.js';
import type { LocalEntry } from '../entry.js';
import { HASH_DIGITS } from '../local/hashes.js';
import { GZIP } from '../tar/codecs.js';
import { blocksToStream, toBlocks } from '../tar/compress.js';
import { TarArchive } from '../tar/pack.js';
import { sizeFilter } from '../transports/shell/size-filter.js';
import { STAGED_TREE } from '../transports/shell/tree-script.js';
import { extraFile, isPlainPath, unreadableAnswerError, WORK_DIRECTORY, type Exchange } from './exchange.js';

const FILES_PER_YIELD = 100;

const CHUNK_BYTES = 1024 * 1024;
// Creating a file costs the host about as much as copying this many bytes.
const FILE_COST_BYTES = 16 * 1024;
// From this total cost on, the host copies the files in two lanes, which run in parallel.
const MIN_PARALLEL_BYTES = 32 * 1024 * 1024;

// `copy LIST MODE` copies with tar, which creates files exactly as it does for a full upload. Only GNU tar
// can set the mode. With another tar, a file is reused only if it already has that mode, and only if tar has
// not made the copy a hard link. `find` selects regular files, both before the copy and after it.
const copyFunction = (untar: string, sizes: string): string => `version=$(tar --version 2>&1) || :
copy() {
  list=${WORK_DIRECTORY}/$1; export older hasher only="-perm $2" flags= blocking= COPYFILE_DISABLE=1
  case $version in
    *'GNU tar'*) only= blocking='-b 128' flags="--no-recursion --hard-dereference --mode=$2";;
    *bsdtar*) flags='--no-recursion --format gnutar';;
  esac
  tr '\\n' '\\000' <$list | (cd "$older" && xargs -0 sh -c 'find "$@" -prune -type f $only ${sizes} -print0' sh) >$list.found || :
  { [ ! -s $list.found ] || xargs -0 sh -c '
    (cd "$older" && tar -cf - $blocking $flags "$@") | (cd ${STAGED_TREE} && ${untar} $blocking) || exit 255
    cd ${STAGED_TREE} && find "$@" -prune -type f $only -links 1 -exec $hasher {} + || :' sh <$list.found
  } >$list.sums
} 2>/dev/null`;

// Prints a line for each listed file, in order: its copy's hash, or nothing. Fails if tar made anything else.
const PRINT_HASHES = `awk 'FILENAME ~ /sums$/ { hash[substr($0, index($0, "./"))] = substr($0, 1, ${HASH_DIGITS}); next }
  FILENAME !~ /staged$/ { listed[$0] = 1; print hash[$0]; next }
  !($0 in listed) { exit 1 }'`;

/** Files with one mode, which the host copies with one command. */
interface Batch {
  name: string;
  mode: number;
  files: LocalEntry[];
}

export interface CopyStep {
  /** The script's step that makes the directories, and copies and hashes the files. */
  step: string;
  /** Does the client's side of the step. Returns the files that the staged tree now has. */
  run: (exchange: Exchange) => Promise<Set<LocalEntry>>;
}

export function createCopyStep(
  context: TransferContext,
  entries: readonly LocalEntry[],
  older: string,
  untar: string,
): CopyStep {
  const lanes = splitIntoLanes(entries).map(toBatches);
  const batches = lanes.flat();
  const files = batches.flatMap((batch) => batch.files);
  const buildRequest = (): Promise<Buffer> => {
    const lists = batches.map(({ name, files }) =>
      extraFile(`${WORK_DIRECTORY}/${name}`, files.map(({ path }) => `./${path}\n`).join('')),
    );
    const directories = entries.filter(({ kind }) => kind === 'directory');
    const archive = new TarArchive(directories, STAGED_TREE, `${WORK_DIRECTORY}/end`, lists);
    return buffer(blocksToStream(toBlocks(archive.chunks(CHUNK_BYTES), GZIP), () => undefined));
  };
  const [first, second] = lanes.map((lane) =>
    [':', ...lane.map(({ name, mode }) => `copy ${name} ${mode.toString(8)}`)].join(' && '),
  );
  const paths = (suffix: string): string =>
    batches.map(({ name }) => `${WORK_DIRECTORY}/${name}${suffix}`).join(' ');
  const step = `older=${quote(older)}
${copyFunction(untar, sizeFilter(entries))}
read -r length && head -c $length | gzip -dc | ${untar} && [ -f ${WORK_DIRECTORY}/end ] || exit
{ ${second ?? ''}; } & failed=
${first ?? ''} || failed=yes
wait $! && [ -z "$failed" ] && (cd ${STAGED_TREE} && find . ! -type d) >${WORK_DIRECTORY}/staged || exit
${PRINT_HASHES} ${paths('.sums')} ${paths('')} ${WORK_DIRECTORY}/staged >${WORK_DIRECTORY}/hashes || exit
answer <${WORK_DIRECTORY}/hashes || exit`;
  return {
    step,
    run: async (exchange) => {
      // The script goes out first, so that the host starts it while the request is built.
      await nextTurn();
      const request = await buildRequest();
      exchange.send(`${request.length}\n`);
      exchange.send(request);
      return findEqualFiles(context, exchange, files);
    },
  };
}

/** Setuid, setgid and sticky files are never copied, and nor are those with unusual names. */
function splitIntoLanes(entries: readonly LocalEntry[]): [LocalEntry[], LocalEntry[]] {
  const files = entries.filter(
    ({ kind, mode, path }) => kind === 'file' && mode <= 0o777 && isPlainPath(path),
  );
  const totalCost = files.reduce((sum, { size }) => sum + size + FILE_COST_BYTES, 0);
  if (totalCost < MIN_PARALLEL_BYTES) return [files, []];
  let cost = 0;
  const end = 1 + files.findIndex(({ size }) => (cost += size + FILE_COST_BYTES) >= totalCost / 2);
  return [files.slice(0, end), files.slice(end)];
}

function toBatches(files: readonly LocalEntry[], lane: number): Batch[] {
  const byMode = groupBy(files, ({ mode }) => `list-${lane}-${mode}`);
  return Array.from(byMode, ([name, same]) => ({ name, mode: same[0].mode, files: same }));
}

/** Hashes local files while the host works, reads its hash for each, and returns the files that are equal. */
async function findEqualFiles(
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
    ours.push(answer && !answer[index] ? undefined : await hashes.of(file));
  }
  const theirs = await answering;
  if (theirs.length !== files.length) throw unreadableAnswerError();
  return new Set(files.filter((_, index) => ours[index] === theirs[index]));
}
