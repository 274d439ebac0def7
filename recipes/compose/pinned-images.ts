// Remembers which images each release ran, so that a rollback starts those. A release's files do not tell: a
// tag may come from the run's variables, and `latest` or a build's name has moved on since.
//
// The record is ROOT/.compose-images/RELEASE.PROJECT.json, and holds `Pins`.
import type { HostContext } from 'salticid-ci';
import type { Container } from '../docker/containers.js';
import { PROBE } from '../probe.js';
import { imageOf, type Config, type Project } from './project.js';

const BEFORE_RUN = Symbol('images before the run');

/** By service. */
type Pins = Record<string, { image: string; id: string }>;

/** Notes what ran before this run. A rollback uses that for a release that has no record. */
export function noteRunningImages(
  h: HostContext,
  { config }: Project,
  containers: readonly Container[],
): void {
  if (!pinsBeforeRun(h).has(config.name)) pinsBeforeRun(h).set(config.name, pinsOf(containers));
}

export async function recordImages(
  h: HostContext,
  project: Project,
  containers: readonly Container[],
): Promise<void> {
  if (!project.release) return;
  const { root, id } = project.release;
  const stdin = JSON.stringify({ ...(await readRecord(h, project)), ...pinsOf(containers) });
  const file = `${id}.${project.config.name}.json`;
  const { ok } = await h.$({ stdin, check: false, pty: false, stopOnError: false })`
mkdir -p ${root}/.compose-images && cd ${root}/.compose-images && cat >${file}.new && mv -f ${file}.new ${file} || exit
for record in *.json; do [ -d "../releases/$(echo "$record" | sed 's/[.][^.]*[.]json$//')" ] || rm -f "$record"; done`;
  if (!ok)
    h.warn(
      `${root}/.compose-images could not be written, so a rollback to this release may start newer images.`,
    );
}

/**
 * Points the names of a release's images back at them. Returns the configuration that uses those names, and the
 * services whose image is not known or is gone.
 */
export async function restoreImages(
  h: HostContext,
  project: Project,
): Promise<{ config: Config; unpinned: string[] }> {
  const { name, services } = project.config;
  const all = (await readRecord(h, project)) ?? pinsBeforeRun(h).get(name) ?? {};
  const pins = Object.entries(all).filter(([service]) => service in services);
  const retag = pins
    .filter(([, { image }]) => !image.includes('sha256:'))
    .map(
      ([service, { id, image }]) => `docker tag ${h.quote(id)} ${h.quote(image)} || echo ${h.quote(service)}`,
    );
  const gone =
    retag.length > 0 ? (await h.exec(retag.join('\n'), { echo: false, pty: false })).stdout.split('\n') : [];
  const restored = { ...services };
  for (const [service, { image }] of pins) {
    if (gone.includes(service))
      h.warn(
        `The image that ${service} ran in this release has been removed, so it gets ${image} as it is now.`,
      );
    if (image !== imageOf(project.config, service)) restored[service] = { ...services[service], image };
  }
  const isRenamed = pins.some(([service]) => restored[service] !== services[service]);
  return {
    config: isRenamed ? { ...project.config, services: restored } : project.config,
    unpinned: Object.keys(services).filter((service) => !(service in all) || gone.includes(service)),
  };
}

async function readRecord(h: HostContext, { release, config }: Project): Promise<Pins | undefined> {
  if (!release) return undefined;
  const { stdout } = await h.$(
    PROBE,
  )`cat ${`${release.root}/.compose-images/${release.id}.${config.name}.json`} 2>/dev/null || true`;
  return stdout === '' ? undefined : (JSON.parse(stdout) as Pins);
}

function pinsBeforeRun(h: HostContext): Map<string, Pins> {
  return h.store(BEFORE_RUN, () => new Map<string, Pins>());
}

function pinsOf(containers: readonly Container[]): Pins {
  return Object.fromEntries(
    containers.map(({ service, image, imageId }) => [service, { image, id: imageId }]),
  );
}
