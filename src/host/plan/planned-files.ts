// A host's files as the run would find them at this point: the real ones, with the planned changes laid over.
import { posix } from 'node:path';
import { quotePath } from '../../shell/paths.js';
import type { SshRemote } from '../../ssh/ssh-remote.js';
import type { TransferContext } from '../../transfer/context.js';
import { downloadToMemory } from '../../transfer/download.js';
import { MAX_SYMLINK_DEPTH, parentPath, type TreeEntry } from '../../transfer/entry.js';
import { ProgressTracker } from '../../transfer/progress-tracker.js';
import { SharedTransferState } from '../../transfer/shared-state.js';
import { TransferError, WRITE_ADVICE } from '../../transfer/transfer-error.js';
import { withTransport, type TransportChoice } from '../../transfer/transports/choose-transport.js';
import type {
  FileTransport,
  ListOptions,
  RemoteEntry,
  RemoteListing,
} from '../../transfer/transports/transport.js';
import type { Scope } from '../scope.js';
import { createHostAccess } from '../transfer/access.js';
import { MAX_DIFF_BYTES } from './file-diff.js';
import type { HostPlan } from './host-plan.js';
import { inspectionScope } from './inspect.js';
import type { PlannedHost } from './planned-host.js';

const BLANK: TreeEntry = { path: '', kind: 'file', size: 0, mode: 0, mtime: 0, atime: 0 };
const OTHERS_SEARCH = 0o001;

export interface FoundPath {
  /** The path with its symlinks resolved. */
  path: string;
  entry: RemoteEntry | undefined;
  /** The nearest directory above it that exists. */
  directory: string;
  /** Whether some directory above it shuts other users out. */
  isInPrivateDirectory: boolean;
  /** Whether the real host's entry at this path counts. It does not below a directory that is only planned. */
  isOnHost: boolean;
  /** Why nothing can be created at the path. */
  obstacle?: string;
}

interface FindOptions {
  /** A large file is hashed only if it has this size. */
  size?: number;
  /** Whether a symlink at the end of the path is itself the result. */
  keepsLink?: boolean;
}

/** Looks at a host's files with the transport that the run would use. All paths are absolute. */
export class PlannedFiles {
  readonly state: PlannedHost;
  readonly context: TransferContext;

  constructor(
    readonly plan: HostPlan,
    readonly scope: Scope,
    remote: SshRemote,
    readonly title: string,
    private readonly via: TransportChoice = 'auto',
  ) {
    this.state = plan.run.stateOf(scope.hostState.name);
    this.context = {
      host: createHostAccess(inspectionScope(plan, scope), remote, title, 'read'),
      progress: new ProgressTracker(undefined, undefined),
      chunkSize: MAX_DIFF_BYTES,
      shared: SharedTransferState.of(scope.hostState.run),
    };
  }

  /** A host that can run nothing but `scp` cannot list its files. */
  get canList(): boolean {
    return this.via !== 'scp' || this.context.host.runScript !== undefined;
  }

  /** Whether no step was left out that could have changed the files in ways that the plan cannot see. */
  get isExact(): boolean {
    const { hasSkippedLocalStep, simulatedOnceBlocks } = this.plan.run;
    return !this.state.hasSkippedCommand && !hasSkippedLocalStep && simulatedOnceBlocks.size === 0;
  }

  /** Resolves a path as the kernel would. It takes one round trip, and more for each symlink on the way. */
  async find(path: string, options: FindOptions = {}, links: string[] = []): Promise<FoundPath> {
    const [start = '', ...rest] = path.split('/');
    const [root, names] = [start || '/', rest.filter(Boolean)];
    const wanted = names.map((_, index) => ({
      ...BLANK,
      path: names.slice(0, index + 1).join('/'),
      size: options.size ?? 0,
    }));
    const { entries, realPath = root } = await this.#listReal(root, wanted, { namedOnly: true });
    // The root is `~` if the home was not known.
    if (start !== '' && realPath.startsWith('/'))
      return this.find(posix.join(realPath, ...names), options, links);

    const entry: RemoteEntry = entries.get('') ?? { ...BLANK, kind: 'directory', mode: 0o755 };
    let found: FoundPath = {
      path: root,
      entry,
      directory: root,
      isInPrivateDirectory: false,
      isOnHost: true,
    };
    for (const [index, { path: relative }] of wanted.entries()) {
      const { entry: parent, path: parentsPath } = found;
      if (parent && parent.kind !== 'directory') return blocked(found, path);
      const here = posix.join(root, relative);
      const real = found.isOnHost ? entries.get(relative) : undefined;
      found = {
        path: here,
        entry: await this.#overlay(here, relative, real),
        directory: parent ? parentsPath : found.directory,
        isInPrivateDirectory:
          found.isInPrivateDirectory || (parent !== undefined && isPrivateDirectory(parent)),
        isOnHost: found.isOnHost && (!real || real.kind === 'directory' || !this.state.get(here)),
      };
      const below = names.slice(index + 1);
      if (found.entry?.kind !== 'symlink' || (below.length === 0 && options.keepsLink)) continue;
      const { link } = found.entry;
      if (link === undefined || links.includes(here) || links.length === MAX_SYMLINK_DEPTH)
        return below.length === 0 ? found : blocked(found, path);
      const linked = posix.resolve(parentsPath, link);
      const target = await this.find(linked, below.length === 0 ? options : {}, [...links, here]);
      if (below.length === 0) return target;
      if (target.entry?.kind !== 'directory') return blocked(found, path);
      return this.find(posix.join(target.path, ...below), options, links);
    }
    return found;
  }

