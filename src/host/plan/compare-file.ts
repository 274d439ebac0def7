import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { replacementMode } from '../../shell/files/replacement-mode.js';
import { TransferError, WRITE_ADVICE } from '../../transfer/transfer-error.js';
import type { UploadFile } from '../../transfer/transports/transport.js';
import { reusablePath } from '../transfer/access.js';
import { describeContentChange, MAX_DIFF_BYTES } from './file-diff.js';
import { isMissingDirectory } from './inspect.js';
import type { PlannedFiles } from './planned-files.js';

/** Adds to the plan how writing `file` to the absolute path `destination` would change the host. */
export async function compareFile(files: PlannedFiles, file: UploadFile, destination: string): Promise<void> {
  const { plan, scope, state } = files;
  const path = destination.replace(/(?<=.)\/$/, '');
  const target = await files.find(path, file);
  const base = target.entry ? path : await baseOf(files, path);
  const compared = base === path ? target : await files.find(base, file);
  const isNewFolder = scope.directory === path || scope.reusable?.some(({ to }) => to === path);
  const isFolder = compared.entry?.kind === 'directory' || path !== destination || isNewFolder;
  if (file.name !== undefined && isFolder)
    return compareFile(files, { ...file, name: undefined }, posix.join(path, file.name));
  if (target.obstacle) throw new TransferError(`${target.obstacle}.\n${WRITE_ADVICE}`);
  if (path !== destination || (target.entry && target.entry.kind !== 'file'))
    throw new TransferError(`${path} is not a regular file.\nMove it away, or write to another path.`);
  await files.assertWritable([file.inPlace && target.entry ? target.path : target.directory]);

  const old = compared.entry?.kind === 'file' ? compared.entry : undefined;
  const isSame =
    old?.size === file.size && old.hash && hashOf(file, old.hash.algorithm).startsWith(old.hash.hex);
  const mode = old ? replacementMode(old.mode, file) : (file.mode ?? file.sourceMode);
  const hasChanged = !isSame || mode !== old.mode;
  if (!hasChanged && base === path) return;

  const before = old && { ...old, content: isSame ? undefined : await files.read(compared.path, old.size) };
  // The file of a stream is removed when its upload ends, so it cannot be read later.
  const content = file.size <= MAX_DIFF_BYTES ? Buffer.concat([...file.read(0, file.size)]) : undefined;
  const [{ size }, sha256] = [file, hashOf(file, 'sha256')];
  state.set(target.path, {
    kind: 'file',
    mode,
    content: { size, sha256: () => sha256, read: content && (() => content) },
  });
  if (!hasChanged) return;

  const place = {
    paths: [path, target.path, compared.path],
    isInPrivateDirectory: target.isInPrivateDirectory || compared.isInPrivateDirectory,
  };
  const change = isSame
    ? {}
    : await describeContentChange(place, before, { size, mode, content }, plan.run.diffs);
  const note = [describeMode(old?.mode, old ? mode : file.mode), change.note].filter(Boolean).join('; ');
  plan.recordChange(scope, {
    ...change,
    action: old ? 'change' : 'add',
    subject: path,
    note,
    realPath: target.path,
  });
}

/** Returns the path to compare with. For a new release, that is in the live one, which `h.withReuse` names. */
export async function baseOf({ plan, scope }: PlannedFiles, path: string): Promise<string> {
  const folder = scope.reusable?.find(({ to }) => `${path}/`.startsWith(posix.join(to, '/')))?.to;
  const isNew = await isMissingDirectory(plan, scope, folder);
  return (isNew ? reusablePath(scope, path) : undefined) ?? path;
}

export function describeMode(before: number | undefined, after: number | undefined): string | undefined {
  if (after === undefined || after === before) return undefined;
  return `mode ${before === undefined ? '' : `${before.toString(8)} to `}${after.toString(8)}`;
}

function hashOf({ read, size }: UploadFile, algorithm: string): string {
  const hash = createHash(algorithm);
  for (const chunk of read(0, size)) hash.update(chunk);
  return hash.digest('hex');
}
