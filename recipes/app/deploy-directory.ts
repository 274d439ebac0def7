import type { HostContext } from 'salticid-ci';
import { changeStep, runOrExplain } from '../scripts.js';
import type { Found } from './runtime.js';

/** Shell code for the login user, which prints what `ensureDeployDirectory` needs to know. */
export function deployDirectoryProbe(h: HostContext, root: string): string {
  return `nearest=${h.quote(root)}; [ ! -d "$nearest/shared" ] || echo hasDirectory=yes
until [ -e "$nearest" ]; do nearest=$(dirname "$nearest"); done
[ ! -w "$nearest" ] || echo canWrite=yes`;
}

/** Creates the deploy directory for the login user, with sudo only if it must. Resolves to whether it had to. */
export async function ensureDeployDirectory(h: HostContext, root: string, found: Found): Promise<boolean> {
  if (found.hasDirectory && found.canWrite) return false;
  const { user } = h;
  await changeStep(h, `create ${root}`, async () => {
    if (!found.canWrite) await h.sudo(() => h.$`umask 022; mkdir -p ${root}; chown ${user} ${root}`);
    await runOrExplain(h, `mkdir -p ${h.quote(`${root}/shared`)}`, `${root}/shared could not be created.`);
  });
  return true;
}