  /** Lists a directory that `find` has found, as a transport does. */
  async list(
    root: FoundPath,
    wanted: readonly TreeEntry[],
    options: ListOptions = {},
  ): Promise<RemoteListing> {
    const none = { entries: new Map<string, RemoteEntry>(), realPath: undefined, homes: [] };
    if (root.entry?.kind !== 'directory') return none;
    const real = root.isOnHost ? await this.#listReal(root.path, wanted, options) : none;
    // The host follows a symlink in the middle of a wanted path, and an upload does not.
    const isReached = (path: string): boolean =>
      path === '' ||
      ((real.entries.get(parentPath(path))?.kind ?? 'directory') === 'directory' &&
        isReached(parentPath(path)));
    const planned = options.alsoWanted ? this.state.below(root.path) : wanted.map(({ path }) => path);
    const entries = new Map<string, RemoteEntry>();
    for (const path of new Set(['', ...real.entries.keys(), ...planned])) {
      const onHost = isReached(path) ? real.entries.get(path) : undefined;
      const entry = await this.#overlay(posix.join(root.path, path), path, onHost);
      if (entry) entries.set(path, entry);
    }
    return { ...real, entries, realPath: root.path };
  }

  get(...args: Parameters<FileTransport['get']>): Promise<void> {
    return withTransport(this.context, this.via, (transport) => transport.get(...args));
  }

  /** Returns `undefined` for a file that is too large for a diff, or that cannot be read. */
  async read(realPath: string, size: number): Promise<Buffer | undefined> {
    if (size > MAX_DIFF_BYTES) return undefined;
    const planned = this.state.get(realPath)?.content;
    if (planned) return planned.read?.();
    return downloadToMemory(this.context, realPath, this.via, MAX_DIFF_BYTES).catch((error: unknown) => {
      if (error instanceof TransferError) return undefined;
      throw error;
    });
  }

  /** Throws if this user may not write to one of these real paths. Only a shell can tell. */
  async assertWritable(paths: Iterable<string>): Promise<void> {
    const { runScript } = this.context.host;
    const unchanged = [...paths].filter((path) => this.state.get(path)?.mode === undefined);
    if (!runScript || !this.isExact || unchanged.length === 0) return;
    const { stdout } = await runScript({
      text: `for path in ${unchanged.map((path) => quotePath(path)).join(' ')}; do
  [ -w "$path" ] || [ ! -e "$path" ] || { printf %s "$path"; break; }
done`,
    });
    if (stdout !== '') throw new TransferError(`this user may not write to ${stdout}.\n${WRITE_ADVICE}`);
  }

  #listReal(...args: Parameters<FileTransport['list']>): Promise<RemoteListing> {
    return withTransport(this.context, this.via, (transport) => transport.list(...args));
  }

  /** Applies the planned change to a real entry. For a new path with no planned mode, it assumes the umask 022. */
  async #overlay(
    realPath: string,
    path: string,
    real: RemoteEntry | undefined,
  ): Promise<RemoteEntry | undefined> {
    const planned = this.state.get(realPath);
    if (!planned) return real;
    const { kind, mode, link, content } = planned;
    if (kind === 'deleted') return undefined;
    const base = real?.kind === kind ? real : { ...BLANK, mode: kind === 'directory' ? 0o755 : 0o644 };
    const hash = content && { algorithm: 'sha256' as const, hex: await content.sha256() };
    return {
      ...base,
      path,
      kind,
      link,
      mode: mode ?? base.mode,
      ...(content && { size: content.size, hash }),
    };
  }
}

export function isPrivateDirectory({ mode }: { mode: number }): boolean {
  return (mode & OTHERS_SEARCH) === 0;
}

function blocked(above: FoundPath, path: string): FoundPath {
  return { ...above, path, entry: undefined, isOnHost: false, obstacle: `${above.path} is not a directory` };
}
