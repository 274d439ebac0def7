// Decides the project's name and directory on the host. Volumes go by that name, and relative data folders by that
// directory, so both must stay as they were, also for a project that was started by hand.
import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { PROBE } from '../../../probe.js';
import { withInstance, type HostApp } from '../../host-app.js';
import { isInside } from '../model.js';
import { composeOptions } from '../options.js';
import type { Checkout } from './definition.js';

export interface Location {
  project: string;
  /** The project's directory on the host. */
  directory: string;
  /** The folder of the checkout that it stands for. */
  subfolder: string;
}

/** A Compose project that has containers on the host. */
export interface FoundProject extends Pick<Location, 'project' | 'directory'> {
  /** Whether its directory is one that this app could have. */
  isHere: boolean;
  services: string[];
}

export interface Surroundings {
  projects: FoundProject[];
  /** The directory in which the host has its own copy of the Compose file. */
  directoryOfFile: string | undefined;
}

/** The directory, and the name to pass to Compose. Without a name, Compose finds one as it would by hand. */
export interface Proposal {
  directory: string;
  project: string | undefined;
}

/** The deploy directory stands for the checkout, unless the Compose file was copied into it from a subfolder. */
export async function lookAround(
  h: HostContext,
  { root }: HostApp,
  checkout: Checkout,
): Promise<Surroundings> {
  const nested = posix.join(root, checkout.subfolder);
  const file = checkout.definition.files[0] ?? '';
  const { stdout } = await h.$(PROBE)`
docker ps -a --filter label=com.docker.compose.oneoff=False \
  --format '{{.Label "com.docker.compose.project"}} {{.Label "com.docker.compose.service"}} {{.Label "com.docker.compose.project.working_dir"}}' | sort -u |
  while read -r project service directory; do
    if [ "$directory" -ef ${root} ] || [ "$directory" -ef ${nested} ]; then place=here; else place=away; fi
    echo "$place $project $service $directory"
  done
for directory in ${nested} ${root}; do [ ! -f "$directory"/${file} ] || echo "file - - $directory"; done
[ ! -r ${nested}/.env ] || ! grep -Eq '^(export )? *COMPOSE_PROJECT_NAME[=:]' ${nested}/.env || echo "file - - "${nested}`;
  const surroundings: Surroundings = { projects: [], directoryOfFile: undefined };
  for (const [, place, project = '', service = '', directory = ''] of stdout.matchAll(
    /^(\w+) (\S+) (\S+) (.*)$/gm,
  )) {
    const known = surroundings.projects.find(
      (found) => found.project === project && found.directory === directory,
    );
    if (place === 'file') surroundings.directoryOfFile ??= directory;
    else if (known) known.services.push(service);
    else surroundings.projects.push({ project, directory, isHere: place === 'here', services: [service] });
  }
  return surroundings;
}

export function proposeLocation(
  app: HostApp,
  { subfolder, definition }: Checkout,
  env: Record<string, string>,
  { projects, directoryOfFile }: Surroundings,
  recorded: Location | undefined,
): Proposal {
  const chosen = composeOptions(app).project ?? env.COMPOSE_PROJECT_NAME;
  const nested = posix.join(app.root, subfolder);
  const recordedDirectory = recorded && (recorded.subfolder === subfolder ? recorded.directory : nested);
  if (app.instance !== undefined)
    return {
      directory: nested,
      project: withInstance(chosen ?? app.role, app.instance).toLowerCase(),
    };
  const here = projects.filter(({ isHere }) => isHere);
  const running =
    here.find(({ project }) => project === (chosen ?? app.name)) ??
    (chosen === undefined ? here[0] : undefined);
  const known = recorded ?? running;
  const directory = recordedDirectory ?? running?.directory ?? directoryOfFile ?? nested;
  if (chosen !== undefined || definition.hasName) return { directory, project: chosen };
  if (!recorded && running?.project !== app.name && new Set(here.map(({ project }) => project)).size > 1)
    throw new Error(
      `The projects ${here.map(({ project }) => project).join(' and ')} run from ${directory}. ${chooseName('NAME')}`,
    );
  const proposal = {
    directory,
    project: known?.project ?? (directoryOfFile === undefined ? app.name.toLowerCase() : undefined),
  };
  // In the wrong directory, Compose would first complain that the project's `.env` is missing.
  checkNameIsFree(app, proposal, projects);
  return proposal;
}

/** Throws if deploying to `location` would leave data behind, or take another project's containers. */
export function checkLocation(
  app: HostApp,
  location: Location,
  { projects }: Surroundings,
  recorded: Location | undefined,
): void {
  const { project, directory } = location;
  checkNameIsFree(app, location, projects);
  const isNamed = composeOptions(app).project !== undefined;
  const former = projects.find((found) =>
    recorded ? found.project === recorded.project : found.isHere && !isNamed,
  );
  if (
    former &&
    former.project !== project &&
    (recorded || !projects.some((found) => found.project === project))
  )
    throw new Error(
      `The Compose project in ${directory} is named ${former.project}. As ${project} it would start with empty volumes. ${chooseName(former.project)}`,
    );
}

function checkNameIsFree(app: HostApp, { project, directory }: Proposal, projects: FoundProject[]): void {
  const rival = projects.find(
    (found) =>
      found.project === project &&
      !found.isHere &&
      found.directory !== directory &&
      !isInside(app.root, found.directory),
  );
  if (rival)
    throw new Error(
      `The Compose project ${project} already runs from ${rival.directory}, and its files and data are there. ` +
        `To take it over, deploy to that directory instead of ${app.root}. To run a second copy, give this one another name.`,
    );
}

/** Before a first deploy: names a project elsewhere on the host that may be the one which the user means. */
export function describeLookalike(
  app: HostApp,
  services: string[],
  { projects }: Surroundings,
): string | undefined {
  if (app.instance !== undefined || services.length < 2 || projects.some(({ isHere }) => isHere))
    return undefined;
  const found = projects.find((other) => services.every((name) => other.services.includes(name)));
  return (
    found &&
    `The project ${found.project} in ${found.directory} has the same services. This deploy starts a second copy, with no data. To take that one over, deploy to its directory.`
  );
}

function chooseName(name: string): string {
  return `Name the project to deploy: set the variable COMPOSE_PROJECT_NAME=${name}, or project in the compose option.`;
}
