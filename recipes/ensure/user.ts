import { UsageError, type HostContext } from 'salticid-ci';
import { checkOptionNames } from '../options.js';
import { changeStep, readStep } from '../scripts.js';
import { isAccountName } from './attributes.js';
import type { EnsureResult } from './result.js';

/** Options for `ensureUser`. What is left out is not checked or changed. */
export interface EnsureUserOptions {
  /** The home directory, which is created with a new user. An existing user's files are not moved. */
  home?: string | undefined;
  /** The login shell, such as `/bin/bash` or `/usr/sbin/nologin`. */
  shell?: string | undefined;
  /** Existing groups to add the user to. The user stays in any other groups. */
  groups?: readonly string[] | undefined;
  /** Makes a new user a system account, which gets a home directory only if `home` is given. */
  system?: boolean | undefined;
}

/**
 * Creates a user if it is missing, and corrects its home, shell and groups. The host needs `useradd` and
 * `usermod`. Wrap the call in `h.sudo`.
 * @example await h.sudo(() => ensureUser(h, 'app', { system: true, groups: ['www-data'] }));
 */
export async function ensureUser(
  h: HostContext,
  name: string,
  options: EnsureUserOptions = {},
): Promise<EnsureResult> {
  checkUserArguments(name, options);
  const { home, shell, groups = [], system = false } = options;
  const user = h.quote(name);
  const found = await readStep(
    h,
    `check the user ${name}`,
    // getent exits with 2 for a name that it does not know.
    `entry=$(getent passwd ${user}) || [ $? = 2 ]; echo "entry=$entry"
echo "groups=$(id -Gn ${user} 2>/dev/null)"; echo "namesake=$(getent group ${user})"`,
  );
  const [, , , , , currentHome, currentShell] = found.entry?.split(':') ?? [];
  const newGroups = groups.filter((group) => !found.groups?.split(' ').includes(group));
  const flags = [
    ...(home !== undefined && home !== currentHome ? ['-d', home] : []),
    ...(shell !== undefined && shell !== currentShell ? ['-s', shell] : []),
    ...(newGroups.length > 0 ? ['-G', newGroups.join(',')] : []),
  ];

  if (found.entry === undefined) {
    if (system) flags.push('-r');
    if (!system || home !== undefined) flags.push('-m');
    // useradd refuses to create the user's own group if one with that name exists.
    if (found.namesake) flags.push('-g', name);
    await changeStep(h, `create the user ${name}`, () => h.$`PATH=$PATH:/usr/sbin useradd ${flags} ${name}`);
  } else if (flags.length > 0) {
    if (newGroups.length > 0) flags.push('-a');
    await changeStep(h, `change the user ${name}`, () => h.$`PATH=$PATH:/usr/sbin usermod ${flags} ${name}`);
  } else {
    return { changed: false };
  }
  return { changed: true };
}

function checkUserArguments(name: unknown, options: EnsureUserOptions): void {
  if (typeof name !== 'string' || !isAccountName(name))
    throw new UsageError("ensureUser takes h, and then a user's name.");
  checkOptionNames('ensureUser', options, ['home', 'shell', 'groups', 'system']);
  const { home, shell, groups = [] } = options;
  if ([home, shell].some((path) => path !== undefined && !(typeof path === 'string' && path.startsWith('/'))))
    throw new UsageError('The home and shell options of ensureUser are absolute paths.');
  if (!Array.isArray(groups) || !groups.every(isAccountName))
    throw new UsageError("The groups option of ensureUser is an array of names: ['docker'].");
}
