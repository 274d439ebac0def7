import { environmentLines } from '../../text/environment-values.js';
import type { Scope } from '../scope.js';
import type { CommandSpec } from './command.js';

/**
 * Formats a command for the log. The prefix names a host that `h.on` visits. It shows the user and directory
 * if `sudo` or `cd` set them, and always in a dry run.
 */
export function formatCommandLine(scope: Scope, label: string, command: Partial<CommandSpec> = {}): string {
  const { name, visitedFrom } = scope.hostState;
  const visited = !command.local && visitedFrom !== undefined && `on ${name}`;
  const prefix = [visited, describePlace(scope, command)].filter(Boolean).join(' ');
  return prefix === '' ? label : `[${prefix}] ${label}`;
}

/** Says where and how a command runs on its host, as in "as root in /srv". It may be empty. */
export function describePlace(
  { hostState, user, directory }: Scope,
  { local, options = {} }: Partial<CommandSpec>,
): string {
  const { backend, connection } = hostState;
  const [who, where] = backend.isOffline ? [user ?? hostState.user, directory ?? '~'] : [user, directory];
  return [
    ...(local
      ? ['local']
      : [who && `as ${who}`, where && `in ${abbreviateHome(where, connection.shellInfo?.home)}`]),
    options.from && `from ${options.from}`,
    options.to && `to ${options.to}`,
    options.detach && 'detached',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Writes the home as `~`, except in a path from the environment. That may be a secret, which CI masks only whole. */
function abbreviateHome(path: string, home = '/'): string {
  if (environmentLines(/^\//).some((value) => value.length > home.length && path.startsWith(value)))
    return path;
  return home.length > 1 && `${path}/`.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}
