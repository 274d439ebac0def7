import { CommandError } from 'salticid-ci';
import { release } from '../../release/release.js';
import type { Release, ReleaseOptions } from '../../release/types.js';
import { activate, goBack, recordUrl, withBalancer } from '../activate.js';
import { applySteps } from '../apply.js';
import type { AppContext } from '../choose-runtime.js';
import { pointCurrentAtLive } from '../current.js';
import { maskSecrets, resolveEnv } from '../env.js';
import type { Candidate } from '../health.js';
import { writeManifest } from '../manifest.js';
import { usesContainers, type AppRelease } from '../options.js';
import { recordOwner } from '../owner.js';
import { adviseOnPrepare } from '../prepare-advice.js';
import { readAppState, skippedSetups } from '../state.js';
import { planShutdown } from '../steps.js';

export async function deployApp(context: AppContext): Promise<Release> {
  const { h, app, runtime } = context;
  const env = await resolveEnv(h, app);
  warnOfAbsentJobHosts(context);
  const asApp = <T>(block: () => T) => h.withEnv({ ...env, ...runtime.toolsEnv?.() }, block);
  return putNewReleaseLive(context, release, async (created) => {
    const withRun: AppRelease = {
      ...created,
      run: (command, options = {}) => runtime.run(created, command, options),
    };
    const manifest = await adviseOnPrepare(context, async () => {
      await runtime.upload(created, env);
      const writing = writeManifest(h, created, await runtime.configure(created, env), app.health);
      // `prepare` must find the release complete. The check alone does not read the manifest, and need not wait.
      if (app.prepare) await writing;
      const [written] = await Promise.all([writing, asApp(() => prepareAndCheck(context, withRun))]);
      return written;
    });
    const { migrate } = app;
    // In a gated task, every host is prepared and none has switched when the migration runs.
    await h.gate();
    if (migrate) await asApp(() => h.once(`migrate ${app.name}`, () => migrate(h, withRun)));
    return manifest;
  });
}

/** The check follows `prepare`, which may bring the right Python. It also explains a `prepare` that has failed. */
async function prepareAndCheck({ h, app, runtime }: AppContext, created: AppRelease): Promise<void> {
  try {
    await h.complete(() => app.prepare?.(h, created));
  } catch (error) {
    if (error instanceof CommandError)
      await runtime.checkRelease?.().catch((problem: unknown) => {
        h.warn((problem as Error).message);
      });
    throw error;
  }
  await runtime.checkRelease?.();
}

/** Makes a release with `makeRelease`, fills it with `fill`, and activates it. A failure is undone. */
export async function putNewReleaseLive(
  context: AppContext,
  makeRelease: (h: AppContext['h'], options: ReleaseOptions) => Promise<Release>,
  fill: (created: Release, live: Candidate['manifest'] | undefined) => Promise<Candidate['manifest']>,
): Promise<Release> {
  const { h, app, runtime } = context;
  const { root, git, shared, keep, balancer } = app;
  let state = await readAppState(context);
  const before = await pointCurrentAtLive(context, state);
  const isFirst = before === undefined;
  // The killed run may have replaced the workers too, and its release is about to be removed.
  if (before && before.id !== state.current?.id && state.processes.length > 0) {
    await goBack(context, before);
    state = await readAppState(context);
  }
  // If this deploy fails, the site is still there to link to.
  if (!isFirst && state.wasRead) await recordUrl(context);
  let candidate: Candidate | undefined;
  let [hasStarted, isTakenDown] = [false, false];
  // Undoing a first release leaves nothing to run, and nothing to put back into the balancer.
  if (isFirst)
    h.undo(async () => {
      isTakenDown = true;
      if (hasStarted && candidate) await takeDown(context, candidate);
    });
  const guarded = balancer && {
    takeOut: () => balancer.takeOut(h),
    putBack: async () => isTakenDown || balancer.putBack(h),
  };
  const live = await makeRelease(h, {
    ...{ path: root, git, shared, keep },
    prepare: async (created) => {
      if (!skippedSetups(h).has(app.name)) await recordOwner(h, app, state.found);
      candidate = { release: created, manifest: await fill(created, before && state.manifestOf(before)) };
    },
    restart: async () => {
      // The second call comes from the rollback, for which `drain` has already taken the host out.
      if (hasStarted || !candidate) {
        await maskSecrets(h, app);
        return goBack(context);
      }
      hasStarted = true;
      const subject = candidate;
      // Preparing has taken over the containers that were started by hand, and a migration may have started more.
      const running = usesContainers(app) ? await readAppState(context) : state;
      await withBalancer({ ...context, app: { ...app, balancer: guarded } }, () =>
        activate(context, running, subject, 'switch'),
      );
    },
  });
  if (runtime.prune) h.finalize(runtime.prune);
  return live;
}

async function takeDown(context: AppContext, candidate: Candidate): Promise<void> {
  const { undoFirstRelease } = context.runtime;
  if (undoFirstRelease) return undoFirstRelease(candidate.release);
  await applySteps(context, planShutdown(await readAppState(context)), {
    candidate: undefined,
    isUndo: true,
  });
}

/** With plain groups for staging and production, a job's one host may be in the other group. */
function warnOfAbsentJobHosts({ h, app }: AppContext): void {
  if (h.name !== h.hosts[0] || h.environment !== undefined) return;
  for (const [job, host] of app.jobHosts)
    if (!h.hosts.includes(host))
      h.warn(
        `The job ${job} runs only on ${host}, which is not in this run. If that host is of another stage, declare each stage with environment().`,
      );
}
