// Switches the `current` symlink, and keeps the host's facts true whatever happens to the command.
import { CommandError, type HostContext } from 'salticid-ci';
import { changeStep } from '../scripts.js';
import { recordLive, switchTitle, UNKNOWN, versionOf, type Version } from './facts.js';
import type { Attempt } from './history/attempt.js';
import { FIND_ROLLBACK_MARKER, READ_LINK, REJECTED_DIR, type DeployLayout } from './layout.js';
import { hostState } from './run-state.js';
import { runInRoot } from './run-step.js';

export const REMOVE_ROLLBACK_MARKER = `${FIND_ROLLBACK_MARKER} -exec rm -f {} +`;

const REPLACED = 'replaced';

/** One change of `current`. The scripts run in the deploy directory. */
interface Switch {
  title: string;
  root: string;
  /** The release that is live now. */
  from: Version | undefined;
  /** The new target of the link. */
  link: string;
  /** Runs before the switch, which does not happen if this fails. */
  before: string[];
  /** The folder that already holds the new link, for a new release. */
  claim?: string;
}

/**
 * Atomically points `current` at a release, and resolves to the script's output, or to `undefined` if the step was
 * skipped. The caller records the new release. If the outcome is not known, for example after a lost connection, the
 * host's facts say so.
 */
export async function switchCurrent(h: HostContext, change: Switch): Promise<string | undefined> {
  const { title, root, link, claim } = change;
  const missing = h.quote(`The release ${link} no longer exists, so it did not go live. Deploy again.`);
  const makeLink = `[ -d ${h.quote(link)} ] || { echo ${missing} >&2; exit 1; }
rm -f releases/current; ln -s ${h.quote(link)} releases/current`;
  // Moving the new link into the directory is an atomic rename on every system. `mv -T` and `mv -h` are not
  // portable.
  const script = [
    ...(claim ? [] : [makeLink]),
    ...change.before,
    `mv -f ${claim ?? 'releases'}/current .`,
    ...(claim ? [`rmdir ${claim} 2>/dev/null || true`] : []),
  ];
  try {
    const result = await changeStep(h, title, () => {
      recordLive(h, root, UNKNOWN);
      return runInRoot(h, title, root, script);
    });
    const { links, skippedLinks } = hostState(h);
    (result ? links : skippedLinks).set(root, link);
    return result?.stdout;
  } catch (error) {
    if (failedBeforeSwitch(error)) recordLive(h, root, change.from);
    throw error;
  }
}

/** Whether `switchCurrent` failed and left `current` as it was. Nothing after its `mv` can fail. */
export function failedBeforeSwitch(error: unknown): boolean {
  return error instanceof CommandError && error.exitCode !== null && error.exitCode < 128;
}

/**
 * Switches to an existing release, and rejects the one that it leaves if that is newer. It leaves a marker,
 * which the caller removes when the application is known to run the release.
 */
export async function switchBack(
  h: HostContext,
  layout: DeployLayout,
  from: Version,
  to: { id: string; link: string },
  before: string[],
): Promise<void> {
  const { root } = layout;
  const reject = `mkdir -p ${REJECTED_DIR}; touch ${REJECTED_DIR}/${h.quote(from.id)}`;
  await switchCurrent(h, {
    title: switchTitle(h, to.id < from.id ? 'switch back' : 'switch', versionOf(layout, to.id), from),
    root,
    from,
    link: to.link,
    before: [...before, markRollbackScript(to.id, from.id), ...(to.id < from.id ? [reject] : [])],
  });
  recordLive(h, root, versionOf(layout, to.id));
}

/** Returns shell code that replaces the marker of an unfinished rollback. */
export function markRollbackScript(to: string, from: string): string {
  const marker = ['.rollback', ...[to, from].map((part) => part.replace(/[^\w-]/g, '_'))].join('.');
  return `touch ${marker}; ${FIND_ROLLBACK_MARKER} ! -name ${marker} -exec rm -f {} +`;
}

/** Returns shell code that ends the script if `current` no longer points at this release. See `wasReplaced`. */
export function stopIfReplacedScript(id: string, attempt: Attempt): string {
  return `${READ_LINK}; link=\${link%/}
if [ "\${link##*/}" != ${id} ]; then ${attempt.script('replaced')}; echo ${REPLACED}; exit 0; fi`;
}

/** Reads the output of `stopIfReplacedScript`. It warns unless this run made the later switch itself. */
export function wasReplaced(h: HostContext, root: string, id: string, stdout: string): boolean {
  if (stdout !== REPLACED) return false;
  if (hostState(h).links.get(root) === `${root}/releases/${id}`)
    h.warn(
      `Release ${id} is no longer live, because another run has switched ${root}/current. To make runs take turns, give the task a lock.`,
    );
  return true;
}
