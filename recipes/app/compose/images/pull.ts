// Gets an image that is not built: from its registry, or else from this machine, or else from the host itself.
import type { CommandResult, HostContext } from 'salticid-ci';
import { dockerCommand } from '../../../docker/docker.js';
import { sendImages } from '../../../image/send-image.js';
import { PROBE, QUIET } from '../../../probe.js';
import { changeStep } from '../../../scripts.js';
import type { Service } from '../model.js';
import { INSPECT, parseImage, toImage, unknownImage, type Image, type ImageFacts } from './image.js';

export interface PullRequest {
  name: string;
  repository: string;
  service: Pick<Service, 'platform' | 'pull_policy'>;
  /** The host's platform. */
  platform: string;
  hasData: boolean;
  /** What the service runs now, if that came by the same name. */
  running: string | undefined;
}

export async function pullImage(h: HostContext, request: PullRequest): Promise<Image> {
  const { name, running } = request;
  const { pull_policy: policy } = request.service;
  const [ofService, ofName] = await Promise.all([inspectOnHost(h, running), inspectOnHost(h, name)]);
  const keep = (facts: ImageFacts): Promise<Image> => pin(h, request, facts);
  const present = ofName ?? ofService;
  if (policy === 'never') return (await sendFromHere(h, request)) ?? keep(present ?? refuse(h, name, ''));
  if (present && (/^(?:missing|if_not_present)$/.test(policy ?? '') || name.includes('@')))
    return keep(present);

  // A name with no slash is one of Docker's official images, such as `postgres:16`, or one that was built nearby.
  const isBare = !name.replace(/^docker\.io\/(?:library\/)?/, '').includes('/');
  const isInRegistry = async (): Promise<boolean> =>
    (await h.$({ ...PROBE, check: false })`docker manifest inspect ${name} >/dev/null`).ok;
  // A project that is down has no container, and a database may have only the volume that its image declares.
  const inUse = ofService ?? ofName;
  if (inUse && isBare && (request.hasData || inUse.volumes.length > 0) && policy === undefined) {
    // An official image is not upgraded under its data until its name changes.
    const isOnlyOne = [ofName, await inspectHere(h, name)].every(
      (other) => !other || other.identity === inUse.identity,
    );
    if (isOnlyOne || (await isInRegistry())) return keep(inUse);
  }

  const pulled = await changeStep(h, `pull ${name}`, () => pullOnHost(h, request));
  if (pulled?.ok) return keep(parseImage(pulled.stdout));
  if (pulled)
    await h.local({ ...QUIET, check: false })`docker pull --quiet --platform ${platformOf(request)} ${name}`;
  const sent = pulled || !(await isInRegistry()) ? await sendFromHere(h, request) : undefined;
  if (sent) return sent;
  if (!pulled) {
    if (inUse) h.log(`a plan pulls nothing, so it cannot say whether there is a newer ${name}`);
    return inUse ? keep(inUse) : unknownImage(name);
  }

  // Any other image may be the app's own code, and an old copy of that is a wrong site.
  const reason = pulled.stderr.trim().split('\n').at(-1) ?? '';
  const fallback = (isBare ? present : undefined) ?? refuse(h, name, reason);
  h.warn(`${name} could not be pulled, so the copy on the host is used, which may be old. ${reason}`);
  return keep(fallback);
}

function refuse(h: HostContext, name: string, reason: string): never {
  throw new Error(
    `Neither ${h.name} nor this machine can get the image ${name}. Check its name, and run docker login on one of them. ` +
      `To use a copy that the host has, give the service pull_policy: missing.\n${reason}`.trimEnd(),
  );
}

function platformOf({ service, platform }: PullRequest): string {
  return service.platform ?? platform;
}

export async function inspectOnHost(
  h: HostContext,
  image: string | undefined,
): Promise<ImageFacts | undefined> {
  if (image === undefined) return undefined;
  const { ok, stdout } = await h.exec(dockerCommand(h, [...INSPECT, image]), { ...PROBE, check: false });
  return ok ? parseImage(stdout) : undefined;
}

/**
 * Leaves the name as it was on the host. Other projects may use it, and it would keep the image from being pruned.
 * Another run may take the name away between the pull and the tag, so there are three tries.
 */
function pullOnHost(h: HostContext, { name, repository, service }: PullRequest): Promise<CommandResult> {
  const flags = service.platform === undefined ? [] : ['--platform', service.platform];
  return h.$({ ...QUIET, check: false })`name=${name}
id_of() { docker image inspect --format '{{.Id}}' "$1" 2>/dev/null; }
before=$(id_of "$name" || true)
for try in 1 2 3; do
  docker pull --quiet ${flags} "$name" >&2
  if id=$(id_of "$name") && docker tag "$id" ${repository}:pulled; then break; fi
done
if [ -z "$before" ]; then docker rmi "$name" >/dev/null 2>&1 || true
elif [ "$before" != "$id" ]; then docker tag "$before" "$name" 2>/dev/null || true; fi
docker ${INSPECT} ${repository}:pulled`;
}

async function pin(h: HostContext, { name, repository }: PullRequest, facts: ImageFacts): Promise<Image> {
  const tag = `${repository}:${facts.identity}`;
  if (!h.dryRun) await tagOnHost(h, facts.id, tag);
  return toImage(name, tag, facts);
}

/** An image that has the tag already is as good, and a container may be using it. */
export async function tagOnHost(h: HostContext, image: string, tag: string): Promise<void> {
  await h.$(QUIET)`docker image inspect ${tag} >/dev/null 2>&1 || docker tag ${image} ${tag}`;
}

async function sendFromHere(h: HostContext, request: PullRequest): Promise<Image | undefined> {
  const { name, repository } = request;
  const facts = await inspectHere(h, name);
  if (!facts || !platformOf(request).startsWith(facts.platform)) return undefined;
  h.log(`the host cannot pull ${name}, so it gets this machine's copy`);
  const tag = `${repository}:${facts.identity}`;
  if (!h.dryRun) await h.local(QUIET)`docker tag ${facts.id} ${tag}`;
  await sendImages(h, [tag]);
  return toImage(name, tag, facts);
}

async function inspectHere(h: HostContext, name: string): Promise<ImageFacts | undefined> {
  const { ok, stdout } = await h.local({ ...PROBE, check: false })`docker ${INSPECT} ${name}`;
  return ok ? parseImage(stdout) : undefined;
}
