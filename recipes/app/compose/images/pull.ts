// Gets an image that is not built: from its registry, or else from this machine, or else from the host itself.
import type { HostContext } from 'salticid-ci';
import { dockerCommand } from '../../../docker/docker.js';
import { sendImages } from '../../../image/send-image.js';
import { PROBE, QUIET } from '../../../probe.js';
import { changeStep } from '../../../scripts.js';
import { INSPECT, parseImage, toImage, unknownImage, type Image, type ImageFacts } from './image.js';

export interface PullRequest {
  name: string;
  repository: string;
  platform: string;
  pullPolicy: string | undefined;
  hasData: boolean;
  /** What the service runs now, if that came by the same name. */
  running: string | undefined;
}

export async function pullImage(h: HostContext, request: PullRequest): Promise<Image> {
  const { name, pullPolicy = '', running } = request;
  const [ofService, ofName] = await Promise.all([inspectOnHost(h, running), inspectOnHost(h, name)]);
  const present = ofService ?? ofName;
  const keep = (facts: ImageFacts): Promise<Image> => pin(h, request, facts);
  if (/^(?:never|missing|if_not_present)$/.test(pullPolicy) || name.includes('@')) {
    // Such an image may have been built by an earlier step of the workflow.
    const sent = pullPolicy === 'never' ? await sendFromHere(h, request) : undefined;
    const there = ofName ?? ofService;
    if (sent ?? there) return sent ?? keep(there as ImageFacts);
  }
  if (present && (await staysWithItsData(h, request))) return keep(present);

  const result =
    pullPolicy === 'never'
      ? { ok: false, stdout: '', stderr: '' }
      : await changeStep(h, `pull ${name}`, () => pullOnHost(h, request));
  if (!result) {
    const sent = await sendFromHere(h, request, { mayPull: false });
    if (!sent && present)
      h.log(`a plan pulls nothing, so it takes ${name} to be the image that the host has`);
    return sent ?? (present ? keep(present) : unknownImage(name));
  }
  if (result.ok) return keep(parseImage(result.stdout));
  const sent = await sendFromHere(h, request, { mayPull: pullPolicy !== 'never' });
  if (sent) return sent;

  // A registry that the name spells out usually has the app's own code, and an old copy of that is a wrong site.
  const fallback = /^[^/]*[.:][^/]*\//.test(name)
    ? undefined
    : (ofName ?? (request.hasData ? ofService : undefined));
  const reason = result.stderr.trim().split('\n').at(-1) ?? '';
  if (!fallback)
    throw new Error(
      `Neither ${h.name} nor this machine can get the image ${name}. Check its name, and run docker login on one of them. ` +
        `To use a copy that the host has, give the service pull_policy: missing.\n${reason}`.trimEnd(),
    );
  h.warn(`${name} could not be pulled, so the copy on the host is used, which may be old. ${reason}`);
  return keep(fallback);
}

export async function inspectOnHost(
  h: HostContext,
  image: string | undefined,
): Promise<ImageFacts | undefined> {
  if (image === undefined) return undefined;
  const { ok, stdout } = await h.exec(dockerCommand(h, [...INSPECT, image]), { ...PROBE, check: false });
  return ok ? parseImage(stdout) : undefined;
}

/** One of Docker's official images, such as `postgres:16`, is not upgraded under its data until its name changes. */
async function staysWithItsData(
  h: HostContext,
  { name, pullPolicy, hasData, running }: PullRequest,
): Promise<boolean> {
  if (
    !hasData ||
    running === undefined ||
    pullPolicy !== undefined ||
    name.replace(/^(?:docker\.io\/)?(?:library\/)?/, '').includes('/')
  )
    return false;
  // An image that an earlier step has built here has no slash either. No registry knows it.
  if (!(await inspectHere(h, name))) return true;
  return (await h.$({ ...PROBE, check: false })`docker manifest inspect ${name} >/dev/null`).ok;
}

/**
 * Leaves the name as it was on the host. Other projects may use it, and it would keep the image from being pruned.
 * Another run may take the name away between the pull and the tag, so there are three tries.
 */
function pullOnHost(h: HostContext, { name, repository, platform }: PullRequest) {
  return h.$({ ...QUIET, check: false })`name=${name}
id_of() { docker image inspect --format '{{.Id}}' "$1" 2>/dev/null; }
before=$(id_of "$name" || true)
for try in 1 2 3; do
  docker pull --quiet --platform ${platform} "$name" >&2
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

async function sendFromHere(
  h: HostContext,
  request: PullRequest,
  { mayPull = false } = {},
): Promise<Image | undefined> {
  const { name, repository, platform } = request;
  if (mayPull) await h.local({ ...QUIET, check: false })`docker pull --quiet --platform ${platform} ${name}`;
  const facts = await inspectHere(h, name);
  if (!facts || !platform.startsWith(facts.platform)) return undefined;
  const tag = `${repository}:${facts.identity}`;
  if (!h.dryRun) await h.local(QUIET)`docker tag ${facts.id} ${tag}`;
  await sendImages(h, [tag]);
  return toImage(name, tag, facts);
}

async function inspectHere(h: HostContext, name: string): Promise<ImageFacts | undefined> {
  const { ok, stdout } = await h.local({ ...PROBE, check: false })`docker ${INSPECT} ${name}`;
  return ok ? parseImage(stdout) : undefined;
}
