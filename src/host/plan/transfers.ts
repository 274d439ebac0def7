// Transfers in a plan. They run as usual, but with a transport that compares instead of writing.
import type { TransferContext } from '../../transfer/context.js';
import { MissingSourceError } from '../../transfer/local/sources.js';
import { TransferError } from '../../transfer/transfer-error.js';
import type { ContextWithTransport } from '../../transfer/transports/choose-transport.js';
import { resolveRemotePath } from '../paths.js';
import { addStaleAnswer } from './commands.js';
import { compareFile } from './compare-file.js';
import { compareTree } from './compare-tree.js';
import { PlannedFiles } from './planned-files.js';

/** Calls `work`, which is the real transfer, so that its changes go into the plan. */
export async function planTransfer<T>(
  files: PlannedFiles,
  context: TransferContext,
  work: (context: TransferContext) => Promise<T>,
): Promise<T | undefined> {
  const { plan, scope, title } = files;
  try {
    return await work(comparingContext(files, context));
  } catch (error) {
    if (!(error instanceof MissingSourceError)) throw error;
    if (!plan.run.hasSkippedLocalStep) throw plan.markAsCertain(error);
    plan.recordChange(scope, { action: 'run', subject: title, affects: 'host' });
    plan.recordUnknown(scope, 'the files of a source that is not built yet. Build it in beforeRun', title);
    return undefined;
  }
}

/** Returns a context with which a transfer cannot change the host. Only `files` has a way to reach it. */
function comparingContext(files: PlannedFiles, context: TransferContext): ContextWithTransport {
  const { plan, scope, state, title } = files;
  const absolute = (path: string): string => resolveRemotePath(scope, path);

  const compareIfPossible = async (compare: () => Promise<void>): Promise<void> => {
    if (files.canList) {
      return compare().catch((error: unknown) => {
        throw error instanceof TransferError && files.isExact ? plan.markAsCertain(error) : error;
      });
    }
    plan.recordChange(scope, {
      action: 'run',
      subject: title,
      note: 'SCP alone cannot compare files',
      affects: 'host',
    });
  };
  const unreachable = (): never => {
    throw new Error('A transfer tried to reach the host past the transport of the plan.');
  };
  return {
    ...context,
    host: { ...files.context.host, runScript: unreachable, runExec: unreachable, withSession: unreachable },
    transport: {
      list: async (destination, ...rest) => files.list(await files.find(absolute(destination)), ...rest),
      get: (path, validator) => {
        if (state.hasSkippedCommand || state.get(absolute(path))) addStaleAnswer(plan, scope, title);
        return files.get(absolute(path), validator);
      },
      putFile: (file, destination) =>
        compareIfPossible(() =>
          compareFile(files, file, absolute(destination) + (/.\/$/.test(destination) ? '/' : '')),
        ),
      putTree: (change, destination) =>
        compareIfPossible(() => compareTree(files, change, absolute(destination))),
    },
  };
}
