// Takes over containers that were started by hand, so that those which match the files keep running.
import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { HostContext } from 'salticid-ci';
import type { Container } from '../../docker/containers.js';
import { composeWords, docker } from '../../docker/docker.js';
import { PROBE } from '../../probe.js';
import { compareWithHost } from './files/host-files.js';
import { inspectOnHost } from './images/pull.js';
import { formatModel, replicasOf, type Model } from './model.js';
import type { Checkout } from './project/definition.js';
import type { Location } from './project/location.js';
import type { ProjectRecord, ReleaseRecord } from './records.js';

/** Stands for a part of a fingerprint that is known only to differ. */
const OTHER = 'by hand';

/**
 * Returns the record of the project's services, with a fingerprint for those that run by hand. `model` is the one
 * that Compose would run by hand, before anything is pinned.
 */
export async function adoptContainers(
  h: HostContext,
  model: Model,
  record: ReleaseRecord,
  byHand: Container[],
  deployed: ProjectRecord['services'],
): Promise<ProjectRecord['services']> {
  const services = { ...deployed };
  const unknown = new Map<string, Container[]>();
  for (const name of Object.keys(record.services)) {
    const containers = byHand.filter(({ service }) => service === name);
    const known = services[name];
    // What we found out earlier stays true of these containers, whatever the files say now.
    const isKnown =
      known &&
      containers.every(({ id }) => known.ids.includes(id)) &&
      !Object.values(known.fingerprint).includes(OTHER);
    if (containers.length === 0) services[name] = null;
    else if (!isKnown) unknown.set(name, containers);
  }
  if (unknown.size === 0) return services;
  await h.step('compare the containers that were started by hand', async () => {
    const hashes = await readConfigHashes(h, model, record);
    for (const [name, containers] of unknown) {
      const hasSettings =
        containers.length === replicasOf(model.services[name] ?? {}) &&
        containers.every(({ labels }) => labels['com.docker.compose.config-hash'] === hashes.get(name));
      const mounts = record.mounts.filter(({ path }) => record.services[name]?.hostPaths.includes(path));
      const comparisons = await Promise.all(
        mounts.map((mount) => compareWithHost(h, mount, { countOthers: false })),
      );
      const fingerprint = {
        ...record.services[name]?.fingerprint,
        image: (await inspectOnHost(h, containers[0]?.imageId))?.identity ?? OTHER,
        ...(!hasSettings && { settings: OTHER }),
        ...(comparisons.some((comparison) => comparison !== 'same') && { files: OTHER }),
      };
      services[name] = { ids: containers.map(({ id }) => id), fingerprint };
    }
  });
  return services;
}

/**
 * Throws if the project was started with an override that only the host has. Without its ports or variables, the
 * site could be wrong although every service is up.
 */
export async function checkHostOverrides(
  h: HostContext,
  { definition, directory }: Checkout,
  location: Location,
  byHand: Container[],
): Promise<void> {
  const isUsed = (file: string): boolean => isAmong(definition.files, file);
  const candidates = byHand
    .map(composeFilesOf)
    .filter((files) => files.some(isUsed))
    .flat()
    .filter(
      (file) => !isUsed(file) && !existsSync(resolve(directory, posix.relative(location.directory, file))),
    );
  for (const file of new Set(candidates)) {
    if (await h.exists(file))
      throw new Error(
        `The project was started by hand with ${file}, which only the host has. Add it to the repository and to the Compose files, with any secret as a variable. If it is not needed, rename it on the host.`,
      );
  }
}

/** Compose 1 may record a path that is relative to the project's directory. */
function composeFilesOf({ labels }: Container): string[] {
  const directory = labels['com.docker.compose.project.working_dir'] ?? '/';
  const files = labels['com.docker.compose.project.config_files']?.split(',') ?? [];
  return files.map((file) => posix.resolve(directory, file));
}

function isAmong(files: string[], path: string): boolean {
  return files.some((file) => posix.basename(file) === posix.basename(path));
}

/** Names what ran by hand and is no part of this deploy. */
export function describeLeftOut(
  { services, definition }: ReleaseRecord,
  byHand: Container[],
  deployed: ProjectRecord['services'],
): string[] {
  const unseen = byHand.filter(({ service }) => !(service in deployed));
  const others = new Set(
    unseen
      .filter(({ service, state }) => !(service in services) && state.Status === 'running')
      .map(({ service }) => service),
  );
  const files = new Set(unseen.flatMap(composeFilesOf));
  return [
    ...[...others].map(
      (name) =>
        `The service ${name} was started by hand, and is not in the files and profiles of this deploy. It is left running. Add its profile, or remove its container.`,
    ),
    ...[...files]
      .filter((file) => !isAmong(definition.files, file))
      .map(
        (file) =>
          `The project was started by hand with ${file}, which this deploy does not use. If it is still needed, add it to the repository and to the Compose files.`,
      ),
  ];
}

/** Compose labels each container with such a hash, and recreates it when that differs. */
async function readConfigHashes(
  h: HostContext,
  model: Model,
  { location }: ReleaseRecord,
): Promise<Map<string, string>> {
  const profiles = [...new Set(Object.values(model.services).flatMap((service) => service.profiles ?? []))];
  const words = [
    ...composeWords({ ...location, files: ['-'], envFiles: ['/dev/null'], profiles }),
    'config',
    '--hash',
    '*',
  ];
  const { stdout } = await docker(h, words, { ...PROBE, check: false, stdin: formatModel(model) });
  return new Map([...stdout.matchAll(/^(\S+) (\w+)$/gm)].map(([, name = '', hash = '']) => [name, hash]));
}
