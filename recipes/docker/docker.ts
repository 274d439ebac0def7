// Runs Docker on the host. The advice for a stopped engine or a denied socket comes with any command's error.
import type { CommandOptions, CommandResult, HostContext } from 'salticid-ci';
import { PROBE } from '../probe.js';

const OLDEST_ENGINE = '20.10';
const OLDEST_COMPOSE = '2.20';

export interface Engine {
  version: string;
  /** As `docker build --platform` takes it, such as `linux/arm64`. */
  platform: string;
  /** `undefined` without the Compose plugin. */
  composeVersion: string | undefined;
}

/** What selects a Compose project. Whatever is left out, Compose finds from the current directory. */
export interface ProjectSelection {
  project?: string | undefined;
  files?: readonly string[] | undefined;
  directory?: string | undefined;
  envFiles?: readonly string[] | undefined;
  profiles?: readonly string[] | undefined;
}

export function dockerCommand(h: HostContext, words: readonly string[]): string {
  return ['docker', ...words].map(h.quote).join(' ');
}

export function docker(
  h: HostContext,
  words: readonly string[],
  options: CommandOptions = {},
): Promise<CommandResult> {
  return h.exec(dockerCommand(h, words), { pty: false, ...options });
}

/** The words that follow `docker` to address a project: `docker(h, [...composeWords(shop), 'pull'])`. */
export function composeWords({ project, files, directory, envFiles, profiles }: ProjectSelection): string[] {
  const flag = (name: string, values: string | readonly string[] = []): string[] =>
    [values].flat().flatMap((value) => [name, value]);
  return [
    'compose',
    ...flag('-f', files),
    ...flag('-p', project),
    ...flag('--project-directory', directory),
    ...flag('--env-file', envFiles),
    ...flag('--profile', profiles),
  ];
}

/** Throws unless this user can reach an engine that is new enough. */
export async function checkDocker(h: HostContext, { compose = false } = {}): Promise<Engine> {
  const script = `command -v docker >/dev/null || exit 0
docker version --format '{{.Server.Version}} {{.Server.Os}}/{{.Server.Arch}}'
docker compose version --short 2>/dev/null || true`;
  const { stdout } = await h.within('/', () => h.exec(script, PROBE));
  const [version, platform, composeVersion] = stdout.split(/\s+/);
  if (!version || !platform) throw notInstalledError(h);
  const engine = { version, platform, composeVersion };
  const problem = versionProblem(engine, compose);
  if (problem !== undefined)
    throw new Error(`${h.name} ${problem}. Install a current one: https://docs.docker.com/engine/install/`);
  return engine;
}

export function notInstalledError(h: HostContext): Error {
  return new Error(
    `Docker is not installed on ${h.name}, or is not on the PATH of ${h.user}. Install it with its Compose plugin: https://docs.docker.com/engine/install/`,
  );
}

export function versionProblem(
  { version, composeVersion }: Engine,
  needsCompose: boolean,
): string | undefined {
  // Podman can stand in for Docker, and its own version numbers are far below any of Docker's since 2017.
  const isPodman = /^[3-9]\./.test(version);
  if (!isPodman && isOlder(version, OLDEST_ENGINE))
    return `has Docker ${version}, and ${OLDEST_ENGINE} or later is needed`;
  if (!needsCompose) return undefined;
  if (composeVersion === undefined) return 'has Docker, but no Compose plugin (`docker compose`)';
  return isOlder(composeVersion, OLDEST_COMPOSE)
    ? `has Docker Compose ${composeVersion}, and ${OLDEST_COMPOSE} or later is needed`
    : undefined;
}

function isOlder(version: string, oldest: string): boolean {
  return version.replace(/^v/, '').localeCompare(oldest, 'en', { numeric: true }) < 0;
}
