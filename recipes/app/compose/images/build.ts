// Builds a project's images with Compose: on this machine, once for all hosts of a platform, or on the host.
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, posix, relative } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { docker } from '../../../docker/docker.js';
import { sendImages } from '../../../image/send-image.js';
import { PROBE } from '../../../probe.js';
import { changeStep } from '../../../scripts.js';
import { digest, formatModel, mapValues, type Model, type Service } from '../model.js';
import { INSPECT, parseImage, repositoryOf, toImage, unknownImage, type Images } from './image.js';
import { tagOnHost } from './pull.js';

/** This machine keeps so many images of each service, for its build cache and for runs that are under way. */
const KEPT_HERE = 5;
const BUILDS = Symbol('the builds of this run');

export interface BuildRequest {
  /** It has only the services to build. */
  model: Model;
  platform: string;
  composeEnv: Record<string, string>;
  /** Returns the local path for one that the Compose file gave as relative. */
  toLocal: (path: string) => string | undefined;
}

export async function buildHere(h: HostContext, request: BuildRequest): Promise<Images> {
  const mapPath = (path: string): string => request.toLocal(path) ?? path;
  const key = digest(buildModel(request, mapPath, ''));
  const builds = h.store(BUILDS, () => new Map<string, Promise<Images>>(), { scope: 'run' });
  const build = (): Promise<Images> =>
    runBuildHere(h, request, buildModel(request, mapPath, `build-${digest([h.runId, key])}`));
  // A plan builds too, since only the image can tell whether a service would change.
  const images = await h.step(`build ${Object.keys(request.model.services).join(', ')}`, () => {
    const started = builds.get(key) ?? build();
    builds.set(key, started);
    return started;
  });
  await sendImages(
    h,
    Object.values(images).map(({ tag }) => tag),
  );
  return images;
}

export async function buildOnHost(h: HostContext, request: BuildRequest, folder: string): Promise<Images> {
  const names = Object.keys(request.model.services);
  const uploads = new Map<string, string>();
  const model = buildModel(
    request,
    (path) => {
      const local = request.toLocal(path);
      if (local === undefined || !existsSync(local)) return path;
      const remote = posix.join(folder, 'build', digest(relative('.', local)));
      uploads.set(local, remote);
      return remote;
    },
    'built',
  );
  const built = await changeStep(h, `build ${names.join(', ')} on the host`, async () => {
    for (const [local, remote] of uploads)
      await h.upload(local, remote, { exclude: ['.git', ...ignoredByDocker(local)] });
    await docker(h, ['compose', '-f', '-', '--env-file', '/dev/null', 'build'], {
      stdin: formatModel(model),
      env: request.composeEnv,
    });
    const { stdout } = await docker(h, [...INSPECT, ...tagsOf(model)], PROBE);
    const images = imagesIn(stdout, model);
    for (const [name, { tag }] of Object.entries(images))
      await tagOnHost(h, model.services[name]?.image ?? '', tag);
    return images;
  });
  return built ?? mapValues(model.services, () => unknownImage(undefined));
}

async function runBuildHere(h: HostContext, { composeEnv }: BuildRequest, model: Model): Promise<Images> {
  const here = h.local(PROBE);
  const engine = await here({ check: false })`docker compose version && docker version`;
  if (!engine.ok)
    throw new Error(
      `Building ${Object.keys(model.services).join(', ')} needs Docker with Compose on this machine. Start or install it, or set build: 'host' in the compose option of a recipe.\n${engine.stderr}`.trim(),
    );
  await h.local({
    readOnly: true,
    pty: false,
    stdin: formatModel(model),
    env: composeEnv,
  })`docker compose -f - --env-file /dev/null build`;
  const images = imagesIn((await here`docker ${INSPECT} ${tagsOf(model)}`).stdout, model);
  for (const [name, { tag }] of Object.entries(images)) {
    const built = model.services[name]?.image ?? '';
    const repository = repositoryOf(model.name, name);
    await here`docker tag ${built} ${tag}; docker rmi ${built}
for old in $(docker images --format '{{.Tag}}' ${repository} | tail -n +${KEPT_HERE + 1}); do
  [ ${repository}:$old = ${tag} ] || docker rmi ${repository}:$old || true
done`;
  }
  return images;
}

function buildModel(
  { model, platform }: BuildRequest,
  mapPath: (path: string) => string,
  tag: string,
): Model {
  const services = mapValues(model.services, ({ build, ...service }, name): Service => {
    if (!build) return {};
    const { context, dockerfile } = build;
    const needs = Object.keys(service.depends_on ?? {}).filter((needed) => needed in model.services);
    return {
      image: `${repositoryOf(model.name, name)}:${tag}`,
      platform: service.platform ?? platform,
      depends_on: Object.fromEntries(needs.map((needed) => [needed, { condition: 'service_started' }])),
      build: {
        ...build,
        context: mapPath(context),
        // It may lie outside the context, or be left out of it by .dockerignore.
        dockerfile:
          dockerfile !== undefined && isAbsolute(context)
            ? mapPath(posix.resolve(context, dockerfile))
            : dockerfile,
        additional_contexts: build.additional_contexts && mapValues(build.additional_contexts, mapPath),
        platforms: undefined,
        // Another service's Dockerfile may start from this one, by the name in the file.
        tags:
          needs.length === 0 && isNeeded(model, name) && service.image !== undefined
            ? [service.image]
            : undefined,
      },
    };
  });
  const used = Object.values(model.services)
    .flatMap(({ build }) => build?.secrets ?? [])
    .map(({ source }) => source);
  const secrets = Object.entries(model.secrets ?? {})
    .filter(([name]) => used.includes(name))
    .map(
      ([name, secret]) =>
        [name, secret.file === undefined ? secret : { ...secret, file: mapPath(secret.file) }] as const,
    );
  return { name: model.name, services, secrets: Object.fromEntries(secrets) };
}

function isNeeded({ services }: Model, name: string): boolean {
  return Object.values(services).some(({ depends_on = {} }) => name in depends_on);
}

function tagsOf({ services }: Model): string[] {
  return Object.values(services).map(({ image = '' }) => image);
}

function imagesIn(inspected: string, model: Model): Images {
  const [lines, names] = [inspected.split('\n'), Object.keys(model.services)];
  return mapValues(model.services, (_, name) => {
    const facts = parseImage(lines[names.indexOf(name)] ?? '');
    return toImage(undefined, `${repositoryOf(model.name, name)}:${facts.identity}`, facts);
  });
}

/** The patterns of .dockerignore that no later `!` line can take back. Docker applies the rest on the host. */
function ignoredByDocker(context: string): string[] {
  const file = join(context, '.dockerignore');
  const lines = existsSync(file)
    ? readFileSync(file, 'utf8')
        .split('\n')
        .map((line) => line.trim())
    : [];
  return lines
    .slice(lines.findLastIndex((line) => line.startsWith('!')) + 1)
    .filter((line) => /^[^#]/.test(line) && !line.includes('.dockerignore'))
    .map((line) => posix.join('/', line));
}
