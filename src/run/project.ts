import { raceWithAbort } from '../async/abort.js';
import type { Masker } from '../events/masker.js';
import { declareInventory } from '../inventory/declare-inventory.js';
import { Fleet } from '../inventory/fleet.js';
import { checkTasks } from '../recipe/check-tasks.js';
import type { Declarations } from '../recipe/declarations.js';
import { findRecipes } from '../recipe/find-files.js';
import { loadRecipes } from '../recipe/load.js';
import type { Settings } from '../settings/parse.js';
import { SETTINGS } from '../settings/table.js';
import { secretPartOfKey } from '../ssh/keys/key-text.js';
import { assertNoForkCode } from './fork-guard.js';
import { declareComposeApp } from './steps/compose-app.js';

/** Loads the recipes and the inventory, and says which tasks to run. After this, nothing more can be declared. */
export async function loadProject(
  declarations: Declarations,
  settings: Settings,
  masker: Masker,
  cancel: AbortSignal,
): Promise<{ fleet: Fleet; hasRecipe: boolean; tasks: string[] }> {
  await assertNoForkCode(settings);
  const recipes = await findRecipes(settings.recipes);
  await raceWithAbort(loadRecipes(recipes, declarations), cancel);
  // Wait for `load()` calls that a recipe did not await, and for any that those files start.
  for (const loading of declarations.loads) await raceWithAbort(loading, cancel);
  // Node reports a rejection that the recipe did not handle only after this turn of the event loop.
  await new Promise(setImmediate);
  const tasks = settings.compose.length > 0 ? await declareComposeApp(settings, declarations) : settings.task;
  return { fleet: await finalizeFleet(declarations, settings, masker), hasRecipe: recipes.length > 0, tasks };
}

/** Closes the declarations, adds the inventory, checks the tasks, and masks the hosts' secrets. */
export async function finalizeFleet(
  declarations: Declarations,
  settings: Settings,
  masker: Masker,
): Promise<Fleet> {
  declarations.isClosed = true;
  if (settings.inventory !== undefined) {
    const { readInventory } = await import('../inventory/files/index.js');
    const inventory = await readInventory(settings.inventory);
    const sshConfigs = inventory.hosts.flatMap(({ options }) =>
      [options.ssh?.configFile ?? [], options.gatewayDetails?.ssh?.configFile ?? []].flat(),
    );
    await assertNoForkCode(settings, [...new Set(sshConfigs)]);
    declareInventory(inventory, declarations);
  }
  checkTasks(declarations);
  const fleet = new Fleet(declarations);
  // A host that is in several environments may get a group's value that another group overrides here.
  for (const { options } of [...fleet.hosts.values(), ...declarations.groups.values()]) {
    masker.addSensitiveVariables(options.env ?? {});
    for (const text of [options.password, options.sudoPassword, options.key && secretPartOfKey(options.key)])
      masker.add(text);
  }
  return fleet;
}

/** Registers the passwords, keys and other secrets in the settings with the masker. */
export function maskSettings(settings: Settings, masker: Masker): void {
  for (const { key } of SETTINGS.filter(({ kind }) => kind === 'password'))
    masker.add(settings[key] as string | undefined);
  for (const [name, text] of Object.entries(settings.secrets)) masker.add(text, `The secret ${name}`);
  for (const text of [settings.key, settings.gatewayKey]) masker.add(text && secretPartOfKey(text));
  masker.addSensitiveVariables(settings.env);
}
