// Refuses, or warns of, what a new release would do that its author hardly means.
import type { HostContext } from 'salticid-ci';
import type { Container } from '../../docker/containers.js';
import type { HostApp } from '../host-app.js';
import { describeLostMount, findLostMounts } from './data.js';
import { hostPathsOf, isInside, variablesOf, type Model } from './model.js';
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
export function checkData(
  h: HostContext,
  model: Model,
  containers: Container[],
  { isFirst, hasMoved }: { isFirst: boolean; hasMoved: boolean },
): void {
  for (const mount of findLostMounts(model, containers)) {
    if (isFirst && mount.isByHand && mount.replacement === undefined && mount.service in model.services)
      throw new Error(
        `${describeLostMount(mount)} Deploy each Compose file that it was started with, also an override that only the host has. If you mean to drop the mount, do that in a later deploy.`,
      );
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
  { model, definition, composeEnv }: Resolved,
  web: Web | undefined,
): string[] {
  if (app.container) return [];
  const text = Object.values(definition.texts).join('\n');
  const given = Object.values(model.services).flatMap(variablesOf);
  // An env file on the host may use the variable in another's value, or have an older value under its name.
  const arrives = (name: string, value: string): boolean =>
    given.some(([key, found]) =>
      key === name ? found === value : value.length >= 8 && found.includes(value),
    );
  const unused = Object.entries(env)
    .filter(([name]) => !/^(?:COMPOSE|DOCKER)_/.test(name) && !(name in composeEnv))
    .filter(([name, value]) => !new RegExp(`\\$\\{?${name}\\b`).test(text) && !arrives(name, value))
    .map(([name]) => name);
  const ports =
    web?.runs === 'slots' && app.instance === undefined ? (model.services[web.service]?.ports ?? []) : [];
  const dropped = ports.filter(({ target }) => target !== web?.port).map(({ target }) => target);
  return [
    ...unused.map((name) =>
      given.some(([key]) => key === name)
        ? `The variable ${name} reaches no container, because the Compose file or an env file gives it another value. Write ${name}: \${${name}} under the service's environment.`
        : `The variable ${name} reaches no container. List it under a service's environment, or give the service env_file: .env.`,
    ),
    ...(dropped.length > 0
      ? [
          `Behind the proxy, ${web?.service} publishes only the port ${web?.port}, and not ${dropped.join(', ')}. Other services still reach those.`,
        ]
      : []),
  ];
}
