import { UsageError } from '../errors/usage-error.js';
import { formatList } from '../text/format.js';
import { diffTree, findExtraneous, listWhileHashing } from './compare.js';
import type { TransferContext } from './context.js';
import { totalSize, type TreeEntry } from './entry.js';
import { compileExcludes } from './exclude.js';
import { MissingSourceError, type UploadSource } from './local/sources.js';
import { fullTreeChange, type ModeOptions } from './local/tree.js';
import { withTransport, type TransportChoice } from './transports/choose-transport.js';
import type { RemoteListing } from './transports/transport.js';

const OTHERS_READ = 0o004;
const GROUP_AND_OTHERS_RW = 0o066;

export interface SyncParams extends ModeOptions {
  via: TransportChoice;
  exclude: readonly string[];
  deletes: boolean;
  allowEmpty: boolean;
}

/** Lists the destination, compares it with the local directory, and transfers only the differences. */
export async function sync(
  context: TransferContext,
  local: string,
  destination: string,
  params: SyncParams,
): Promise<{ sent: string[]; deleted: string[] }> {
  const fullTree = fullTreeChange(context, await findSyncSource(context, local, params), params);
  if (params.deletes && !params.allowEmpty && fullTree.send.every(({ kind }) => kind === 'directory')) {
    throw new UsageError(
      `"${local}" holds no files, so delete would empty ${destination}. Check the build, or pass allowEmpty: true if that is meant.`,
    );
  }
  const isExcluded = compileExcludes(params.exclude);
  const alsoWanted = params.deletes ? (entry: TreeEntry) => !isExcluded(entry) : undefined;
  return withTransport(context, params.via, async (transport) => {
    const listing = await listWhileHashing(context, fullTree.send, (onAlgorithm) =>
      transport.list(destination, fullTree.send, { alsoWanted, onAlgorithm }),
    );
    if (params.deletes) assertSafeToDeleteIn(listing);
    const change = await diffTree(
      context,
      fullTree,
      listing,
      params.deletes ? findExtraneous(fullTree, listing, isExcluded) : [],
    );
    if (!change) return { sent: [], deleted: [] };
    context.progress.reset(totalSize(change.send));
    await transport.putTree(change, destination);
    if (!fullTree.setsModes) warnOfOpenedFiles(context, fullTree.send, listing);
    return {
      sent: change.send.flatMap(({ path, kind }) => (kind === 'directory' ? [] : [path])).sort(),
      deleted: change.remove.map(({ path }) => path).sort(),
    };
  });
}

/** Throws if the destination is `/`, a home directory, or a directory that contains a home directory. */
export function assertSafeToDeleteIn({ realPath, homes }: Pick<RemoteListing, 'realPath' | 'homes'>): void {
  if (realPath === undefined) return;
  if (realPath !== '/' && !homes.some((home) => `${home}/`.startsWith(`${realPath}/`))) return;
  const what = realPath === '/' ? 'the root' : homes.includes(realPath) ? 'a home' : 'above a home';
  throw new UsageError(
    `Sync does not delete in ${realPath}, which is ${what}. Use a directory of its own, or leave delete out.`,
  );
}

/** Warns of files that not everyone could read on the host, and that the source's mode opens to more people. */
function warnOfOpenedFiles(
  { host }: TransferContext,
  local: readonly TreeEntry[],
  listing: RemoteListing,
): void {
  const opened = local.flatMap(({ path, kind, mode }) => {
    const old = listing.entries.get(path);
    if (kind !== 'file' || old?.kind !== 'file') return [];
    const isOpened = (old.mode & OTHERS_READ) === 0 && (mode & ~old.mode & GROUP_AND_OTHERS_RW) !== 0;
    return isOpened ? [`${path} (${old.mode.toString(8)} to ${mode.toString(8)})`] : [];
  });
  if (opened.length === 0) return;
  host.log(
    'warning',
    `sync copies modes, and has opened private files to more people: ${formatList(opened)}. Restore their modes, and then exclude them or change their modes in the source.`,
  );
}

async function findSyncSource(
  context: TransferContext,
  local: string,
  { exclude, allowEmpty }: SyncParams,
): Promise<UploadSource> {
  const source = await context.shared.walks.find([local], exclude).catch((error: unknown) => {
    if (error instanceof MissingSourceError && allowEmpty) return { top: undefined, entries: [] };
    throw error;
  });
  if (source.top?.kind !== 'file') return source;
  throw new UsageError(`h.sync takes a directory, and "${local}" is a file. Use h.upload.`);
}
