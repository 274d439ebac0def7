import { posix } from 'node:path';
import { splitHome } from '../shell/paths.js';
import { runBuiltIn } from './command/run-command.js';
import { remoteFor } from './host-state.js';
import type { Scope } from './scope.js';

/**
 * Makes `path` absolute, without asking the host. If the home or start directory is not known, as in a dry
 * run or on a host without a shell, the result starts with `~` or `~user` instead.
 */
export function resolveRemotePath({ hostState, directory, user }: Scope, path: string): string {
  const { shellInfo } = hostState.connection;
  const { home, rest } = splitHome(path);
  let base = directory ?? shellInfo?.directory ?? '~';
  if (home !== undefined) {
    const owner = home === '~' ? (user ?? hostState.user) : home.slice(1);
    base = owner === hostState.user ? (shellInfo?.home ?? '~') : (hostState.homes.get(owner) ?? `~${owner}`);
  } else if (path.startsWith('/')) {
    base = '/';
  }
  const start = splitHome(base);
  const joined = posix.join(start.home === undefined ? '/' : '.', start.rest, rest).replace(/(?<=.)\/$/, '');
  if (start.home === undefined) return joined;
  return joined === '.' ? start.home : `${start.home}/${joined}`;
}

/** Asks the host for a user's home, and caches it. Returns `undefined` if the user does not exist yet. */
export async function lookUpHome(scope: Scope, user: string): Promise<string | undefined> {
  const { hostState } = scope;
  if (user === hostState.user) return resolveRemotePath(scope, `~${user}`);
  if (!remoteFor(hostState, 'read')) return `~${user}`;
  if (!hostState.homes.has(user)) {
    const asLogin = { ...scope, user: undefined, directory: undefined };
    const { stdout } = await runBuiltIn(asLogin, {
      title: `look up ~${user}`,
      text: `printf %s ~${user}`,
      readOnly: true,
    });
    if (stdout.startsWith('/')) hostState.homes.set(user, stdout);
  }
  return hostState.homes.get(user);
}
