import type { CommandResult, HostContext } from 'salticid-ci';
import { changeStep } from '../scripts.js';

/** Runs shell commands in the deploy directory `root`, as one named step. */
export async function runStep(
  h: HostContext,
  title: string,
  root: string,
  commands: readonly string[],
  { createRoot = false } = {},
): Promise<Pick<CommandResult, 'stdout' | 'stderr'>> {
  // An error with no failing line quotes the first, so that line is the title.
  const script = [
    `# ${title}`,
    ...(createRoot ? [`mkdir -p ${h.quote(root)}`] : []),
    `cd ${h.quote(root)}`,
    ...commands,
  ].join('\n');
  return (await changeStep(h, title, () => h.exec(script, { pty: false }))) ?? { stdout: '', stderr: '' };
}
