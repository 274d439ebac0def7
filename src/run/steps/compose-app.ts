import { posix } from 'node:path';
import { UsageError } from '../../errors/usage-error.js';
import { isFile, resolveLocalPath } from '../../fs/local-paths.js';
import type { Declarations } from '../../recipe/declarations.js';
import type { Settings } from '../../settings/parse.js';
import { loadShippedRecipes } from './shipped-recipes.js';
import { checkHostPath } from './upload-step.js';

/** Declares the app of the `compose` setting, and returns the names of the tasks to run. */
export async function declareComposeApp(settings: Settings, declarations: Declarations): Promise<string[]> {
  const { compose, target = '', health, env, secrets, task } = settings;
  const files = compose.map(resolveLocalPath);
  const missing = compose.find((file) => !isFile(resolveLocalPath(file)));
  const requested = task.length > 0 ? task : ['deploy'];
  if (missing !== undefined && requested.includes('deploy'))
    throw new UsageError(
      `The Compose file ${missing} does not exist. Check the path, and that the repository is checked out.`,
    );
  // Compose names a project after its directory in the same way.
  const name = posix
    .basename(target)
    .toLowerCase()
    .replace(/[^\w-]/g, '')
    .replace(/^[_-]+/, '');
  if (name === '')
    throw new UsageError(
      "The compose setting needs a target: the project's directory on the hosts, such as /srv/shop.",
    );
  checkHostPath('target', target);
  const isOwn = (taskName: string): boolean => taskName.startsWith(`${name}.`);
  if ([...declarations.tasks.keys()].some(isOwn))
    throw new UsageError(
      `The recipe has tasks for ${name} already. Run those, and leave out the compose setting.`,
    );

  const { app } = await loadShippedRecipes();
  app(name, {
    path: target,
    compose: { files },
    env: { ...env, ...secrets },
    health: health === undefined ? undefined : { url: health },
  });
  // No recipe gives hosts this role, so its tasks run on whichever hosts are selected.
  for (const [taskName, declared] of declarations.tasks)
    if (isOwn(taskName)) declarations.tasks.set(taskName, { ...declared, owner: undefined });
  return requested.map((given) => (declarations.tasks.has(`${name}.${given}`) ? `${name}.${given}` : given));
}
