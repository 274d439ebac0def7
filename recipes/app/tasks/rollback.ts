// The tasks that activate a release which is on the host already.
import { continueRollback, rollbackRelease } from '../../release/rollback.js';
import type { Release } from '../../release/types.js';
import { activateOrRestore } from '../activate.js';
import type { AppContext } from '../choose-runtime.js';
import { demandLiveRelease, pointCurrentAtLive, recordRelease } from '../current.js';
import { maskSecrets } from '../env.js';
import { readAppState } from '../state.js';
import { textVar } from './vars.js';

export async function rollBackApp(context: AppContext): Promise<Release> {
  const { h, app } = context;
  // This fails before `current` is switched, if the host is not set up.
  const [state] = await Promise.all([readAppState(context), maskSecrets(h, app)]);
  const release = await rollbackRelease(h, {
    path: app.root,
    to: textVar(h, 'to'),
    reason: textVar(h, 'reason'),
  });
  // Also if `current` was there already: a killed run may have left a second process, or the host out of the balancer.
  await continueRollback(h, app.root, () => activateOrRestore(context, state, release, 'switch'));
  return release;
}

export async function restartApp(context: AppContext): Promise<void> {
  const [state] = await Promise.all([readAppState(context), maskSecrets(context.h, context.app)]);
  const release = demandLiveRelease(context, state);
  await pointCurrentAtLive(context, state);
  if (release.id === state.current?.id) await recordRelease(context, release);
  await activateOrRestore(context, state, release, 'restart');
}
