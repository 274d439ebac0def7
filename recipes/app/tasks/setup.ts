import type { EnsureResult } from '../../ensure/result.js';
import { cannotLook, notePlanned } from '../../planned.js';
import { readStep } from '../../scripts.js';
import { createAppContext, type AppContext } from '../choose-runtime.js';
import { makeClaims, noteUrl } from '../claims.js';

export async function setUpApp({ h, app: unclaimed }: AppContext): Promise<EnsureResult> {
  const { app, runtime } = createAppContext(h, await makeClaims(h, unclaimed));
  const probe = `[ ! -e ${h.quote(`${app.root}/current`)} ] || echo hasRelease=yes`;
  const [found, own] = await Promise.all([
    app.proxy && readStep(h, 'look for a release', probe),
    runtime.setup(),
  ]);
  const results = [own, await app.proxy?.setup(h, { ...app, hasRelease: found?.hasRelease !== undefined })];
  if (!cannotLook(h)) await noteUrl(h, app, await app.proxy?.url?.(h, app));
  const changed = app !== unclaimed || results.some((result) => result?.changed);
  if (changed) notePlanned(h, 'app', app.name);
  if (!h.dryRun) h.log(changed ? `${app.name} is set up` : `${app.name} was already set up: nothing changed`);
  return { changed };
}
