// Soon after an account's last logout, logind stops its own systemd and deletes its shared memory, unless the
// account lingers.
import type { HostContext } from 'salticid-ci';
import type { EnsureResult } from '../ensure/result.js';
import { changeStep, readStep } from '../scripts.js';

const LINGERING = Symbol('accounts that this run has made linger');

/** Lets an account linger. It needs root. A host that does not run logind needs no change. */
export async function ensureLinger(h: HostContext, user: string): Promise<EnsureResult> {
  const done = h.store(LINGERING, () => new Set<string>());
  if (done.has(user)) return { changed: false };
  const { isFine } = await readStep(h, `check that ${user} lingers`, lingerProbe(h, user));
  if (isFine) return { changed: false };
  await changeStep(h, lingerTitle(user), () => h.exec(lingerCommand(h, user)));
  done.add(user);
  return { changed: true };
}

/** The script of `ensureLinger` that prints `isFine=yes` if there is nothing to do. */
export function lingerProbe(h: HostContext, user: string): string {
  return `if [ -e /var/lib/systemd/linger/${h.quote(user)} ] || ! systemctl is-active --quiet systemd-logind; then echo isFine=yes; fi`;
}

/** Lets the current user linger, so that its services outlive this run. It uses sudo only if polkit refuses. */
export async function ensureOwnLinger(h: HostContext): Promise<EnsureResult> {
  const { user } = h;
  // This fails for a user without a session, whose services no logout can stop.
  const probe = `loginctl show-user -p Linger ${h.quote(user)} 2>/dev/null || true`;
  const { Linger } = await readStep(h, `check that ${user} lingers`, probe);
  if (Linger !== 'no') return { changed: false };
  await changeStep(h, lingerTitle(user), async () => {
    const command = lingerCommand(h, user);
    if ((await h.exec(command, { check: false })).ok) return;
    await h
      .sudo(() => h.exec(command))
      .catch((cause: unknown) => {
        throw new Error(
          `The services of ${user} would stop soon after this run logs out, and ${user} may not change that. ` +
            `Run this once as root: loginctl enable-linger ${user}`,
          { cause },
        );
      });
  });
  return { changed: true };
}

function lingerTitle(user: string): string {
  return `let the services of ${user} outlive a logout`;
}

function lingerCommand(h: HostContext, user: string): string {
  return `loginctl --no-ask-password enable-linger ${h.quote(user)}`;
}
