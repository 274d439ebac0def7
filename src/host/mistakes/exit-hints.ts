import type { ExitStatus } from '../../shell-protocol/script-runner.js';
import type { CommandSpec } from '../command/command.js';
import type { HostState } from '../host-state.js';

const BROKEN_PIPE =
  'That is SIGPIPE: a command stopped reading before its input had ended. If it is meant to, put set +o pipefail before that pipeline.';

const DOCKER_HINTS = [
  [
    /the input device is not a TTY|cannot attach stdin to a TTY-enabled container/,
    'Docker was asked for a terminal, and a deploy has none. Remove -t (as in -it), or give docker compose -T.',
  ],
  [
    /permission denied while trying to connect to the docker/i,
    'This user may not use Docker. As root, run usermod -aG docker USER, which counts from the next login. Or use sudo.',
  ],
  [
    /Cannot connect to the Docker daemon|failed to connect to the docker API/,
    'The Docker engine does not answer. Start it with systemctl enable --now docker, or correct DOCKER_HOST.',
  ],
] as const;

/** Returns advice for an exit status that has a usual cause. It never names a setting that cannot help. */
export function exitHint(
  { exitCode, signal }: ExitStatus,
  output: string,
  hostState: HostState,
  command: CommandSpec,
): string | undefined {
  // Docker's own failures come first, because it exits with 126 for some of them.
  const lastLines = output.split('\n').slice(-4).join('\n');
  const dockerHint = DOCKER_HINTS.find(([pattern]) => pattern.test(lastLines));
  if (dockerHint) return dockerHint[1];
  if (exitCode === 126) return 'A command is not executable. Check its permissions.';
  if (exitCode === 127) return `A command was not found. ${notFoundAdvice(hostState, command)}`;
  if (exitCode === 137 || signal === 'SIGKILL')
    return `That is SIGKILL, often from running out of memory. Check dmesg on ${command.local ? 'this machine' : 'the host'}.`;
  const hasPipefail = !command.builtIn && command.options.stopOnError !== false && hostState.shell !== 'none';
  return exitCode === 141 && hasPipefail ? BROKEN_PIPE : undefined;
}

function notFoundAdvice({ loginShell, shell }: HostState, { local, builtIn }: CommandSpec): string {
  if (local) return 'Check that it is installed on this machine, and on the PATH.';
  // Our own scripts never run in a login shell.
  if (builtIn) return 'Install it on the host, in a folder such as /usr/bin.';
  if (shell === 'none') return 'Check that it is installed, or give its full path.';
  if (!loginShell)
    return 'Check that it is installed. If a profile puts it on the PATH, as nvm and rbenv do, set login-shell.';
  return (
    'Check that it is installed. The profile was read, but only its variables reach the script, and not its aliases or functions such as nvm. ' +
    'Load the tool in the script, as in . ~/.nvm/nvm.sh, or give its full path.'
  );
}
