// Makes a release the one that runs: it works out the steps from the host's state, and applies them.
import { drain } from '../balancer/drain.js';
import { recordFacts } from '../release/facts.js';
import { applySteps } from './apply.js';
import { keepOlderAssets } from './assets.js';
import type { AppContext } from './choose-runtime.js';
import { resolveEnv } from './env.js';
import type { Candidate } from './health.js';
import { WEB_ONLY, writeManifest, type Manifest } from './manifest.js';
import type { ReleaseRef } from './runtime.js';
import { readAppState, releaseRef, type AppState } from './state.js';
import { planSteps } from './steps.js';

/** Why a release is activated. An `undo` goes back after a failure. */
export type Purpose = 'switch' | 'restart' | 'undo';

export async function activate(
  context: AppContext,
  state: AppState,
  candidate: Candidate,
  purpose: Purpose,
): Promise<void> {
  const { app } = context;
  const steps = planSteps(state, {
    ...candidate.manifest,
    release: candidate.release.id,
    hasProxy: app.proxy !== undefined,
    restart: purpose === 'restart',
    confirm: purpose !== 'undo',
    watch: app.health?.watch !== undefined,
  });
  if (steps.some(({ kind }) => kind === 'start')) await keepOlderAssets(context, candidate.release);
  await applySteps(context, steps, { candidate, isUndo: purpose === 'undo' });
  if (purpose !== 'undo' && state.wasRead) await reportSite(context);
}

/**
 * Activates a release that is on the host already. If that fails behind a proxy, the release that had the requests
 * gets them back, with its workers.
 */
export async function activateOrRestore(
  context: AppContext,
  state: AppState,
  release: ReleaseRef,
  purpose: Purpose,
): Promise<void> {
  const candidate = await candidateOf(context, state, release);
  const { live } = state;
  try {
    await withBalancer(context, () => activate(context, state, candidate, purpose));
  } catch (error) {
    if (context.app.proxy && live.state === 'active' && live.release !== undefined)
      await goBack(context, releaseRef(context.app, live.release)).catch(() => undefined);
    throw error;
  }
}

/** Activates a release after a failure. The default is the one that `current` points at. */
export async function goBack(context: AppContext, release?: ReleaseRef): Promise<void> {
  const state = await readAppState(context);
  const target = release ?? state.current;
  if (target) await activate(context, state, await candidateOf(context, state, target), 'undo');
}

/** Writes into a release how it runs with these variables. */
export async function configureRelease(
  { h, app, runtime }: AppContext,
  release: ReleaseRef,
  env: Record<string, string>,
): Promise<Manifest> {
  return writeManifest(h, release, await runtime.configure(release, env), app.health);
}

export function withBalancer({ h, app }: AppContext, block: () => Promise<void>): Promise<void> {
  return app.balancer ? drain(h, app.balancer, block) : block();
}

/** Records the site's address, and says so if visitors cannot see the site. */
export async function reportSite(context: AppContext): Promise<void> {
  const { h, app } = context;
  await recordUrl(context);
  if (await app.proxy?.isInMaintenance?.(h, app))
    h.warn(`Visitors of ${app.name} get the maintenance page. ${app.role}.live ends that.`);
}

export async function recordUrl({ h, app }: AppContext): Promise<void> {
  const url = await app.proxy?.url?.(h, app);
  if (url !== undefined) recordFacts(h, app.root, { url });
}

/** A release that another recipe made gets today's commands and variables. */
async function candidateOf(context: AppContext, state: AppState, release: ReleaseRef): Promise<Candidate> {
  const { h, app } = context;
  const stored = state.manifestOf(release);
  if (stored) return { release, manifest: stored };
  // Only a dry run or a plan can name a release that is not there.
  if (!state.isReal) return { release, manifest: WEB_ONLY };
  return { release, manifest: await configureRelease(context, release, await resolveEnv(h, app)) };
}
