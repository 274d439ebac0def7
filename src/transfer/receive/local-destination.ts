import { lstatSync, mkdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { UsageError } from '../../errors/usage-error.js';
import { resolveLocalPath } from '../../fs/local-paths.js';
import type { SharedTransferState } from '../shared-state.js';
import { MAX_SYMLINK_DEPTH } from '../entry.js';
import { TransferError, withLocalFileErrors } from '../transfer-error.js';
import { checkEntryName, checkLocalName } from './path-checks.js';

/**
 * Returns the real local path for the root of a download, and creates its parent directories. Pass `name` if
 * the download is a single file.
 */
export function prepareLocalDestination(
  destination: string,
  name: string | undefined,
  shared: SharedTransferState,
): string {
  return withLocalFileErrors('write', destination, () => {
    const path = resolveLocalSymlinks(resolveLocalPath(destination), shared, { links: 0 });
    const wantsDirectory = destination.endsWith('/') || destination.endsWith(sep);
    const isInside =
      name !== undefined && (wantsDirectory || statSync(path, { throwIfNoEntry: false })?.isDirectory());
    const directory = isInside || name === undefined ? path : dirname(path);
    mkdirSync(directory, { recursive: true });
    if (!isInside) return join(realpathSync(dirname(path)), basename(path));
    checkEntryName(name);
    checkLocalName(name);
    return join(realpathSync(directory), name);
  });
}

/** Records that `host` downloads to this path. Throws if another host has already done so. */
export function claimLocalPath(path: string, host: string, shared: SharedTransferState): void {
  const other = shared.downloaders.get(path) ?? host;
  shared.downloaders.set(path, other);
  if (other === host) return;
  throw new UsageError(
    `Both ${other} and ${host} download to ${path}. Give each host a path of its own, as in \`logs/\${h.name}/\`.`,
  );
}

/**
 * Resolves the symlinks in a path, even if their targets do not exist yet. Throws on a symlink that a
 * download created, because a host chose its target.
 */
function resolveLocalSymlinks(path: string, shared: SharedTransferState, count: { links: number }): string {
  if (dirname(path) === path) return path;
  const current = join(resolveLocalSymlinks(dirname(path), shared, count), basename(path));
  if (!lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) return current;
  if (shared.downloadedLinks.has(current))
    throw new TransferError(
      `${current} is a symlink that came from a host, and is not followed.\nChoose another path.`,
    );
  if (++count.links > MAX_SYMLINK_DEPTH)
    throw new TransferError(`${current} is a loop of symlinks.\nRemove it.`);
  return resolveLocalSymlinks(resolve(dirname(current), readlinkSync(current)), shared, count);
}
