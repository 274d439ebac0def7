// Turns the resolved model into what a release runs. It does no I/O.
import type { MountedFiles } from '../files/mounts.js';
import type { Images } from '../images/image.js';
import { digest, filesOf, hostPathsOf, mapHostPaths, mapValues, type Model, type Service } from '../model.js';
import type { ServiceRecord } from '../records.js';
import { isServer, sharedServicesOf } from './services.js';

export const LABELS = {
  root: 'salticid.root',
  release: 'salticid.release',
  fingerprint: 'salticid.fingerprint',
  kind: 'salticid.kind',
  /** Only a slot has these two: its port on the host, and the service that it stands for. */
  port: 'salticid.port',
  slotOf: 'salticid.service',
};

export interface Pins {
  images: Images;
  mounts: MountedFiles[];
  composeEnv: Record<string, string>;
}

export function describeServices(model: Model, pins: Pins): Record<string, ServiceRecord> {
  const waitedFor = Object.values(model.services).flatMap(({ depends_on = {} }) =>
    Object.keys(depends_on).filter(
      (name) => depends_on[name]?.condition === 'service_completed_successfully',
    ),
  );
  return mapValues(model.services, (service, name) => ({
    fingerprint: fingerprintOf(model, name, pins),
    needs: Object.keys(service.depends_on ?? {}).filter((needed) => needed in model.services),
    kind: waitedFor.includes(name)
      ? 'job'
      : isServer(service, pins.images[name]?.exposedPorts)
        ? 'server'
        : 'unknown',
    hostPaths: hostPathsOf(model, service).map(({ path }) => path),
  }));
}

/** We start the services in order ourselves, so that Compose never recreates one that did not change. */
export function pinModel(
  model: Model,
  pins: Pins,
  services: Record<string, ServiceRecord>,
  release: { id: string; root: string },
): Model {
  const pinned = mapHostPaths(
    model,
    (path) => pins.mounts.find((mount) => mount.path === path)?.source ?? path,
  );
  return {
    ...pinned,
    services: mapValues(pinned.services, (service, name) => ({
      ...settingsOf(service),
      environment: service.environment,
      image: pins.images[name]?.tag,
      pull_policy: 'never',
      labels: {
        ...service.labels,
        [LABELS.root]: release.root,
        [LABELS.release]: release.id,
        [LABELS.kind]: services[name]?.kind ?? 'unknown',
        [LABELS.fingerprint]: JSON.stringify(services[name]?.fingerprint),
      },
    })),
  };
}

function fingerprintOf(model: Model, name: string, pins: Pins): Record<string, string> {
  const service = model.services[name] ?? {};
  const files = filesOf(model, service);
  const resources = [
    Object.keys(service.networks ?? {}).map((key) => model.networks?.[key]?.name),
    service.volumes?.map(({ source = '' }) => model.volumes?.[source]?.name),
  ];
  const mounted = hostPathsOf(model, service).flatMap(({ path }) => {
    const mount = pins.mounts.find((found) => found.path === path);
    return [mount?.digest, ...(mount?.blocked ?? [])];
  });
  const followed = Object.entries(service.depends_on ?? {}).flatMap(([needed, { restart }]) =>
    // Compose also sets `restart` for each entry of `links`, which needs none.
    (restart && !('links' in service)) || sharedServicesOf(service).includes(needed) ? needed : [],
  );
  return {
    image: pins.images[name]?.identity ?? '',
    settings: digest([settingsOf(service), resources]),
    variables: digest(Object.entries(service.environment ?? {}).sort()),
    files: digest([mounted, files, files.map((file) => pins.composeEnv[file?.environment ?? ''])]),
    ...(followed.length > 0 && {
      dependencies: digest(followed.map((needed) => fingerprintOf(model, needed, pins))),
    }),
  };
}

/** What is left of a service without its image, its variables and its place in the project. */
function settingsOf(service: Service): Service {
  const others = [
    'image',
    'build',
    'pull_policy',
    'platform',
    'environment',
    'depends_on',
    'profiles',
    'develop',
  ];
  return Object.fromEntries(
    Object.entries(service).filter(([key]) => !others.includes(key) && !key.startsWith('x-')),
  );
}
