import { UsageError } from '../../errors/usage-error.js';
import type { Masker } from '../../events/masker.js';
import { MAX_SECRET_MATCH_LENGTH } from '../../events/secrets/patterns.js';
import { displayPath, resolveLocalPath } from '../../fs/local-paths.js';
import { readTextFileStrict } from '../../fs/text-files.js';
import { OutputCapture } from '../../host/command/output-capture.js';
import { runCommand } from '../../host/command/run-command.js';
import { scopeRunnerOf } from '../../host/create-context.js';
import type { BuiltInStep } from '../../inventory/steps.js';
import type { Settings } from '../../settings/parse.js';
import { isPosixShell, parseShebang, startsPosixShell } from '../../shell/dialects.js';
import { findHereDocumentProblem } from '../../shell/syntax/here-documents.js';
import { describeSystemError } from '../../text/system-error.js';

// Twice the total size that the Action's outputs can hold.
const MAX_EXEC_OUTPUT_BYTES = 1024 * 1024;

export interface ExecOutput {
  text: string;
  complete: boolean;
}

/** What the `exec` script has printed, by host name. */
export type ExecOutputs = Map<string, OutputCapture>;

export function maskExecOutput(capture: OutputCapture, masker: Masker): ExecOutput {
  const [text, complete] = [capture.text(), !capture.overflowed];
  // Truncated output may end with the first part of a secret, which would not be masked. Drop that end.
  const safeText = complete
    ? text
    : text.slice(0, masker.safeCutIndex(text, text.length - MAX_SECRET_MATCH_LENGTH));
  return { text: masker.mask(safeText), complete };
}

/** Creates the step for the `exec` or `exec-file` setting, if one is set. */
export function execStep(
  { exec, execFile, shell, stopOnError }: Settings,
  outputs: ExecOutputs | undefined,
): BuiltInStep | undefined {
  if (exec !== undefined && execFile !== undefined)
    throw new UsageError('Both exec and exec-file are given. Leave one out.');
  const text = execFile === undefined ? exec : readScript(execFile);
  if (text === undefined) return undefined;
  const interpreter = parseShebang(text, stopOnError);
  if (interpreter === undefined ? isPosixShell(shell) : startsPosixShell(interpreter))
    refuseSwallowedScript(text, execFile);
  const file = execFile === undefined ? undefined : displayPath(resolveLocalPath(execFile));
  return {
    name: 'exec',
    run: (h) =>
      scopeRunnerOf(h).runOperation(async (scope) => {
        const capture = outputs && new OutputCapture(MAX_EXEC_OUTPUT_BYTES);
        if (capture) outputs.set(h.name, capture);
        const onBytes = (chunk: Buffer): undefined => {
          capture?.write(chunk);
        };
        await runCommand(scope, {
          text,
          options: { capture: false, stopOnError },
          interpreter,
          file,
          onBytes,
        });
      }),
  };
}

/** Each command is checked when it runs. Checking here too stops the run before anything is uploaded. */
function refuseSwallowedScript(text: string, path: string | undefined): void {
  const problem = findHereDocumentProblem(text);
  if (!problem?.swallowsScript) return;
  const location = path === undefined ? undefined : { file: resolveLocalPath(path), line: problem.line };
  throw new UsageError(problem.message, location);
}

function readScript(path: string): string {
  let text: string;
  try {
    text = readTextFileStrict(resolveLocalPath(path));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(
      `Cannot read the exec-file ${path}: ${describeSystemError(error)}. Check the path, and that the repository is checked out.`,
    );
  }
  if (text.trim() === '')
    throw new UsageError(`The exec-file ${path} is empty. Check the step that wrote it.`);
  if (!text.includes('\0')) return text;
  throw new UsageError(`The exec-file ${path} is not text. To run a program, upload it with source.`);
}
