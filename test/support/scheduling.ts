import { Masker } from '../../src/events/masker.js';
import { buildSchedule } from '../../src/inventory/schedule.js';
import { withDeclarations } from '../../src/recipe/declarations.js';
import { finalizeFleet } from '../../src/run/project.js';
import { createBuiltInSteps } from '../../src/run/steps/built-in-steps.js';
import { parseSettings, type RawSettings } from '../../src/settings/parse.js';

export const noop = () => undefined;

/** Calls `declare` in place of a recipe, and returns the schedule of the run. Nothing connects. */
export function schedule(typed: RawSettings, declare: () => unknown = noop, retry?: string[]) {
  return withDeclarations(noop, async (declarations) => {
    declare();
    const { settings, problem } = parseSettings({ user: 'me', sshConfig: 'none', ...typed }, {});
    if (problem) throw problem;
    const fleet = await finalizeFleet(declarations, settings, new Masker());
    return buildSchedule(fleet, settings, {
      hasRecipe: true,
      retry,
      builtInSteps: await createBuiltInSteps(settings, undefined),
    });
  });
}
