// The file methods of `h` in a plan. A question about a file that an earlier step would write is answered from
// the plan, so that the recipe takes the branch that it would take in the run.
import { quotePath } from '../../shell/paths.js';
import type { RemoteEntry } from '../../transfer/transports/transport.js';
import type { BuiltInScript } from '../command/command.js';
import { runBuiltIn } from '../command/run-command.js';
import { remoteFor } from '../host-state.js';
import { resolveRemotePath } from '../paths.js';
import type { Scope } from '../scope.js';
import { withTransferDefaults } from '../transfer/options.js';
import { runTransfer } from '../transfer/run-transfer.js';
import { UsageError } from '../../errors/usage-error.js';
import { addStaleAnswer } from './commands.js';
import { describeMode } from './compare-file.js';
import { isPrivateFile } from './file-diff.js';
import type { HostPlan } from './host-plan.js';
import { inspectionScope, probe } from './inspect.js';
import { splitLines } from './line-diff.js';
import { isPrivateDirectory, PlannedFiles } from './planned-files.js';

/** One call of a file method. */
export interface FileCall {
  method: string;
  path: string;
  /** Builds the method's script for another form of the path. */
  scriptFor: (path: string) => BuiltInScript;
  given: {
    content?: Uint8Array;
    mode?: number | undefined;
    inPlace?: boolean | undefined;
    unique?: boolean;
    recursive?: boolean | undefined;
  };
}

/** Returns what the method's script would print. */
export async function planFileMethod(plan: HostPlan, scope: Scope, call: FileCall): Promise<string> {
  const { method, given } = call;
  const path = resolveRemotePath(scope, call.path);
  const script = call.scriptFor(path);
  const remote = remoteFor(scope.hostState, 'read');
  // Without a shell, this gives the same error as in a real run.
  if (!remote || scope.hostState.shell === 'none') return (await runBuiltIn(scope, script)).stdout;

  const files = new PlannedFiles(plan, scope, remote, script.title);
  // A final slash makes the run refuse to write.
  const destination = /.\/$/.test(call.path) ? `${path}/` : path;
  if (method === 'write') await planWrite(files, destination, given);
  else if (method === 'append') await planAppend(files, script, destination, given);
  else if (method === 'chmod') await planChmod(files, script, path, given);
  else return answer(files, call, path);
  return '';
}

/** The host answers, unless the plan has changed what the path leads to. */
async function answer(files: PlannedFiles, { method, scriptFor }: FileCall, path: string): Promise<string> {
  const { plan, scope, state, title } = files;
  const found = state.hasPlannedPaths
    ? await files.find(path, { keepsLink: method === 'fileType' })
    : undefined;
  const planned = found && state.get(found.path);
  const isPlanned =
    found && (planned ? method !== 'read' || planned.content || !found.entry : !found.isOnHost);
  const known = isPlanned ? answerFrom(method, found.entry, planned?.content?.read) : undefined;
  if (state.hasSkippedCommand || (isPlanned && known === undefined)) addStaleAnswer(plan, scope, title);
  return known ?? (await runBuiltIn(inspectionScope(plan, scope), scriptFor(found?.path ?? path))).stdout;
}

/** Returns `undefined` if the plan does not know. The tests print "no" for false, and nothing for true. */
function answerFrom(
  method: string,
  entry: RemoteEntry | undefined,
  read: (() => Buffer) | undefined,
): string | undefined {
  if (method === 'mode') return entry?.mode.toString(8);
  if (method === 'read') return read?.().toString();
  if (method === 'fileType') return entry?.kind === 'other' ? undefined : (entry?.kind ?? '');
  // A path that still ends in a symlink is a loop.
  const { kind = 'symlink' } = entry ?? {};
  const holds =
    method === 'exists' ? kind !== 'symlink' : kind === (method === 'isDir' ? 'directory' : 'file');
  return holds ? '' : 'no';
}

async function planWrite(
  { scope, title }: PlannedFiles,
  path: string,
  { content = Buffer.alloc(0), mode, inPlace = false }: FileCall['given'],
): Promise<void> {
  const params = {
    ...withTransferDefaults({ mode, inPlace }),
    whyOnlyFile: undefined,
    inheritsDirectoryOwner: false,
  };
  await runTransfer(scope, { title, options: {} }, (transfer, context) =>
    transfer.uploadBytes(context, content, path, params),
  );
}

/** An append to a small file is planned as a write of the whole. */
async function planAppend(
  files: PlannedFiles,
  script: BuiltInScript,
  path: string,
  { content = Buffer.alloc(0), unique }: FileCall['given'],
): Promise<void> {
  const { path: realPath, entry } = await files.find(path);
  const old = entry?.kind === 'file' ? await files.read(realPath, entry.size) : Buffer.alloc(0);
  if (!old || entry?.kind === 'other') {
    await runBuiltIn(files.scope, script);
    return;
  }
  let added = Buffer.from(content);
  if (unique) {
    const linesOf = (bytes: Buffer): string[] =>
      splitLines(bytes.toString('latin1')).map((line) => line.replace(/\n?$/, '\n'));
    const present = new Set(linesOf(old));
    const lines = linesOf(added).filter((line) => !present.has(line));
    const separator = lines.length > 0 && old.length > 0 && old.at(-1) !== 0x0a ? '\n' : '';
    added = Buffer.from(separator + lines.join(''), 'latin1');
  }
  await planWrite(files, path, { content: Buffer.concat([old, added]), inPlace: true });
}

async function planChmod(
  files: PlannedFiles,
  script: BuiltInScript,
  path: string,
  { mode = 0, recursive }: FileCall['given'],
): Promise<void> {
  const { plan, scope, state } = files;
  const { path: realPath, entry } = await files.find(path);
  const exists = entry && entry.kind !== 'symlink';
  if (!exists && files.isExact)
    throw plan.markAsCertain(
      new UsageError(`\`${script.title}\` would fail: there is no ${path}. Check the path.`),
    );
  const closesDirectory = entry?.kind === 'directory' && isPrivateDirectory({ mode });
  if (closesDirectory || isPrivateFile({ mode }))
    plan.hideContent((file) => `${file}/`.startsWith(`${realPath}/`));
  if (exists && !recursive) {
    if (entry.mode === mode) return;
    state.setMode(realPath, entry.kind, mode);
    plan.recordChange(scope, { action: 'change', subject: path, note: describeMode(entry.mode, mode) });
    return;
  }
  const allHaveMode = `others=$(find -H ${quotePath(realPath)} ! -type l ! -perm ${mode.toString(8)}) && [ -z "$others" ]`;
  const isDone = exists && !state.get(realPath) && (await probe(inspectionScope(plan, scope), allHaveMode));
  if (!isDone) await runBuiltIn(scope, script);
}
