import { Preview } from '../preview.js';
import type { Scope } from '../scope.js';
import type { Command } from './run-command.js';

/** Says where and as whom a command runs: always in a dry run, and otherwise if that is not the login's. */
export function logLine(
  { target, user, directory }: Scope,
  shown: string,
  { local, options = {} }: Partial<Command> = {},
): string {
  const isDryRun = target.remote instanceof Preview;
  const [who, where] = isDryRun ? [user ?? target.user, directory ?? '~'] : [user, directory];
  const notes = [
    ...(local
      ? ['local']
      : [who && `as ${who}`, where && `in ${shortened(where, target.remote.whereabouts?.home)}`]),
    options.from && `from ${options.from}`,
    options.to && `to ${options.to}`,
    options.detach && 'detached',
  ].filter(Boolean);
  return notes.length > 0 ? `[${notes.join(' ')}] ${shown}` : shown;
}

function shortened(path: string, home = '/'): string {
  return home.length > 1 && `${path}/`.startsWith(`${home}/`) ? `~${path.slice(home.length)}` : path;
}
