import type { EnsureResult } from '../../ensure/result.js';
import { tryReadStep } from '../../scripts.js';
import { createAppContext, type AppContext } from '../choose-runtime.js';
import { makeClaims, noteUrl } from '../claims.js';
import { checkOwner, ownerProbe, recordOwner } from '../owner.js';
import { skippedSetups } from '../state.js';

export async function setUpApp({ h, app: unclaimed }: AppContext): Promise<EnsureResult> {
  const probe = `[ ! -e ${h.quote(`${unclaimed.root}/current`)} ] || echo hasRelease=yes\n${ownerProbe(h, unclaimed)}`;
  // The first `h.sudo` needs root's home. Looking it up now saves a round trip.
  const [answer] = await Promise.all([tryReadStep(h, `check ${unclaimed.root}`, probe), h.homedir('root')]);
  const found = answer ?? {};
  checkOwner(h, unclaimed, found);
  const { app, runtime } = createAppContext(h, await makeClaims(h, unclaimed));
  const results = [
    await runtime.setup(),
    { changed: await recordOwner(h, app, found) },
    await app.proxy?.setup(h, { ...app, hasRelease: found.hasRelease !== undefined }),
  ];
  if (answer) await noteUrl(h, app, await app.proxy?.url?.(h, app));
  const changed = app !== unclaimed || results.some((result) => result?.changed);
  if (!h.dryRun) h.log(changed ? `${app.name} is set up` : `${app.name} was already set up: nothing changed`);
  else if (changed) skippedSetups(h).add(app.name);
  return { changed };
}
