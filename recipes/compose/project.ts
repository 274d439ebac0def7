// Reads a project on the host. Compose itself says what the files mean.
import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { composeWords, docker, dockerCommand, type ProjectSelection } from '../docker/docker.js';
import { PROBE } from '../probe.js';
import { FIND_ROLLBACK_MARKER } from '../release/layout.js';

/** The part of `docker compose config` that we use. */
export interface Config {
  name: string;
  services: Record<string, Service>;
}

export interface Service {
  image?: string;
  pull_policy?: string;
  build?: { context: string; dockerfile?: string; dockerfile_inline?: string };
  depends_on?: Record<string, { condition: string }>;
}

export interface Project {
  selection: ProjectSelection;
  /** It has the services that were asked for, and those that they depend on. */
  config: Config;
  /** The folder that relative paths start from. Its links are not followed, as in Compose. */
  directory: string;
  /** The release that this folder is in, if it is in one. */
  release: { root: string; id: string; isRollback: boolean } | undefined;
}

export async function readProject(
  h: HostContext,
  selection: ProjectSelection,
  services: readonly string[],
): Promise<Project> {
  const locate = `cd -- ${h.quote(posix.dirname(selection.files?.[0] ?? '.'))} >/dev/null 2>&1 || exit 0
real=$(pwd -P); printf '%s\\n' "$PWD" "$real"
cd "\${real%/releases/*}"; [ ! -L current ] || { echo releases; ${FIND_ROLLBACK_MARKER}; }`;
  const [config, location] = await Promise.all([
    docker(h, [...composeWords(selection), 'config', '--format', 'json', ...services], PROBE),
    h.exec(locate, PROBE),
  ]);
  const [directory = '', real = '', hasReleases, marker] = location.stdout.split('\n');
  const [, root, id] = /^(.*)\/releases\/([^/]+)/.exec(real) ?? [];
  const parsed = JSON.parse(config.stdout) as Partial<Config>;
  return {
    selection,
    config: { ...parsed, name: parsed.name ?? '', services: parsed.services ?? {} },
    directory,
    release: hasReleases && root && id ? { root, id, isRollback: marker !== undefined } : undefined,
  };
}

export function imageOf({ name, services }: Config, service: string): string {
  return services[service]?.image ?? `${name}-${service}`;
}

/**
 * Builds the images that come from sources on the host. Compose would build only those that are missing. An image
 * that has a name, and that Compose did not build, is left alone: it was pulled or sent on purpose.
 */
export async function buildImages(
  h: HostContext,
  project: Project,
  services: readonly string[],
): Promise<void> {
  const tests = services.flatMap((name) => {
    const { build, image, pull_policy: policy } = project.config.services[name] ?? {};
    if (!build || policy === 'always') return [];
    const isLocal = build.context.startsWith('/') && build.dockerfile_inline === undefined;
    const conditions = [
      isLocal ? `[ -f ${h.quote(posix.resolve(build.context, build.dockerfile ?? 'Dockerfile'))} ]` : 'true',
      ...(image === undefined
        ? []
        : [
            `docker image inspect --format '{{json .Config.Labels}}' ${h.quote(image)} 2>/dev/null | grep com.docker.compose.project >/dev/null`,
          ]),
    ];
    return `if ${conditions.join(' && ')}; then echo ${h.quote(name)}; fi`;
  });
  const names =
    tests.length > 0 ? (await h.exec(tests.join('\n'), PROBE)).stdout.split('\n').filter(Boolean) : [];
  if (names.length === 0) return;
  // An attestation has the time of the build, so it would make an unchanged image a new one.
  await h.exec(dockerCommand(h, [...composeWords(project.selection), 'build', ...names]), {
    pty: false,
    env: { BUILDX_NO_DEFAULT_ATTESTATIONS: '1' },
  });
}
