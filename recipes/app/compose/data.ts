// Compares where the running containers keep their data with where a new release would. It does no I/O.
import type { Container } from '../../docker/containers.js';
import type { Images } from './images/image.js';
import type { Model, Mount } from './model.js';
import { LABELS } from './project/pin.js';
import { hasData } from './project/services.js';
import { anonymousVolumesOf, isByHand, isRetired } from './run/containers.js';

/** Data that a service has now, and would no longer get. */
export interface LostMount {
  service: string;
  target: string;
  /** A volume's name, or a path on the host. */
  source: string;
  /** What would be at `target` instead. */
  replacement: string | undefined;
  isByHand: boolean;
}

export function findLostMounts(model: Model, containers: Container[]): LostMount[] {
  const sourceOf = ({ type, source }: Mount): string | undefined =>
    type === 'volume' ? model.volumes?.[source ?? '']?.name : source;
  const lost = containers
    .filter((container) => !isRetired(container))
    .flatMap((container) => {
      const service = container.labels[LABELS.slotOf] ?? container.service;
      const mounts = model.services[service]?.volumes ?? [];
      const anonymous = anonymousVolumesOf(container).map(({ name }) => name);
      return container.mounts.flatMap(({ Type, Name, Source, Destination: target, RW }) => {
        const source = Name ?? Source;
        if (
          !RW ||
          !['bind', 'volume'].includes(Type) ||
          source.endsWith('.sock') ||
          mounts.some((mount) => sourceOf(mount) === source)
        )
          return [];
        const atTarget = mounts.find((mount) => mount.target === target);
        const replacement = atTarget && sourceOf(atTarget);
        const isHandedOn =
          anonymous.includes(source) && replacement === undefined && service in model.services;
        return isHandedOn ? [] : { service, target, source, replacement, isByHand: isByHand(container) };
      });
    });
  return [...new Map(lost.map((mount) => [`${mount.service} ${mount.target}`, mount])).values()];
}

export function describeLostMount({ service, target, source, replacement }: LostMount): string {
  const instead = replacement === undefined ? 'no longer have it' : `get ${replacement} there instead`;
  return `The service ${service} has its data of ${target} in ${source}, and would ${instead}.`;
}

/** Warns of each service with data that gets another image, other than the app's own code. */
export function describeUpgrades(
  { model, images }: { model: Model; images: Images },
  dependencies: Set<string>,
  isChanged: (service: string) => boolean,
): string[] {
  return Object.entries(model.services)
    .filter(([name]) => dependencies.has(name) && isChanged(name))
    .filter(([name, service]) => hasData(service) || Boolean(images[name]?.volumes.length))
    .map(
      ([name, { image, build }]) =>
        `The service ${name} has data, and gets another image${build ? '' : `, ${image}`}. If that converts the data, a rollback cannot undo it, so keep a backup.`,
    );
}
