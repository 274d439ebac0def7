// Killing `compose up` does not end a stop that it has begun. The next `up` would see the old container still
// running, report success, and leave the service down a moment later. So it first finishes what was left.
import { CommandError, type CommandOptions, type CommandResult, type HostContext } from 'salticid-ci';
import { projectFilter } from './containers.js';
import { dockerCommand } from './docker.js';
import { explainServices } from './services.js';

const UNFINISHED = Symbol('unfinished changes');

export interface UpOptions extends CommandOptions {
  /** The ids of containers to stop first. */
  stop?: readonly string[] | undefined;
  /** The services that a failure is about. By default, all of the project's. */
  services?: readonly string[] | undefined;
}

/**
 * Runs `docker` with `words`, which start, replace or restart containers of a project. It does not wait for their
 * health. If it fails, the error describes the services that failed.
 *
 * It is one command, because after a cancel in CI there may be no time to send a second.
 */
export async function runUp(
  h: HostContext,
  project: string,
  words: readonly string[],
  { stop = [], services, ...options }: UpOptions = {},
): Promise<CommandResult> {
  const command = dockerCommand(h, words);
  const unfinished = h.store(UNFINISHED, () => new Map<string, number>());
  const since = unfinished.get(project);
  unfinished.set(project, since ?? performance.now());
  const script = [
    // The log names a slow or stopped script by its first line.
    `# ${command.replaceAll('\n', ' ')}`,
    ...(since === undefined ? [] : [finishStops(h, project, performance.now() - since)]),
    finishReplacements(h, project),
    ...(stop.length > 0 ? [dockerCommand(h, ['stop', ...stop])] : []),
    command,
  ];
  try {
    const result = await h.exec(script.join('\n'), { pty: false, ...options });
    unfinished.delete(project);
    return result;
  } catch (error) {
    if (!(error instanceof CommandError) || error.exitCode === null || error.exitCode > 128) throw error;
    unfinished.delete(project);
    const failures = await explainServices(h, { project, services }).catch(() => undefined);
    error.message = [failures, error.message.replace(/ on line \d+ of the script/, '')]
      .filter(Boolean)
      .join('\n');
    throw error;
  }
}

/** Waits for the containers that got a signal since an earlier command of this run began. */
function finishStops(h: HostContext, project: string, elapsedMs: number): string {
  const period = `--since ${Math.ceil(elapsedMs / 1000) + 1}s --until=-1s`;
  return `for id in $(docker events ${period} --filter event=kill ${projectFilter(h, project)} --format '{{.Actor.ID}}' </dev/null | sort -u); do
  docker stop "$id" >/dev/null 2>&1 || true
done`;
}

/**
 * Compose creates a replacement as OLDID_NAME, stops and removes the old container, and renames the new one. If
 * the old one is gone, the new one must stay, because only it still has the anonymous volumes.
 */
export function finishReplacements(h: HostContext, project: string): string {
  return `for name in $(docker ps -a --filter status=created ${projectFilter(h, project)} --format '{{.Names}}' | grep -E '^[0-9a-f]{12}_'); do
  if docker stop "\${name%%_*}"; then docker rm "$name"; else docker rename "$name" "\${name#*_}"; fi >/dev/null 2>&1 || true
done`;
}
