import type { HostContext } from 'salticid-ci';
import { REJECTED_DIR, type DeployLayout } from '../layout.js';
import { runStep } from '../run-step.js';
import { stopIfReplacedScript, wasReplaced } from '../switch.js';
import type { Attempt } from '../history/attempt.js';
import { oldReleases } from './choose.js';
import { finishRemoval, removalCommands } from './remove.js';

interface Acceptance {
  id: string;
  keep: number;
  attempt: Attempt;
  /** Shell code that adds the line to `revisions.log`. */
  log: string;
}

/**
 * Marks the new release as good and removes old ones. `layout` is the state before the release. Returns
 * `false`, and changes only the history, if `current` has been switched to another release since.
 */
export async function acceptAndPrune(
  h: HostContext,
  layout: DeployLayout,
  { id, keep, attempt, log }: Acceptance,
): Promise<boolean> {
  const { root } = layout;
  const old = oldReleases(layout, keep);
  const script = [
    stopIfReplacedScript(id, attempt),
    `rm -f ${REJECTED_DIR}/${id}`,
    ...removalCommands(old),
    attempt.script('passed'),
    log,
  ];
  const title = `mark release ${id} as good${old.length > 0 ? `, and remove ${old.length} older` : ''}`;
  const { stdout } = await runStep(h, title, root, script);
  await finishRemoval(h, root, stdout);
  return !wasReplaced(h, root, id, stdout);
}
