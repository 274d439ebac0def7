import { UsageError, type HostContext } from 'salticid-ci';
import { checkOptionNames } from '../options.js';
import { checkCallbacks } from './callbacks.js';
import { logLive, recordLive, versionOf } from './facts.js';
import { Attempt } from './history/attempt.js';
import { logRollbackScript } from './history/revisions-log.js';
import { readReleases, REJECTED_DIR, runningRelease, type DeployLayout } from './layout.js';
import { findTarget } from './rollback-target.js';
import { hostState } from './run-state.js';
import { runStep } from './run-step.js';
import { REMOVE_ROLLBACK_MARKER, stopIfReplacedScript, switchBack, wasReplaced } from './switch.js';
import type { Release, ReleaseOptions } from './types.js';

const ATTEMPTS = Symbol('the last rollback of each deploy directory');

const attemptsOn = (h: HostContext): Map<string, Attempt> =>
  h.store(ATTEMPTS, () => new Map<string, Attempt>());

/** Options for `rollbackRelease`. */
export interface RollbackOptions extends Pick<ReleaseOptions, 'path' | 'restart'> {
  /**
   * The ID of the release to switch to. The default is the newest good release that all the task's hosts hold
   * and that is older than the newest live one.
   */
  to?: string | undefined;
  /** Why the rollback is made, for the history. */
  reason?: string | undefined;
}

/**
 * Switches the `current` symlink back to an earlier release that `release` created, and calls `restart`. All
 * the task's hosts go to the same release, and a host that is already on it is left alone. If an earlier
 * rollback did not pass, this finishes it instead of going further back.
 *
 * Resolves to the release that is now live. Throws if there is no release to go back to.
 * @example task('rollback', (h) => rollbackRelease(h, { path: '/srv/app', restart: () => restart(h) }));
 */
export async function rollbackRelease(h: HostContext, options: RollbackOptions): Promise<Release> {
  checkOptionNames('rollbackRelease', options, ['path', 'restart', 'to', 'reason']);
  const { path, restart, to, reason } = options;
  checkCallbacks('rollbackRelease', { restart });
  if (reason !== undefined && typeof reason !== 'string')
    throw new UsageError('The reason option of rollbackRelease is text.');
  const layout = await readReleases(h, path);
  const { root, live } = layout;
  const previous = live && versionOf(layout, live.id);
  recordLive(h, root, previous);
  if (previous === undefined) throw new Error(`${root} has no live release to go back from. Check the path.`);

  const attempt = new Attempt(h, root, { action: 'rollback', previous: previous.id, reason });
  attemptsOn(h).set(root, attempt);
  try {
    const chosen =
      to ?? (await h.step('choose the release to go back to', () => findTarget(h, path, layout)));
    const id = existingRelease(layout, chosen);
    const target = { ...versionOf(layout, id), folder: `${root}/releases/${id}`, previous: previous.id };
    Object.assign(attempt.entry, { release: id, revision: target.revision });
    if (id !== previous.id)
      await switchBack(h, layout, previous, { id, link: target.folder }, [attempt.script('unfinished')]);
    const needsRestart = id !== previous.id || id !== runningRelease(layout) || to !== undefined;
    if (needsRestart) await h.complete(() => restart?.());
    hostState(h).rolledBack.add(root);
    await whenPassed(h, async () => {
      const { stdout } = await runStep(h, 'finish the rollback', root, [
        stopIfReplacedScript(id, attempt),
        `rm -f ${REJECTED_DIR}/${id}; ${REMOVE_ROLLBACK_MARKER}`,
        attempt.script('passed'),
        ...(needsRestart ? [logRollbackScript(h, id)] : []),
      ]);
      if (!wasReplaced(h, root, id, stdout)) logLive(h, target, previous);
    });
    return target;
  } catch (error) {
    await attempt.fail(error);
    throw error;
  }
}

/** Runs `block` after `rollbackRelease`, as a part of it: the history gets its failure as the rollback's. */
export async function continueRollback<T>(h: HostContext, root: string, block: () => Promise<T>): Promise<T> {
  try {
    return await block();
  } catch (error) {
    await attemptsOn(h).get(root)?.fail(error);
    throw error;
  }
}

function existingRelease({ root, live, releases }: DeployLayout, id: string | undefined): string {
  if (id !== undefined && releases.includes(id)) return id;
  const wanted = id === undefined ? `good release before ${live?.id ?? ''}` : `release ${id}`;
  const others = releases.filter((other) => other !== live?.id).join(', ');
  const advice = others
    ? `Name one of these with the to option, or with --var to=ID for an app: ${others}.`
    : 'It has only the live one. Deploy an earlier revision.';
  throw new Error(`${root} has no ${wanted}. ${advice}`);
}

/** Runs `step` when the run has passed on this host. After `connect()` there is no run, so it runs at once. */
async function whenPassed(h: HostContext, step: () => Promise<void>): Promise<void> {
  try {
    h.finalize(step);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    await step();
  }
}
