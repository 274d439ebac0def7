// The file methods of `h` in a plan. A question about a file that an earlier step would write is answered from
// the plan, so that the recipe takes the branch that it would take in the run.
import { statScript } from '../../shell/files/file-scripts.js';
import { quotePath } from '../../shell/paths.js';
import type { BuiltInScript } from '../command/command.js';
import { runBuiltIn, runCommand } from '../command/run-command.js';
import { resolveRemotePath } from '../paths.js';
import type { Scope } from '../scope.js';
import { withTransferDefaults } from '../transfer/options.js';
import { runTransfer } from '../transfer/run-transfer.js';
import { addStaleAnswer } from './commands.js';
import { describeMode } from './compare-file.js';
import { isPrivateMode, MAX_DIFF_BYTES } from './file-diff.js';
import type { HostPlan } from './host-plan.js';
import { inspectionScope, probe } from './inspect.js';
import type { PlannedPath } from './planned-host.js';

/** One call of a file method. */
export interface FileCall {
  method: string;
  path: string;
  /** Builds the method's script for another form of the path. */
  scriptFor: (path: string) => BuiltInScript;
  given: {
    content?: Uint8Array;
    mode?: number | undefined;
    unique?: boolean;
    recursive?: boolean | undefined;
  };
}

/** Returns what the method's script would print. */
export async function planFileMethod(plan: HostPlan, scope: Scope, call: FileCall): Promise<string> {
  const { method, given } = call;
  const path = resolveRemotePath(scope, call.path);
  const script = call.scriptFor(path);
  const state = plan.run.stateOf(scope.hostState.name);
  // Without a shell, this gives the same error as in a real run.
  if (scope.hostState.shell === 'none') return (await runBuiltIn(scope, script)).stdout;

  if (method === 'write') await planWrite(scope, script.title, path, given);
  else if (method === 'append') await planAppend(plan, scope, script, path, given);
  else if (method === 'chmod') await planChmod(plan, scope, script, path, given);
  else {
    const planned = state.get(path);
    const answer = planned && answerFrom(planned, method);
    if (state.hasSkippedCommand || (planned && answer === undefined))
      addStaleAnswer(plan, scope, script.title);
    return answer ?? (await runBuiltIn(inspectionScope(plan, scope), script)).stdout;
  }
  return '';
}

/** Returns `undefined` if the plan does not know. The tests print "no" for false, and nothing for true. */
function answerFrom({ kind, mode, read }: PlannedPath, method: string): string | undefined {
  if (method === 'fileType') return kind === 'deleted' ? '' : kind;
  if (method === 'mode') return mode?.toString(8);
  if (method === 'read') return read?.().toString();
  if (kind === 'symlink') return undefined;
  const holds =
    method === 'exists' ? kind !== 'deleted' : kind === (method === 'isDir' ? 'directory' : 'file');
  return holds ? '' : 'no';
}

async function planWrite(
  scope: Scope,
  title: string,
  path: string,
  { content = Buffer.alloc(0), mode }: FileCall['given'],
): Promise<void> {
  const params = { ...withTransferDefaults({ mode }), whyOnlyFile: undefined, inheritsDirectoryOwner: false };
  await runTransfer(scope, { title, options: {} }, (transfer, context) =>
    transfer.uploadBytes(context, content, path, params),
  );
}

/** An append to a small text file is planned as a write of the whole. */
async function planAppend(
  plan: HostPlan,
  scope: Scope,
  script: BuiltInScript,
  path: string,
  { content = Buffer.alloc(0), unique }: FileCall['given'],
): Promise<void> {
  const old = await readSmallFile(plan, scope, path);
  if (!old) {
    await runBuiltIn(scope, script);
    return;
  }
  let added = Buffer.from(content);
  if (unique) {
    const linesOf = (bytes: Buffer): string[] => bytes.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? [];
    const withEnd = (line: string): string => line.replace(/\n?$/, '\n');
    const present = new Set(linesOf(old).map(withEnd));
    const lines = linesOf(added)
      .map(withEnd)
      .filter((line) => !present.has(line));
    const separator = lines.length > 0 && old.length > 0 && old.at(-1) !== 0x0a ? '\n' : '';
    added = Buffer.from(separator + lines.join(''), 'latin1');
  }
  await planWrite(scope, script.title, path, { content: Buffer.concat([old, added]) });
}

/** A missing file is empty. Returns `undefined` for one that is large, unreadable or not a regular file. */
async function readSmallFile(plan: HostPlan, scope: Scope, path: string): Promise<Buffer | undefined> {
  const planned = plan.run.stateOf(scope.hostState.name).get(path);
  if (planned?.kind === 'deleted') return Buffer.alloc(0);
  if (planned?.read) return planned.read();
  const chunks: Buffer[] = [];
  const { ok } = await runBuiltIn(inspectionScope(plan, scope), {
    title: `read ${path}`,
    text: `file=${quotePath(path)}; [ ! -e "$file" ] || { [ -f "$file" ] && head -c ${MAX_DIFF_BYTES + 1} "$file"; }`,
    readOnly: true,
    options: { check: false },
    onBytes: (chunk) => void chunks.push(chunk),
  });
  const content = Buffer.concat(chunks);
  return ok && content.length <= MAX_DIFF_BYTES ? content : undefined;
}

async function planChmod(
  plan: HostPlan,
  scope: Scope,
  script: BuiltInScript,
  path: string,
  { mode = 0, recursive }: FileCall['given'],
): Promise<void> {
  const state = plan.run.stateOf(scope.hostState.name);
  const [inspecting, quoted, planned] = [inspectionScope(plan, scope), quotePath(path), state.get(path)];
  if (isPrivateMode(mode)) plan.hideContent((file) => `${file}/`.startsWith(`${path}/`));
  if (recursive) {
    const allHaveMode = `others=$(find -H ${quoted} ! -type l ! -perm ${mode.toString(8)}) && [ -z "$others" ]`;
    if (planned || !(await probe(inspecting, allHaveMode, runCommand))) await runBuiltIn(scope, script);
    return;
  }
  const text = `${statScript(quoted)} && { [ ! -d ${quoted} ] || echo directory; }`;
  const real = await runBuiltIn(inspecting, {
    title: `mode ${path}`,
    text,
    readOnly: true,
    options: { check: false },
  });
  const old = planned?.mode ?? (real.ok ? parseInt(real.stdout, 8) : undefined);
  if (old === mode) return;
  if (!real.ok && !planned) {
    await runBuiltIn(scope, script);
    return;
  }
  state.set(path, { kind: real.stdout.endsWith('directory') ? 'directory' : 'file', ...planned, mode });
  plan.add(scope, { action: 'change', subject: path, note: describeMode(old, mode) });
}
