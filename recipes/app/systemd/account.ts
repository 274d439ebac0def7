// The account of an app that has a `user`. It can read the releases, and it owns `shared`. Others cannot enter the
// deploy directory. The releases stay with the login user, who runs what is in them.
import type { HostContext } from 'salticid-ci';
import { changeStep, runOrExplain } from '../../scripts.js';
import type { HostApp } from '../host-app.js';
import type { Found, ReleaseRef } from '../runtime.js';

const commentOf = ({ name }: HostApp): string => `The app ${name} of salticid-ci`;

/** Shell code that prints what `ensureAccount` needs to know. */
export function accountProbe({ user }: HostApp): string {
  if (user === undefined) return '';
  return `echo "account=$(getent passwd ${user})"; echo "namesake=$(getent group ${user})"
command -v setfacl >/dev/null || echo lacksSetfacl=yes`;
}

/** Resolves to whether it had to create the account. */
export async function ensureAccount(h: HostContext, app: HostApp, found: Found): Promise<boolean> {
  const { name, user, root } = app;
  if (user === undefined) return false;
  if (found.account !== undefined) {
    const comment = found.account.split(':')[4] ?? '';
    if (user === h.user)
      throw new Error(
        `${user} is the login user. Give the app ${name} an account of its own, or leave user out.`,
      );
    // An instance never shares an account, since that would open the other's files to a pull request.
    if (comment !== commentOf(app) && (app.instance !== undefined || comment.endsWith(' of salticid-ci')))
      throw new Error(
        `The account ${user} belongs to something else. Give the app ${app.role} another user.`,
      );
    return false;
  }
  const group = found.namesake ? ['-g', user] : ['-U'];
  const flags = [
    '-r',
    '-M',
    ...group,
    '-d',
    `${root}/shared`,
    '-s',
    '/usr/sbin/nologin',
    '-c',
    commentOf(app),
  ];
  await changeStep(h, `create the account ${user}`, () =>
    h.sudo(() => h.$`PATH=$PATH:/usr/sbin useradd ${flags} ${user}`),
  );
  return true;
}

/**
 * Gives the account its access to a release and to `shared`. It runs as root. Inside `shared`, where the
 * application could swap a file for a link meanwhile, root uses only `chown`, which follows none.
 */
export async function grantAccess(
  h: HostContext,
  app: HostApp,
  login: string,
  { folder }: ReleaseRef,
): Promise<void> {
  const { name, user, root } = app;
  if (user === undefined) return;
  const bothMayWrite = h.quote(
    [login, user].map((account) => `u:${account}:rwX,d:u:${account}:rwX`).join(','),
  );
  // A shared folder that is new stays in the release until the switch, and `release.run` may write in it.
  const sharedFolders = (app.shared ?? []).map((path) => h.quote(`${folder}/${path.replace(/\/+$/, '')}`));
  const script = `set -e; PATH=$PATH:/usr/sbin; cd ${h.quote(root)}
chmod o-rwx .; setfacl -m u:${user}:rx . releases; [ ! -d ports ] || setfacl -m u:${user}:rx ports
find ${h.quote(folder)} ! -type l \\( ! -perm -o+r -o -type d ! -perm -o+x \\) -exec setfacl -m u:${user}:rX {} +
for new in ${[...sharedFolders, '""'].join(' ')}; do
  if [ -d "$new" ] && [ ! -L "$new" ]; then setfacl -RP -m ${bothMayWrite} "$new"; fi
done
if [ -n "$(find shared/ ! -user ${user} -print -quit)" ]; then
  chown -hR ${user}: shared/
  runuser -u ${user} -- setfacl -RP -m ${bothMayWrite} shared/
fi`;
  const problem = `The account ${user} could not be given its files. Run ${app.role}.setup. If the file system has no ACLs, leave user out of the app ${name}.`;
  await h.sudo(() => runOrExplain(h, script, problem));
}

/** Shell code that removes the account, if `setup` made it for this app. */
export function removeAccountScript(h: HostContext, app: HostApp): string {
  if (app.user === undefined) return '';
  return `if [ "$(getent passwd ${app.user} | cut -d: -f5)" = ${h.quote(commentOf(app))} ]; then PATH=$PATH:/usr/sbin userdel ${app.user}; fi`;
}
