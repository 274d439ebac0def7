import type { CommandResult, HostContext } from 'salticid-ci';
import { readContainers } from '../docker/containers.js';
import { composeWords, docker } from '../docker/docker.js';
import { runUp } from '../docker/interrupted.js';
import { runOneOff } from '../docker/one-off.js';
import { checkOptionNames } from '../options.js';
import { findOrphans } from './orphans.js';
import { readProject, type Project } from './project.js';
import { prepareRun } from './run.js';
import { up, waitUntilReady } from './up.js';

/** Options for `compose`. By default, it uses the Compose project in the current directory. */
export interface ComposeOptions {
  /** The Compose file (`-f`). In a list, later files override earlier ones. */
  file?: string | readonly string[] | undefined;
  /**
   * The project name (`-p`). Set it if the directory changes with each release, because Compose otherwise
   * names the project after the directory.
   */
  project?: string | undefined;
}

/** Controls a Docker Compose project on the host. */
export interface ComposeProject {
  /**
   * Pulls the images of the given services, or of all services.
   * @example await compose(h).pull();
   */
  readonly pull: (...services: string[]) => Promise<CommandResult>;
  /**
   * Builds and starts the given services, or all services, and waits until they are healthy. Containers whose
   * image, settings or mounted files changed are replaced or restarted. An error names the service that failed,
   * and shows its log.
   * @example await compose(h).up('web', 'worker');
   */
  readonly up: (...services: string[]) => Promise<CommandResult>;
  /**
   * Restarts the containers of the given services, or of all services, without recreating them, and waits as
   * `up` does.
   * @example await compose(h).restart('web');
   */
  readonly restart: (...services: string[]) => Promise<CommandResult>;
  /**
   * Stops and removes the containers of the given services, or of all services. Volumes are kept.
   * @example await compose(h).down();
   */
  readonly down: (...services: string[]) => Promise<CommandResult>;
  /**
   * Runs a command in a new container of a service, and then removes the container. It starts the services that
   * this one depends on, but replaces none that is running. A cancel stops the container.
   * @example await compose(h).run('web', 'bin/rails', 'db:migrate');
   */
  readonly run: (service: string, ...command: string[]) => Promise<CommandResult>;
}

/**
 * Returns an object that controls a Docker Compose project on the host. It does not use sudo by itself.
 * @example await compose(h, { project: 'shop' }).up();
 */
export function compose(h: HostContext, options: ComposeOptions = {}): ComposeProject {
  checkOptionNames('compose', options, ['file', 'project']);
  const files = [options.file ?? []].flat();
  const selection = { project: options.project, files: files.length > 0 ? files : undefined };
  const words = composeWords(selection);
  /** A dry run and a plan only show `action`, because the files may not be on the host yet. */
  const step = (action: string[], services: string[], block?: (project: Project) => Promise<CommandResult>) =>
    h.step(['compose', action[0], ...services].join(' '), async () =>
      block && !h.dryRun
        ? block(await readProject(h, selection, services))
        : docker(h, [...words, ...action, ...services]),
    );

  return {
    pull: (...services) => step(['pull', '--quiet'], services),
    up: (...services) => step(['up', '--detach'], services, (project) => up(h, project, services)),
    restart: (...services) =>
      step(['restart'], services, async (project) => {
        const restarted = services.length > 0 ? services : Object.keys(project.config.services);
        const result = await runUp(h, project.config.name, [...words, 'restart', ...services], {
          services: restarted,
        });
        await waitUntilReady(h, project, result, restarted);
        return result;
      }),
    down: (...services) =>
      step(['down'], services, async (project) => {
        const containers =
          services.length > 0 ? [] : await readContainers(h, { project: project.config.name });
        const orphans = (await findOrphans(h, project, containers)).map(({ id }) => id);
        if (orphans.length > 0) for (const verb of ['stop', 'rm']) await docker(h, [verb, ...orphans]);
        return docker(h, [...words, 'down', ...services]);
      }),
    run: async (service, ...command) => {
      if (!h.dryRun)
        await h.step(`compose prepare ${service}`, async () =>
          prepareRun(h, await readProject(h, selection, [service]), service),
        );
      // This is the user's own command, so its output stays in the log.
      return runOneOff(h, (name) => [
        ...words,
        'run',
        '--rm',
        '--no-deps',
        '-T',
        '--name',
        name,
        service,
        ...command,
      ]);
    },
  };
}
