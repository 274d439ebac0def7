// Takes a new release back when its host is rolled back.
import { CommandError, type HostContext } from 'salticid-ci';
import { logLive, recordLive, UNKNOWN, versionOf } from './facts.js';
import type { Attempt } from './history/attempt.js';
import { READ_LINK, type DeployLayout } from './layout.js';
import { runStep } from './run-step.js';
import { REMOVE_ROLLBACK_MARKER, switchBack } from './switch.js';
import type { Release, ReleaseOptions } from './types.js';

const REPLACED = 'Another run has deployed since';

export async function undoSwitch(
  h: HostContext,
  layout: DeployLayout,
  undone: Release,
  attempt: Attempt,
  restart: ReleaseOptions['restart'],
): Promise<void> {
  const { root, live: previous } = layout;
  const checkNotReplaced = checkNotReplacedScript(h, layout, undone.id);
  try {
    if (previous === undefined) {
      recordLive(h, root, UNKNOWN);
      const commands = [checkNotReplaced, 'rm -f current', attempt.script('rolled back')];
      await runStep(h, `take down the first release, ${undone.id}`, root, commands);
      recordLive(h, root, undefined);
    } else {
      await switchBack(h, layout, undone, previous, [checkNotReplaced]);
      await h.complete(() => restart?.());
      await runStep(h, 'finish the rollback', root, [REMOVE_ROLLBACK_MARKER, attempt.script('rolled back')]);
      logLive(h, versionOf(layout, previous.id), undone);
    }
    attempt.isRecorded = true;
  } catch (error) {
    if (error instanceof CommandError && error.stderr.includes(REPLACED)) recordLive(h, root, UNKNOWN);
    await attempt.failInRollback(error);
    throw error;
  }
}

/** Returns shell code that fails if `current` points at a release that a later run has made. */
function checkNotReplacedScript(h: HostContext, { root, releases }: DeployLayout, id: string): string {
  const message = `${REPLACED}, so its release stays live in ${root}. To make runs take turns, give the task a lock.`;
  return `${READ_LINK}
case \${link##*/} in ${[id, ...releases].join(' | ')}) ;; ${'[0-9]'.repeat(14)}) echo ${h.quote(message)} >&2; exit 1;; esac`;
}
