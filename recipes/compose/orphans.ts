// Finds the containers of services that were removed from the files. Compose's `--remove-orphans` would also take
// those that other files started under the same project name, which is easily `current` for two apps.
import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';
import type { Container } from '../docker/containers.js';
import { composeWords, docker } from '../docker/docker.js';
import { PROBE } from '../probe.js';
import type { Project } from './project.js';

const DEFAULT_FILE = /^(docker-)?compose(\.override)?\.ya?ml$/;

export async function findOrphans(
  h: HostContext,
  project: Project,
  containers: readonly Container[],
): Promise<Container[]> {
  const candidates = containers.filter(
    (container) => !(container.service in project.config.services) && isFromSameFiles(project, container),
  );
  if (candidates.length === 0) return [];
  const words = [...composeWords({ ...project.selection, profiles: ['*'] }), 'config', '--services'];
  const declared = (await docker(h, words, PROBE)).stdout.split('\n');
  return candidates.filter(({ service }) => !declared.includes(service));
}

/** Removes stopped orphans once the run has passed. Until then, a rollback may need their anonymous volumes. */
export async function removeOrphans(
  h: HostContext,
  orphans: readonly Container[],
  { now = false } = {},
): Promise<void> {
  if (orphans.length === 0) return;
  const remove = () =>
    h.step(`remove ${orphans.map(({ name }) => name).join(', ')}`, () =>
      docker(h, ['rm', ...orphans.map(({ id }) => id)], { check: false }),
    );
  if (now || !finalizeIfPossible(h, remove)) await remove();
}

/** There are no finalize steps in an undo step, or after `connect()`. */
function finalizeIfPossible(h: HostContext, step: () => unknown): boolean {
  try {
    h.finalize(step);
    return true;
  } catch {
    return false;
  }
}

export function isFromSameFiles(
  { directory, selection }: Pick<Project, 'directory' | 'selection'>,
  { labels }: Pick<Container, 'labels'>,
): boolean {
  const asCurrent = (path = ''): string => path.replace(/\/releases\/[^/]+/, '/current');
  if (asCurrent(labels['com.docker.compose.project.working_dir']) !== asCurrent(directory)) return false;
  const ours = selection.files?.map((file) => posix.basename(file));
  // A rollback may pass the files on standard input, which is named `-`.
  return (labels['com.docker.compose.project.config_files'] ?? '')
    .split(',')
    .map((file) => posix.basename(file))
    .every((file) => file === '-' || (ours?.includes(file) ?? DEFAULT_FILE.test(file)));
}
