// Gives an instance its own copy of all that the Compose files would let it share with the app itself. It does no I/O.
import { posix } from 'node:path';
import { isInside, mapHostPaths, mapValues, withAliases, type Model, type Service } from '../model.js';

/** These hold only the host's time zone. */
const SHARED_PATHS = /^\/(?:etc\/(?:localtime|timezone)$|usr\/share\/zoneinfo)/;

export function isolate(
  model: Model,
  { name, root }: { name: string; root: string },
): { model: Model; moved: string[] } {
  const moved = new Set<string>();
  const confined = mapHostPaths(model, (path) => {
    if (isInside(root, path) || SHARED_PATHS.test(path)) return path;
    moved.add(path);
    return posix.join(root, 'shared/mounts', path);
  });
  // A fixed name, a subnet or a driver's options could all lead to what another project has.
  const own = (_: unknown, key: string) => ({ name: `${model.name}_${key}` });
  return {
    model: {
      ...confined,
      services: mapValues(confined.services, (service, key) =>
        isolateService(service, `The service ${key} of ${name}`),
      ),
      volumes: mapValues(model.volumes, own),
      networks: mapValues(model.networks, (network, key) => ({
        ...own(network, key),
        ...('internal' in network && { internal: network.internal }),
      })),
    },
    moved: [...moved],
  };
}

function isolateService(service: Service, subject: string): Service {
  const { network_mode: mode = 'none', volumes_from = [], external_links = [] } = service;
  const link = [
    ...(/^(?:none$|service:)/.test(mode) ? [] : [`network_mode: ${mode}`]),
    ...volumes_from.filter((from) => from.startsWith('container:')).map((from) => `volumes_from: ${from}`),
    ...external_links.map((to) => `external_links: ${to}`),
  ][0];
  if (link !== undefined)
    throw new Error(
      `${subject} has "${link}", which reaches outside its project. An instance cannot have that: leave it out of the files for instances.`,
    );
  const networks =
    service.networks && mapValues(service.networks, (network) => ({ aliases: network?.aliases ?? [] }));
  return {
    ...withAliases({ ...service, networks }, [service.container_name]),
    container_name: undefined,
    ports: undefined,
    expose: [
      ...new Set([...(service.expose ?? []), ...(service.ports ?? []).map(({ target }) => String(target))]),
    ],
    // A proxy that reads labels, such as Traefik, would send the app's own visitors to the instance.
    labels: undefined,
  };
}
