import { UsageError } from '../../errors/usage-error.js';
import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import { validatePath } from '../../shell/paths.js';
import { plural } from '../../text/format.js';
import { claimStream, isStream } from '../claim-stream.js';
import { resolveRemotePath } from '../paths.js';
import type { ScopeRunner } from '../scope-runner.js';
import type { Scope } from '../scope.js';
import { checkTransferOptions, withTransferDefaults } from '../transfer/options.js';
import { runTransfer } from '../transfer/run-transfer.js';
import type {
  DownloadOptions,
  SyncOptions,
  SyncResult,
  TransferMethods,
  UploadOptions,
} from '../types/transfers.js';

const MAX_IN_MEMORY_BYTES = 256 * 1024 * 1024;

export function transferMethods(runner: ScopeRunner): TransferMethods {
  return {
    upload: (local, remote = '.', options = {}) =>
      runner.runOperation((scope) => upload(scope, 'upload', local, remote, options)),
    sudoUpload: (local, remote, options = {}) =>
      runner.runOperation((scope) => {
        // `~` is the caller's home, not root's.
        const path = validatePath(remote, 'h.sudoUpload').replace(/^~(?=\/|$)/, () =>
          resolveRemotePath(scope, '~'),
        );
        const user = scope.hostState.user === 'root' ? undefined : 'root';
        return upload({ ...scope, user }, 'sudoUpload', local, path, options);
      }),
    download: ((remote: string, local?: string, options: DownloadOptions = {}) =>
      runner.runOperation((scope) => download(scope, remote, local, options))) as TransferMethods['download'],
    sync: (local, remote, options = {}) =>
      runner.runOperation((scope) => sync(scope, local, remote, options)),
  };
}

async function upload(
  scope: Scope,
  method: 'upload' | 'sudoUpload',
  local: unknown,
  remote: string,
  options: UploadOptions,
): Promise<void> {
  checkTransferOptions(method, options);
  validatePath(remote, `h.${method}`);
  const isSudoUpload = method === 'sudoUpload';
  const onlyFile = options.recursive === false ? 'Leave recursive on to send a tree.' : undefined;
  const params = {
    ...withTransferDefaults(options),
    inheritsDirectoryOwner: isSudoUpload,
    whyOnlyFile: isSudoUpload ? 'For a tree, use h.sudo(() => h.upload(…)).' : onlyFile,
  };
  if (typeof local === 'string' || Array.isArray(local)) {
    const sources = [local].flat().map((path) => validatePath(path, `h.${method}`));
    // `h.withExclude` does not apply to a single file, because the caller chose it explicitly.
    if (sources.length > 1 || !sources.every((path) => isFile(resolveLocalPath(path))))
      params.exclude = [...params.exclude, ...excludePatternsFor(scope, remote)];
    await runTransfer(
      scope,
      { title: `upload ${sources.join(', ')} to ${remote}`, options, sources },
      (transfer, context) => transfer.uploadPaths(context, sources, remote, params),
    );
    return;
  }
  if (!(local instanceof Uint8Array) && !isStream(local)) {
    const what = local instanceof Promise ? 'a promise. Put await before it' : typeof local;
    throw new UsageError(
      `h.${method} takes a path, a list of paths, bytes or a stream. It was given ${what}.`,
    );
  }
  if (/(?:^|\/)\.{0,2}$|^~$/.test(remote))
    throw new UsageError(
      `Bytes and streams have no name, and "${remote}" gives none. Pass the path of a file.`,
    );
  const title = `upload ${local instanceof Uint8Array ? plural(local.length, 'byte') : 'a stream'} to ${remote}`;
  claimStream(local);
  // A stream can fail before it is read, for example if its file is missing. Reading it then throws the
  // error.
  (local as Partial<NodeJS.EventEmitter>).on?.('error', () => undefined);
  await runTransfer(scope, { title, options }, (transfer, context) =>
    local instanceof Uint8Array
      ? transfer.uploadBytes(context, local, remote, params)
      : transfer.uploadStream(context, local, remote, params),
  );
}

async function download(
  scope: Scope,
  remote: string,
  local: string | undefined,
  options: DownloadOptions,
): Promise<Buffer | undefined> {
  checkTransferOptions('download', options);
  const params = { ...withTransferDefaults(options), recursive: options.recursive ?? true };
  const title = `download ${validatePath(remote, 'h.download')}`;
  if (local === undefined) {
    const bytes = await runTransfer(scope, { title, options }, (transfer, context) =>
      transfer.downloadToMemory(context, remote, params.via, options.maxBytes ?? MAX_IN_MEMORY_BYTES),
    );
    return bytes ?? Buffer.alloc(0);
  }
  await runTransfer(
    scope,
    { title: `${title} to ${validatePath(local, 'h.download')}`, options, writesLocally: true },
    (transfer, context) => transfer.downloadToDisk(context, remote, local, params),
  );
  return undefined;
}

async function sync(scope: Scope, local: string, remote: string, options: SyncOptions): Promise<SyncResult> {
  checkTransferOptions('sync', options);
  const params = {
    ...withTransferDefaults(options),
    deletes: options.delete ?? false,
    allowEmpty: options.allowEmpty ?? false,
  };
  const title = `sync ${validatePath(local, 'h.sync')} to ${validatePath(remote, 'h.sync')}${params.deletes ? ', with delete' : ''}`;
  params.exclude = [...params.exclude, ...excludePatternsFor(scope, remote)];
  if (params.deletes) {
    // Check early, so that a dry run fails too. The transfer checks again with symlinks resolved on the host.
    const { assertSafeToDeleteIn } = await import('../../transfer/index.js');
    assertSafeToDeleteIn({
      realPath: resolveRemotePath(scope, remote),
      homes: [resolveRemotePath(scope, '~')],
    });
  }
  const result = await runTransfer(scope, { title, options, sources: [local] }, (transfer, context) =>
    transfer.sync(context, local, remote, params),
  );
  const { sent, deleted } = result ?? { sent: [], deleted: [] };
  if (deleted.length > 0 && !scope.hostState.backend.isDryRun)
    scope.log.write('info', `deleted ${plural(deleted.length, 'path')}`);
  return { sent, deleted };
}

/** Returns the `h.withExclude` paths inside `destination`, as glob patterns anchored at its root. */
function excludePatternsFor(scope: Scope, destination: string): string[] {
  const root = resolveRemotePath(scope, destination).replace(/\/?$/, '/');
  return (scope.excluded ?? [])
    .filter((path) => path.startsWith(root))
    .map((path) => path.slice(root.length - 1).replace(/[*?{}[\]]/g, '[$&]'));
}
