import { UsageError } from '../errors/usage-error.js';
import type { Environment } from '../settings/kinds.js';
import { parseSettings, type ParsedSettings, type Typed } from '../settings/parse.js';
import { NOT_GIVEN, SETTINGS } from '../settings/table.js';
import { didYouMean } from '../text/matching.js';

const PREFIX = 'INPUT_';

/** The runner only warns of an input that `action.yml` lacks. A misspelt one must not go unnoticed. */
export function settingsFromInputs(environment: Environment): ParsedSettings {
  const typed: Typed = {};
  const strangers: string[] = [];
  for (const [variable, value] of Object.entries(environment)) {
    if (!variable.startsWith(PREFIX)) continue;
    const setting = SETTINGS.find(({ name }) => PREFIX + name.toUpperCase() === variable);
    if (!setting) strangers.push(variable);
    else if (value !== NOT_GIVEN) typed[setting.key] = value;
  }
  const parsed = parseSettings(typed, environment);
  const forwarded = { ...parsed.settings.env, ...parsed.settings.secrets };
  const unknown = strangers.find((variable) => !(variable in forwarded));
  return unknown === undefined ? parsed : { ...parsed, problem: unknownInput(unknown) };
}

function unknownInput(variable: string): UsageError {
  const name = variable.slice(PREFIX.length).toLowerCase();
  const names = SETTINGS.map((setting) => setting.name);
  const advice =
    didYouMean(name, names) || ` Remove it. If ${variable} is a variable of your own, rename it.`;
  return new UsageError(`There is no input "${name}".${advice} The inputs are listed in docs/settings.md.`);
}
