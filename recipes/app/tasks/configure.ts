import { reconfigureRelease } from '../../release/reconfigure.js';
import type { Release } from '../../release/types.js';
import { configureRelease } from '../activate.js';
import type { AppContext } from '../choose-runtime.js';
import { resolveEnv } from '../env.js';
import { putNewReleaseLive } from './deploy.js';

/** Puts a copy of the live release live with today's variables. Neither `prepare` nor `migrate` runs. */
export async function configureApp(context: AppContext): Promise<Release> {
  const env = await resolveEnv(context.h, context.app);
  return putNewReleaseLive(context, reconfigureRelease, (copy) => configureRelease(context, copy, env));
}
