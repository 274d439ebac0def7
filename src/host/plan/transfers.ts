// Transfers in a plan. They run as usual, but with a transport that compares instead of writing.
import type { SshRemote } from '../../ssh/ssh-remote.js';
import type { TransferContext } from '../../transfer/context.js';
import { MissingSourceError } from '../../transfer/local/sources.js';
import { hasSameContent } from '../../transfer/compare.js';
import { ProgressTracker } from '../../transfer/progress-tracker.js';
import type { ContextWithTransport, TransportChoice } from '../../transfer/transports/choose-transport.js';
import { resolveRemotePath } from '../paths.js';
import type { Scope } from '../scope.js';
import { createHostAccess } from '../transfer/access.js';
import { addStaleAnswer } from './commands.js';
import { compareFile } from './compare-file.js';
import { compareTree } from './compare-tree.js';
import { RemoteFileReader } from './file-reader.js';
import type { HostPlan } from './host-plan.js';
import { inspectionScope } from './inspect.js';

export interface PlannedTransfer {
  plan: HostPlan;
  scope: Scope;
  remote: SshRemote;
  title: string;
  via: TransportChoice;
}

/** Calls `work`, which is the real transfer, so that its changes go into the plan. */
export async function planTransfer<T>(
  transfer: PlannedTransfer,
  context: TransferContext,
  work: (context: TransferContext) => Promise<T>,
): Promise<T | undefined> {
  const { plan, scope, title } = transfer;
  try {
    return await work(comparingContext(transfer, context));
  } catch (error) {
    if (!(error instanceof MissingSourceError)) throw error;
    if (!plan.run.hasSkippedLocalStep) throw plan.markAsCertain(error);
    plan.run.stateOf(scope.hostState.name).hasSkippedCommand = true;
    plan.add(scope, { action: 'run', subject: title });
    plan.addUnknown(scope, 'the files of a source that is not built yet. Build it in beforeRun', title);
    return undefined;
  }
}

/** Returns a context with which a transfer cannot change the host. Only the reader has a way to reach it. */
function comparingContext(transfer: PlannedTransfer, context: TransferContext): ContextWithTransport {
  const { plan, scope, remote, title, via } = transfer;
  const host = createHostAccess(inspectionScope(plan, scope), remote, title, 'read');
  const progress = new ProgressTracker(undefined, undefined);
  const reader = new RemoteFileReader({ ...context, host, progress }, via);
  const comparison = { plan, scope, reader, hasSameContent: hasSameContent.bind(undefined, context) };
  const absolute = (path: string): string => resolveRemotePath(scope, path);
  const state = plan.run.stateOf(scope.hostState.name);

  const compareIfPossible = async (compare: () => Promise<void>): Promise<void> => {
    if (reader.canList) return compare();
    state.hasSkippedCommand = true;
    plan.add(scope, { action: 'run', subject: title, note: 'SCP alone cannot compare files' });
  };
  const unreachable = (): never => {
    throw new Error('A transfer tried to reach the host past the transport of the plan.');
  };
  return {
    ...context,
    host: { ...host, runScript: unreachable, runExec: unreachable, withSession: unreachable },
    transport: {
      list: (destination, ...rest) => reader.list(absolute(destination), ...rest),
      get: (path, validator) => {
        if (state.hasSkippedCommand || state.get(absolute(path))) addStaleAnswer(plan, scope, title);
        return reader.get(absolute(path), validator);
      },
      putFile: (file, destination) =>
        compareIfPossible(() =>
          compareFile(comparison, file, absolute(destination) + (/.\/$/.test(destination) ? '/' : '')),
        ),
      putTree: (change, destination) =>
        compareIfPossible(() => compareTree(comparison, change, absolute(destination))),
    },
  };
}
