import type { ExitStatus } from '../../shell-protocol/script-runner.js';
import type { HostState } from '../host-state.js';

const KILLED = 'That is SIGKILL, often from running out of memory. Check dmesg on the host.';
const BROKEN_PIPE =
  'That is SIGPIPE: a command stopped reading before its input had ended. If it is meant to, put set +o pipefail before that pipeline.';

/** Returns advice for an exit status that has a usual cause. It never names a setting that cannot help. */
export function exitHint(
  { exitCode, signal }: ExitStatus,
  hostState: HostState,
  isLocal: boolean,
): string | undefined {
  if (exitCode === 126) return 'A command is not executable. Check its permissions.';
  if (exitCode === 127) return `A command was not found. ${notFoundAdvice(hostState, isLocal)}`;
  if (exitCode === 137 || signal === 'SIGKILL') return KILLED;
  return exitCode === 141 || signal === 'SIGPIPE' ? BROKEN_PIPE : undefined;
}

function notFoundAdvice({ loginShell, shell }: HostState, isLocal: boolean): string {
  if (isLocal) return 'Check that it is installed on this machine, and on the PATH.';
  if (shell === 'none') return 'Check that it is installed, or give its full path.';
  if (!loginShell)
    return 'Check that it is installed. If a profile puts it on the PATH, as nvm and rbenv do, set login-shell.';
  return (
    'Check that it is installed. The profile was read, but only its variables reach the script, and not its aliases or functions such as nvm. ' +
    'Load the tool in the script, as in . ~/.nvm/nvm.sh, or give its full path.'
  );
}
