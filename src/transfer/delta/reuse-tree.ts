import type { CommandResult } from '../../errors/command-error.js';
import { touchTimestamp } from '../../shell/files/file-scripts.js';
import { formatSize, plural } from '../../text/format.js';
import type { TransferCommandRunner, TransferContext } from '../context.js';
import { totalSize, type LocalEntry } from '../entry.js';
import { readFileChunks } from '../local/read-file.js';
import { createArchiveStream } from '../tar/archive-stream.js';
import { TAR_BLOCK_SIZE } from '../tar/header.js';
import { encodeEntryHeader, paddingAfter, type ExtraFile } from '../tar/pack.js';
import {
  batchCommands,
  installTreeScript,
  STAGED_TREE,
  untarCommand,
} from '../transports/shell/tree-script.js';
import type { TreeChange } from '../transports/transport.js';
import { createCopyStep } from './copy-files.js';
import {
  Exchange,
  exchangeScript,
  extraFile,
  FINISH_SCRIPT,
  receiveArchiveStep,
  WORK_DIRECTORY,
} from './exchange.js';
import { DESCRIBE_BLOCKS, findPatches, MIN_PATCH_BYTES, type Patch } from './patch.js';

// A smaller tree is sent, compressed, in less time than the host needs to look for its files.
const MIN_TREE_BYTES = 1024 * 1024;

/** Whether to look for a tree's content in the directory `older`, or in the files that the tree replaces. */
export function isWorthReusing({ send, outdated }: TreeChange, older: string | undefined): boolean {
  if (older !== undefined) return totalSize(send) >= MIN_TREE_BYTES;
  return send.some(({ path, size }) => size >= MIN_PATCH_BYTES && outdated?.has(path));
}

/**
 * Installs a tree like `putTreeViaShell`, but takes what it can from the directory `older` on the host, and
 * from the large files that it replaces. Resolves to undefined if that failed, which has changed nothing.
 */
export async function putTreeWithReuse(
  run: TransferCommandRunner,
  context: TransferContext,
  change: TreeChange,
  destination: string,
  older: string | undefined,
): Promise<CommandResult | undefined> {
  const { host, progress, chunkSize } = context;
  const { send, outdated } = change;
  const untar = untarCommand(change);
  const root = await host.resolvePath(destination);
  const copies = older === undefined ? undefined : createCopyStep(context, send, older, untar);
  const receive = exchangeScript([
    copies?.step ?? '',
    DESCRIBE_BLOCKS,
    receiveArchiveStep(untar),
    `. ./${FINISH_SCRIPT}`,
  ]);
  let summary = '';
  const result = await Exchange.run(
    run,
    host,
    installTreeScript(destination, change, receive),
    async (exchange) => {
      const copied = (await copies?.run(exchange)) ?? new Set<LocalEntry>();
      const requests = send
        .filter((entry) => entry.size >= MIN_PATCH_BYTES && !copied.has(entry))
        .map((entry) => ({
          entry,
          size: entry.size,
          read: readFileChunks.bind(undefined, entry, chunkSize),
          oldPaths: [outdated?.has(entry.path) ? root : older].flatMap((top) =>
            top ? `${top}/${entry.path}` : [],
          ),
        }));
      const found = await findPatches(exchange, requests, host.cancelSignal);
      const patches = new Map([...found].map(([{ entry }, patch]) => [entry, patch]));
      const rest = send.filter(
        (entry) => !copied.has(entry) && !patches.has(entry) && !(copies && entry.kind === 'directory'),
      );
      for (const { path, size } of [...copied, ...patches.keys()])
        progress.startFile(path, size).advance(size);
      summary = describeReuse(send, copied, patches);
      const extras = finishingFiles(change.preserve ? [...copied] : [], patches, untar);
      return createArchiveStream(context, rest, { extras, hostHasZstd: (await exchange.programs()).hasZstd });
    },
  );
  if (result?.ok) host.log('info', `${summary}${older === undefined ? '' : ` from ${older}`}`);
  return result;
}

/**
 * Returns the script that completes the staged tree, and the files that it needs. A patched file goes through
 * tar like any other, between the header and the padding that it would have had in the archive.
 */
function finishingFiles(
  needTimes: readonly LocalEntry[],
  patches: ReadonlyMap<LocalEntry, Patch>,
  untar: string,
): ExtraFile[] {
  const files: ExtraFile[] = [];
  const commands: string[] = [];
  for (const [entry, { extras, verify, print }] of patches) {
    const header = extraFile(
      `${WORK_DIRECTORY}/header-${commands.length}`,
      encodeEntryHeader(entry, STAGED_TREE),
    );
    const padding = `head -c ${paddingAfter(entry.size) + 2 * TAR_BLOCK_SIZE} /dev/zero`;
    files.push(...extras, header);
    commands.push(verify, `{ cat ${header.path} && ${print} && ${padding}; } | ${untar}`);
  }
  const touches = batchCommands(needTimes, ({ mtime }) => `TZ=UTC0 touch -c -m -t ${touchTimestamp(mtime)}`);
  const script = [...commands, `cd ${STAGED_TREE}`, ...touches].map((line) => `${line} || exit\n`).join('');
  return [...files, extraFile(FINISH_SCRIPT, script)];
}

function describeReuse(
  entries: readonly LocalEntry[],
  copied: ReadonlySet<LocalEntry>,
  patches: ReadonlyMap<LocalEntry, Patch>,
): string {
  const whole = entries.filter(({ kind }) => kind === 'file').length - copied.size - patches.size;
  const reusedBytes = [...patches.values()].reduce(
    (sum, patch) => sum + patch.reusedBytes,
    totalSize(copied),
  );
  const count = (files: number, bytes: number): string => {
    const parts = patches.size > 0 ? [`parts of ${plural(patches.size, 'file')}`] : [];
    const names = files > 0 || patches.size === 0 ? [plural(files, 'file'), ...parts] : parts;
    return `${names.join(' and ')} (${formatSize(bytes)})`;
  };
  return `sent ${count(whole, totalSize(entries) - reusedBytes)}, and reused ${count(copied.size, reusedBytes)}`;
}
