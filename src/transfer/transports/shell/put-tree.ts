import type { CommandResult } from '../../../errors/command-error.js';
import { logScriptWarnings } from '../../../shell/files/file-warnings.js';
import type { TransferCommandRunner, TransferContext } from '../../context.js';
import { isWorthReusing, putTreeWithReuse } from '../../delta/reuse-tree.js';
import { totalSize } from '../../entry.js';
import { createArchiveStream } from '../../tar/archive-stream.js';
import { CONFLICT_ADVICE, WRITE_ADVICE } from '../../transfer-error.js';
import { checkTransferResult, requirePrograms } from '../commands.js';
import type { TreeChange } from '../transport.js';
import { DECOMPRESS, runWithInput } from './compressed-input.js';
import { EXIT_CONFLICT, installTreeScript, untarCommand } from './tree-script.js';

// On a full disk, GNU tar reports only a short write. One more write makes the system report the cause.
const PROBE_DISK = "printf %65536s '' 2>/dev/null | cat >probe";

export async function putTreeViaShell(
  run: TransferCommandRunner,
  context: TransferContext,
  change: TreeChange,
  destination: string,
): Promise<void> {
  const older = context.host.reusablePath(destination);
  if (isWorthReusing(change, older)) {
    const result = await putTreeWithReuse(run, context, change, destination, older);
    if (result) {
      checkTreeResult(context, result);
      return;
    }
    context.host.log('info', 'the files on the host could not be reused, so everything is sent.');
    context.progress.reset(totalSize(change.send));
  }
  const archive = await createArchiveStream(context, change.send);
  const receive = `unset TAR_OPTIONS; ${archive.codec ? `${DECOMPRESS} | ` : ''}${untarCommand(change)} || { ${PROBE_DISK}; exit 1; }`;
  const text = `${requirePrograms('tar', 'ls')}\n${installTreeScript(destination, change, receive)}`;
  checkTreeResult(context, await runWithInput(run, { text }, archive));
}

/** Throws if the script that installs files has failed, and otherwise logs its warnings. */
export function checkTreeResult({ host }: TransferContext, result: CommandResult): CommandResult {
  checkTransferResult(result, result.exitCode === EXIT_CONFLICT ? CONFLICT_ADVICE : WRITE_ADVICE);
  logScriptWarnings(result.stderr, host.log);
  return result;
}
