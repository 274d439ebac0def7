// Checks the `compose` and `container` options of `app` when the recipe loads.
import { checkOptionNames, isLine, isObject } from '../../options.js';
import { isPort } from '../../proxy/options.js';
import type { AppCompose, AppOptions } from '../options.js';

type Demand = (holds: boolean, problem: string) => void;

/** The service that stands for the `container` option. */
export const CONTAINER_SERVICE = 'web';

/** Returns the long form of `compose`. The `container` option is a project with one service. */
export function composeOptions({
  compose,
  container,
}: Pick<AppOptions, 'compose' | 'container'>): AppCompose {
  if (container) return { service: CONTAINER_SERVICE, port: container.port };
  return typeof compose === 'string' ? { files: compose } : (compose ?? {});
}

export function checkContainerOptions(options: AppOptions, demand: Demand): void {
  for (const option of ['source', 'exclude', 'git', 'shared'] as const)
    demand(
      options[option] === undefined,
      `runs in containers, which get their files from images and mounts. Leave out ${option}`,
    );
  if (options.container === undefined) checkCompose(options, demand);
  else checkContainer(options, demand);
  const { port } = composeOptions(options);
  demand(port === undefined || isPort(port), 'needs a number as the port in its container, such as 3000');
}

function checkCompose({ compose, start }: AppOptions, demand: Demand): void {
  demand(start === undefined, 'has both compose and start. Give the service a command in the Compose file');
  if (isLine(compose)) return;
  demand(
    isObject(compose),
    "needs a file or options as its compose: 'compose.yaml', or { service: 'web', port: 3000 }",
  );
  checkOptionNames('the compose option of app', compose, [
    'files',
    'project',
    'profiles',
    'service',
    'port',
    'build',
  ]);
  const {
    files = 'compose.yaml',
    project = 'shop',
    profiles = [],
    service = 'web',
    build = 'runner',
  } = composeOptions({ compose });
  demand(
    [files].flat().length > 0 && [files].flat().every(isLine),
    'needs a path or an array of paths as its compose files',
  );
  demand(
    isLine(project) && /^[a-z\d][a-z\d_-]*$/.test(project),
    'needs lowercase letters, digits, - and _ as the name of its project',
  );
  demand(
    Array.isArray(profiles) && profiles.every(isLine),
    "needs an array of names as its profiles: ['mail']",
  );
  demand(isLine(service), "needs a name from the Compose file as its service, such as 'web'");
  demand(['runner', 'host'].includes(build), "needs 'runner' or 'host' as the place of its build");
}

function checkContainer({ container }: AppOptions, demand: Demand): void {
  demand(isObject(container), "needs options as its container: { build: '.', port: 3000 }");
  checkOptionNames('the container option of app', container, ['image', 'build', 'port', 'volumes']);
  const { image, build, volumes = [] } = container ?? {};
  demand(
    (image === undefined) !== (build === undefined) && isLine(image ?? build),
    "needs either an image or a build in its container, such as { build: '.' }",
  );
  demand(
    Array.isArray(volumes) && volumes.every((volume: unknown) => isLine(volume) && /^[^:]+:\//.test(volume)),
    "needs an array of mounts as the volumes of its container: ['uploads:/app/uploads']",
  );
}
