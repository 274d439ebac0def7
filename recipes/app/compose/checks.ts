// Refuses, or warns of, what a new release would do that its author hardly means.
import type { HostContext } from 'salticid-ci';
import type { Container } from '../../docker/containers.js';
import type { HostApp } from '../host-app.js';
import { describeLostMount, findLostMounts } from './data.js';
import { hostPathsOf, isInside, type Model } from './model.js';
import type { Resolved } from './project/resolve.js';
import type { Web } from './project/services.js';

export function checkReservedPaths(root: string, model: Model): void {
  const paths = Object.values(model.services).flatMap((service) => hostPathsOf(model, service));
  const taken = paths.find(({ path }) =>
    ['releases', 'current'].some((name) => isInside(`${root}/${name}`, path)),
  );
  if (taken)
    throw new Error(
      `The Compose file mounts ${taken.path}, where deploys keep and remove their releases. Move that folder, and mount it from its new place.`,
    );
}

/**
 * A project that we take over, or whose Compose file has moved, must find its data where it is. Any other change to
 * a mount is the user's own edit.
 */
export function checkData(h: HostContext, model: Model, containers: Container[], hasMoved: boolean): void {
  for (const mount of findLostMounts(model, containers)) {
    if ((mount.isByHand || hasMoved) && mount.replacement !== undefined)
      throw new Error(
        `${describeLostMount(mount)} Make the Compose file mount what the service has now. If you mean to change it, move the data, and remove the service's container first.`,
      );
    h.warn(`${describeLostMount(mount)} The data itself stays on the host.`);
  }
}

export function describeUnused(
  app: HostApp,
  env: Record<string, string>,
  { model, definition }: Resolved,
  web: Web | undefined,
): string[] {
  if (app.container) return [];
  const text = Object.values(definition.texts).join('\n');
  const unused = Object.keys(env).filter(
    (name) =>
      !/^(?:COMPOSE|DOCKER)_/.test(name) &&
      !new RegExp(`\\b${name}\\b`).test(text) &&
      !Object.values(model.services).some(({ environment = {} }) => name in environment),
  );
  const ports =
    web?.runs === 'slots' && app.instance === undefined ? (model.services[web.service]?.ports ?? []) : [];
  const dropped = ports.filter(({ target }) => target !== web?.port).map(({ target }) => target);
  return [
    ...unused.map(
      (name) =>
        `The variable ${name} reaches no container. List it under a service's environment, or give the service env_file: .env.`,
    ),
    ...(dropped.length > 0
      ? [
          `Behind the proxy, ${web?.service} publishes only the port ${web?.port}, and not ${dropped.join(', ')}. Other services still reach those.`,
        ]
      : []),
  ];
}
