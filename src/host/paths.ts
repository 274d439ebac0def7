import { posix } from 'node:path';
import { splitHome } from '../shell/paths.js';
import { runBuiltIn } from './command/run-command.js';
import { Preview } from './preview.js';
import type { Scope } from './scope.js';

/**
 * `path` from the root, without asking the host. Where a home or the login's directory is not known, as in a
 * dry run or without a shell, it starts with `~` or `~user` instead.
 */
export function resolvePath({ target, directory, user }: Scope, path: string): string {
  const { whereabouts } = target.remote;
  const { home, rest } = splitHome(path);
  let base = directory ?? whereabouts?.directory ?? '~';
  if (home !== undefined) {
    const owner = home === '~' ? (user ?? target.user) : home.slice(1);
    base = owner === target.user ? (whereabouts?.home ?? '~') : (target.homes.get(owner) ?? `~${owner}`);
  } else if (path.startsWith('/')) {
    base = '/';
  }
  const start = splitHome(base);
  const joined = posix.join(start.home === undefined ? '/' : '.', start.rest, rest).replace(/(?<=.)\/$/, '');
  if (start.home === undefined) return joined;
  return joined === '.' ? start.home : `${start.home}/${joined}`;
}

/** Asks the host for a user's home, once. There is none for a user who does not exist yet. */
export async function lookUpHome(scope: Scope, user: string): Promise<string | undefined> {
  const { target } = scope;
  if (user === target.user) return resolvePath(scope, `~${user}`);
  if (target.remote instanceof Preview) return `~${user}`;
  if (!target.homes.has(user)) {
    const asLogin = { ...scope, user: undefined, directory: undefined };
    const { stdout } = await runBuiltIn(asLogin, { title: `look up ~${user}`, text: `printf %s ~${user}` });
    if (stdout.startsWith('/')) target.homes.set(user, stdout);
  }
  return target.homes.get(user);
}
