import { CommandError } from '../../errors/command-error.js';
import { attachCommand } from '../../events/failure.js';
import { truncateEnd } from '../../text/truncate.js';
import type { TransferContext } from '../../transfer/context.js';
import type * as Transfer from '../../transfer/index.js';
import { describePlace, formatCommandLine } from '../command/log-line.js';
import { remoteFor } from '../host-state.js';
import { HostPlan } from '../plan/host-plan.js';
import type { Scope } from '../scope.js';
import type { TransferOptions } from '../types/transfers.js';

const DEFAULT_CHUNK_SIZE = 256 * 1024;
const MAX_REASON_LENGTH = 2000;

export interface TransferRequest {
  /** Names the transfer in logs and errors. */
  title: string;
  options: TransferOptions;
  /** The local paths. A dry run reports if one does not exist. */
  sources?: string[];
  /** Whether it writes files on this machine. A plan then leaves it out. */
  writesLocally?: boolean;
}

/** Logs a transfer and runs it, or compares with the host in a plan. Turns a `TransferError` into a `CommandError`. */
export async function runTransfer<T>(
  scope: Scope,
  { title, options, sources, writesLocally }: TransferRequest,
  work: (transfer: typeof Transfer, context: TransferContext) => Promise<T>,
): Promise<T | undefined> {
  const { log } = scope;
  const { backend, run } = scope.hostState;
  scope.cancel.throwIfAborted();
  const line = formatCommandLine(scope, title);
  // In a plan, a transfer runs with a transport that only reads.
  const plan = backend instanceof HostPlan && !writesLocally ? backend : undefined;
  const remote = remoteFor(scope.hostState, plan ? 'read' : 'change');
  if (remote) {
    scope.coordinator.noteChange?.(scope.once);
    log.write('command', plan ? `look only: ${line}` : line);
  } else {
    backend.recordChange(scope, {
      action: 'run',
      subject: title,
      note: describePlace(scope, {}),
      affects: 'local',
    });
    backend.recordStep(line);
    log.write('command', backend.describeSkipped(line));
  }
  // This code is kept out of the main bundle, because many runs do not need it.
  const [transfer, { createHostAccess }, { ProgressReporter }] = await Promise.all([
    import(/* webpackChunkName: "transfer" */ '../../transfer/index.js'),
    import(/* webpackChunkName: "transfer" */ './access.js'),
    import(/* webpackChunkName: "transfer" */ './progress-reporter.js'),
  ]);
  if (!remote) {
    const missing =
      sources &&
      (await transfer.findSources(sources, []).then(
        () => false,
        (error: unknown) => error instanceof transfer.MissingSourceError,
      ));
    if (missing)
      log.write(
        'info',
        'the source does not exist yet. A real run fails here, unless an earlier step makes it.',
      );
    return undefined;
  }

  const host = createHostAccess(scope, remote, title);
  const progress = new transfer.ProgressTracker(options.onProgress, options.chunkSize);
  const reporter = new ProgressReporter(log, title, progress);
  const startedAt = performance.now();
  try {
    const chunkSize = options.chunkSize ?? DEFAULT_CHUNK_SIZE;
    const context = { host, progress, chunkSize, shared: transfer.SharedTransferState.of(run) };
    if (plan) {
      const { planTransfer } = await import('../plan/transfers.js');
      const { PlannedFiles } = await import('../plan/planned-files.js');
      const files = new PlannedFiles(plan, scope, remote, title, options.via);
      return await planTransfer(files, context, work.bind(undefined, transfer));
    }
    const value = await work(transfer, context);
    reporter.summarize();
    return value;
  } catch (error) {
    if (!(error instanceof transfer.TransferError)) throw error;
    const { exitCode = null, signal = null, stderr = '' } = error.result ?? {};
    const result = {
      exitCode,
      signal,
      stderr,
      stdout: '',
      ok: false,
      durationMs: Math.round(performance.now() - startedAt),
    };
    const message = `\`${log.masker.clean(title)}\` failed: ${truncateEnd(log.masker.clean(error.message), MAX_REASON_LENGTH)}`;
    const failure = new CommandError(message, { host: host.name, command: title, result });
    if (plan?.isCertain(error)) plan.markAsCertain(failure);
    throw attachCommand(failure, { command: title, output: '' });
  } finally {
    reporter.stop();
  }
}
