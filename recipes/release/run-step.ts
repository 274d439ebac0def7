import type { CommandResult, HostContext } from 'salticid-ci';
import { QUIET } from '../probe.js';
import { changeStep } from '../scripts.js';
import { hostState } from './run-state.js';

const NOT_WRITTEN = 'was not written';

type IfMissing = 'fail' | 'create' | 'skip';

/** Runs shell commands in the deploy directory `root`, as one named step. `ifMissing` is about `root`. */
export async function runStep(
  h: HostContext,
  title: string,
  root: string,
  commands: readonly string[],
  ifMissing: IfMissing = 'fail',
): Promise<Pick<CommandResult, 'stdout' | 'stderr'>> {
  const result = await changeStep(h, title, () => runInRoot(h, title, root, commands, ifMissing));
  return result ?? { stdout: '', stderr: '' };
}

/** The block of `runStep`, for a caller that makes the step itself. */
export async function runInRoot(
  h: HostContext,
  title: string,
  root: string,
  commands: readonly string[],
  ifMissing: IfMissing = 'fail',
): Promise<CommandResult> {
  const quoted = h.quote(root);
  const opening = { fail: [], create: [`mkdir -p ${quoted}`], skip: [`[ -d ${quoted} ] || exit 0`] }[
    ifMissing
  ];
  // An error with no failing line quotes the first, so that line is the title.
  const script = [`# ${title}`, ...opening, `cd ${quoted}`, ...commands].join('\n');
  const result = await h.exec(script, QUIET);
  warnOfUnwrittenLogs(h, root, result.stderr);
  return result;
}

/** Returns shell code for `runStep` that adds a line to a log. If that fails, the step only warns. */
export function appendScript(h: HostContext, file: string, line: string): string {
  return `{ printf '%s\\n' ${h.quote(line)} >>${file}; } 2>/dev/null || echo ${file} ${NOT_WRITTEN} >&2`;
}

function warnOfUnwrittenLogs(h: HostContext, root: string, stderr: string): void {
  const { unwrittenLogs } = hostState(h);
  for (const line of stderr.split('\n').filter((text) => text.endsWith(NOT_WRITTEN))) {
    const path = `${root}/${line.replace(/ .*/, '')}`;
    if (!unwrittenLogs.has(path))
      h.warn(`${path} could not be written. Check its owner, and the free disk space.`);
    unwrittenLogs.add(path);
  }
}
