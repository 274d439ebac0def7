import { posix } from 'node:path';
import { raceWithAbort } from '../../async/abort.js';
import { ConnectionError } from '../../errors/connection-error.js';
import { UsageError } from '../../errors/usage-error.js';
import { splitHome } from '../../shell/paths.js';
import type { SshRemote } from '../../ssh/ssh-remote.js';
import { formatDuration } from '../../text/format.js';
import type { TransferCommandRunner, TransferHost } from '../../transfer/context.js';
import { TransferError } from '../../transfer/transfer-error.js';
import type { OperationEffect } from '../backend/host-backend.js';
import { runBuiltIn, runCommand } from '../command/run-command.js';
import { lookUpHome, resolveRemotePath } from '../paths.js';
import type { Scope } from '../scope.js';

const MAX_STDERR_LENGTH = 4096;

/**
 * Builds the interface that transports use to reach the host. Logs and errors show `title` for its scripts.
 */
export function createHostAccess(
  scope: Scope,
  remote: SshRemote,
  title: string,
  effect: OperationEffect = 'change',
): TransferHost {
  const readOnly = effect === 'read';
  const { hostState, cancel, coordinator } = scope;
  if (remote.noShellError?.rulesOutTransfers) throw remote.noShellError;
  const hasShell = hostState.shell !== 'none' && !remote.noShellError;
  const runScript: TransferCommandRunner = ({ text, stdin, onBytes, signal }) =>
    runBuiltIn(scope, {
      title,
      text,
      readOnly,
      onBytes,
      options: { stdin, signal, check: false, capture: true },
    });
  const plainScope = {
    ...scope,
    directory: undefined,
    env: {},
    hostState: { ...hostState, shell: 'none', env: {}, loginShell: false },
  };

  return {
    name: hostState.name,
    runScript: hasShell ? runScript : undefined,
    runExec: async ({ text, stdin, onBytes, signal }) => {
      await ensureLocksHeld(scope, cancel);
      let stderr = '';
      const onStderr = (line: string): void => {
        if (stderr.length < MAX_STDERR_LENGTH) stderr += `${line}\n`;
      };
      const options = { stdin, signal, onStderr, check: false, echo: false, capture: false, pty: false };
      return {
        ...(await runCommand(plainScope, { text, options, readOnly, onBytes })),
        stderr: stderr.trimEnd(),
      };
    },
    withSession: async (use) => {
      const overdue = new AbortController();
      const stop = AbortSignal.any([cancel, overdue.signal]);
      const { timeoutMs } = hostState;
      const problem = `it was stopped at its timeout of ${formatDuration(timeoutMs ?? 0)}.\nRaise the timeout if it needs longer.`;
      const timer =
        timeoutMs &&
        setTimeout(() => {
          overdue.abort(new TransferError(problem));
        }, timeoutMs);
      try {
        await ensureLocksHeld(scope, stop);
        return await remote.withChannel(stop, (session) => use(session, stop));
      } catch (error) {
        if (!(error instanceof ConnectionError)) throw error;
        const name = hostState.log.masker.clean(title);
        throw new ConnectionError(
          `\`${name}\` did not finish: ${error.message}\nNo file is left half written, so it is safe to retry.`,
        );
      } finally {
        clearTimeout(timer);
      }
    },
    resolvePath: (path) => locate(scope, path, hasShell),
    reusablePath: (destination) => reusablePath(scope, destination),
    hasChangedDirectory: scope.directory !== undefined,
    loginHome: remote.shellInfo?.home,
    isSudo: scope.user !== undefined,
    hostCount: coordinator.hosts.length,
    cancelSignal: cancel,
    log: scope.log.write.bind(scope.log),
  };
}

async function ensureLocksHeld({ hostState }: Scope, stop: AbortSignal): Promise<void> {
  if (hostState.lockGuard) await raceWithAbort(hostState.lockGuard(), stop);
}

export function reusablePath(scope: Scope, destination: string): string | undefined {
  const path = resolveRemotePath(scope, destination);
  const found = scope.reusable?.find(({ to }) => `${path}/`.startsWith(posix.join(to, '/')));
  return found && posix.join(found.from, `.${path.slice(found.to.replace(/\/$/, '').length)}`);
}

async function locate(scope: Scope, path: string, hasShell: boolean): Promise<string> {
  const owner = splitHome(resolveRemotePath(scope, path)).home?.slice(1);
  if (owner && hasShell) await lookUpHome(scope, owner);
  const { home, rest } = splitHome(resolveRemotePath(scope, path));
  if (home !== undefined && home !== '~')
    throw new UsageError(`The home ${home} is not known on this host. Write the path from the root.`);
  const located = home === undefined ? rest : rest.slice(1) || '.';
  return path.endsWith('/') && !located.endsWith('/') ? `${located}/` : located;
}
