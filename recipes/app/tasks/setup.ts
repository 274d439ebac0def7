import type { EnsureResult } from '../../ensure/result.js';
import { cannotLook, notePlanned } from '../../planned.js';
import { readStep } from '../../scripts.js';
import { createAppContext, type AppContext } from '../choose-runtime.js';
import { makeClaims, noteUrl } from '../claims.js';
import { checkOwner, ownerProbe, recordOwner } from '../owner.js';

export async function setUpApp({ h, app: unclaimed }: AppContext): Promise<EnsureResult> {
  const probe = `[ ! -e ${h.quote(`${unclaimed.root}/current`)} ] || echo hasRelease=yes\n${ownerProbe(h, unclaimed)}`;
  // The first `h.sudo` needs root's home. Looking it up now saves a round trip.
  const [found] = await Promise.all([readStep(h, `check ${unclaimed.root}`, probe), h.homedir('root')]);
  checkOwner(h, unclaimed, found);
  const { app, runtime } = createAppContext(h, await makeClaims(h, unclaimed));
  const results = [
    await runtime.setup(),
    { changed: await recordOwner(h, app, found) },
    await app.proxy?.setup(h, { ...app, hasRelease: found.hasRelease !== undefined }),
  ];
  if (!cannotLook(h)) await noteUrl(h, app, await app.proxy?.url?.(h, app));
  const changed = app !== unclaimed || results.some((result) => result?.changed);
  if (changed) notePlanned(h, 'app', app.name);
  if (!h.dryRun) h.log(changed ? `${app.name} is set up` : `${app.name} was already set up: nothing changed`);
  return { changed };
}
