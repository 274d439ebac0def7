import { CommandError, type CommandResult, type HostContext } from 'salticid-ci';
import { readContainers, type Container } from '../docker/containers.js';
import { composeWords } from '../docker/docker.js';
import { runUp, type UpOptions } from '../docker/interrupted.js';
import { ServiceError, waitForServices } from '../docker/services.js';
import { findOrphans, removeOrphans } from './orphans.js';
import { noteRunningImages, recordImages, restoreImages } from './pinned-images.js';
import { buildImages, type Project } from './project.js';
import { findStaleMounts, type StaleContainer } from './stale-mounts.js';

/** Makes the containers of `named`, or of all services, match the project's files, and waits until they are ready. */
export async function up(h: HostContext, project: Project, named: readonly string[]): Promise<CommandResult> {
  const { name } = project.config;
  const services = Object.keys(project.config.services);
  const isRollback = project.release?.isRollback ?? false;
  const existing = await readContainers(h, { project: name });
  const selected = existing.filter(({ service }) => services.includes(service));
  if (!isRollback) noteRunningImages(h, project, existing);
  const [orphans, stale, command] = await Promise.all([
    named.length === 0 ? findOrphans(h, project, existing) : [],
    findStaleMounts(h, project, selected),
    isRollback ? prepareRollback(h, project) : prepareUp(h, project),
  ]);
  for (const { container, dataPath } of stale)
    if (dataPath !== undefined) h.warn(dataWarning(container, dataPath));

  // An orphan is stopped first, because a service that was renamed needs its ports.
  const options = { ...command.options, services, stop: orphans.map(({ id }) => id) };
  const result = await runUp(h, name, [...command.words, ...named], options);
  await restartStale(h, name, stale);
  await recordImages(h, project, await waitUntilReady(h, project, result));
  await removeOrphans(h, orphans, { now: isRollback });
  return result;
}

/** A failure is a `CommandError`, as if Compose had done the waiting. */
export async function waitUntilReady(
  h: HostContext,
  { config }: Project,
  { stdout, stderr, durationMs }: CommandResult,
  services = Object.keys(config.services),
): Promise<Container[]> {
  return waitForServices(h, { project: config.name, services }).catch((error: unknown) => {
    if (!(error instanceof ServiceError)) throw error;
    const result = { stdout, stderr, durationMs, exitCode: 1, signal: null, ok: false };
    throw new CommandError(error.message, { host: h.name, command: 'docker compose', result });
  });
}

interface UpCommand {
  words: string[];
  options?: UpOptions;
}

async function prepareUp(h: HostContext, project: Project): Promise<UpCommand> {
  await buildImages(h, project, Object.keys(project.config.services));
  return { words: [...composeWords(project.selection), 'up', '--detach'] };
}

async function prepareRollback(h: HostContext, project: Project): Promise<UpCommand> {
  const { config, unpinned } = await restoreImages(h, project);
  await buildImages(h, project, unpinned);
  const action = ['up', '--detach', '--pull', 'missing'];
  if (config === project.config) return { words: [...composeWords(project.selection), ...action] };
  const selection = { project: config.name, files: ['-'], directory: project.directory, profiles: ['*'] };
  return { words: [...composeWords(selection), ...action], options: { stdin: JSON.stringify(config) } };
}

/** A restart mounts the paths anew. Containers that `up` has just replaced need none. */
async function restartStale(
  h: HostContext,
  project: string,
  stale: readonly StaleContainer[],
): Promise<void> {
  if (!stale.some(({ needsRestart }) => needsRestart)) return;
  const now = await readContainers(h, { project });
  const kept = stale.filter(
    ({ container: { id, state }, needsRestart }) =>
      needsRestart && now.some((other) => other.id === id && other.state.StartedAt === state.StartedAt),
  );
  for (const { container, dataPath } of kept) {
    if (dataPath !== undefined)
      throw new Error(
        `The service ${container.service} needs a restart to see its new mounted files, but would lose its data in ${dataPath}. Move that data first, as the warning above says.`,
      );
  }
  if (kept.length > 0) await runUp(h, project, ['restart', ...kept.map(({ container }) => container.id)]);
}

function dataWarning({ service }: Container, path: string): string {
  return `What ${service} has written to ${path} is in an older copy of that path, such as an old release, and is lost when that is removed. Move it to shared/ and list it in release's shared, or use a named volume.`;
}
