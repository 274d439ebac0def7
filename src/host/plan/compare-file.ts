import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { modeAfterReplacing } from '../../transfer/entry.js';
import type { ContentHash } from '../../transfer/local/hashes.js';
import { TransferError } from '../../transfer/transfer-error.js';
import type { UploadFile } from '../../transfer/transports/transport.js';
import { runCommand } from '../command/run-command.js';
import type { Scope } from '../scope.js';
import { reusablePath } from '../transfer/access.js';
import { describeContentChange, MAX_DIFF_BYTES, type FileVersion } from './file-diff.js';
import type { RemoteFileReader } from './file-reader.js';
import type { HostPlan } from './host-plan.js';
import { isMissingDirectory } from './inspect.js';

/** What a comparison with the host needs. */
export interface Comparison {
  plan: HostPlan;
  scope: Scope;
  reader: RemoteFileReader;
}

type NewFile = Pick<UploadFile, 'name' | 'size' | 'read' | 'mode' | 'modeIfNew'> & { keptBits?: number };

/** Adds to the plan how writing `file` to the absolute path `destination` would change the host. */
export async function compareFile(comparison: Comparison, file: NewFile, destination: string): Promise<void> {
  const { plan, scope, reader } = comparison;
  const state = plan.run.stateOf(scope.hostState.name);
  const path = destination.replace(/(?<=.)\/$/, '');
  const base = await baseOf(comparison, path);
  const planned = state.get(path);
  const { entry: real, folderMode } = await reader.stat(base, file.size);
  const isFolder = real?.kind === 'directory' || planned?.kind === 'directory' || path !== destination;
  const isNewFolder = scope.directory === path || scope.reusable?.some(({ to }) => to === path);
  if (file.name !== undefined && (isFolder || isNewFolder))
    return compareFile(comparison, { ...file, name: undefined }, posix.join(path, file.name));
  if (isFolder || (real && real.kind !== 'file'))
    throw new TransferError(`${path} is not a regular file.\nMove it away, or write to another path.`);

  const whole = (): Buffer => Buffer.concat([...file.read(0, file.size)]);
  const content = file.size <= MAX_DIFF_BYTES ? whole() : undefined;
  let before: FileVersion | undefined;
  let isSame = false;
  if (planned?.read) {
    const old = planned.read();
    before = {
      size: old.length,
      mode: planned.mode,
      content: old.length <= MAX_DIFF_BYTES ? old : undefined,
    };
    isSame = old.length === file.size && old.equals(whole());
  } else if (real && planned?.kind !== 'deleted') {
    isSame = real.size === file.size && real.hash !== undefined && hasHash(file, real.hash);
    const old = isSame ? undefined : await reader.read(base, real.size);
    before = { size: real.size, mode: planned?.mode ?? real.mode, content: old };
  }
  const mode = file.mode ?? modeAfterUpload(before?.mode, file);
  const hasChanged = !isSame || mode !== before?.mode;
  // The file of a stream is removed when its upload ends, so only content that was read is kept.
  if (hasChanged || base !== path) state.set(path, { kind: 'file', mode, read: content && (() => content) });
  if (!hasChanged) return;

  const after = { size: file.size, mode, content, folderMode };
  const { note, diff } = isSame ? {} : await describeContentChange(path, before, after, scope.log.masker);
  const notes = [describeMode(before?.mode, before ? mode : file.mode), note].filter(Boolean);
  plan.add(scope, { action: before ? 'change' : 'add', subject: path, note: notes.join('; '), diff });
}

/** Returns the path to compare with. For a new release, that is in the live one, which `h.withReuse` names. */
export async function baseOf({ plan, scope }: Comparison, path: string): Promise<string> {
  const folder = scope.reusable?.find(({ to }) => `${path}/`.startsWith(posix.join(to, '/')))?.to;
  const isNew = await isMissingDirectory(plan, scope, folder, runCommand);
  return (isNew ? reusablePath(scope, path) : undefined) ?? path;
}

export function describeMode(before: number | undefined, after: number | undefined): string | undefined {
  if (after === undefined || after === before) return undefined;
  return `mode ${before === undefined ? '' : `${before.toString(8)} to `}${after.toString(8)}`;
}

function modeAfterUpload(
  old: number | undefined,
  { modeIfNew, keptBits = 0o7777 }: NewFile,
): number | undefined {
  return old === undefined ? modeIfNew : modeAfterReplacing(old, modeIfNew ?? 0, keptBits);
}

function hasHash({ read, size }: NewFile, { algorithm, hex }: ContentHash): boolean {
  const hash = createHash(algorithm);
  for (const chunk of read(0, size)) hash.update(chunk);
  return hash.digest('hex').startsWith(hex);
}
