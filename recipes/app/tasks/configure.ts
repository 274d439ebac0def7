import { reconfigureRelease } from '../../release/reconfigure.js';
import type { Release } from '../../release/types.js';
import { writeNewEnv } from '../../write-env.js';
import { configureRelease } from '../activate.js';
import type { AppContext } from '../choose-runtime.js';
import { ENV_FILE, resolveEnv } from '../env.js';
import { writeManifest } from '../manifest.js';
import { usesContainers } from '../options.js';
import { putNewReleaseLive } from './deploy.js';

/** Puts a copy of the live release live with today's variables. Neither `prepare` nor `migrate` runs. */
export async function configureApp(context: AppContext): Promise<Release> {
  const { h, app } = context;
  const env = await resolveEnv(h, app);
  return putNewReleaseLive(context, reconfigureRelease, async (copy, live) => {
    if (!live || usesContainers(app)) return configureRelease(context, copy, env);
    // The copy keeps its commands, since the recipe may have moved on to ones that this code lacks.
    await writeNewEnv(h, `${copy.folder}/${ENV_FILE}`, env);
    const processes = live.processes.map((spec) => ({ ...spec, fingerprint: { release: copy.id } }));
    return writeManifest(h, copy, { hasWeb: live.hasWeb, processes }, live.health ?? app.health);
  });
}
