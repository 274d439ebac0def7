import { UsageError } from '../errors/usage-error.js';
import { parseSettings, type ParsedSettings, type RawSettings } from '../settings/parse.js';
import { NOT_GIVEN, SETTINGS } from '../settings/table.js';
import type { Environment } from '../settings/variables.js';
import { didYouMean } from '../text/matching.js';
import { FOREIGN_INPUTS } from './foreign-inputs.js';

const PREFIX = 'INPUT_';

/**
 * Reads the settings from the `INPUT_` variables. An unknown input is an error, because the runner only warns
 * about it, and a misspelled one must not go unnoticed.
 */
export function settingsFromInputs(environment: Environment): ParsedSettings {
  const raw: RawSettings = {};
  const otherVariables: string[] = [];
  for (const [variable, value] of Object.entries(environment)) {
    if (!variable.startsWith(PREFIX)) continue;
    const setting = SETTINGS.find(({ name }) => PREFIX + name.toUpperCase() === variable);
    if (!setting) otherVariables.push(variable);
    else if (value !== NOT_GIVEN) raw[setting.key] = value;
  }
  const parsed = parseSettings(raw, environment);
  const forwarded = { ...parsed.settings.env, ...parsed.settings.secrets };
  const unknown = otherVariables.filter((variable) => !(variable in forwarded));
  if (unknown.length === 0) return parsed;
  const names = unknown.map((variable) => variable.slice(PREFIX.length).toLowerCase());
  const isMigrating = names.some((name) => FOREIGN_INPUTS.has(name));
  const lines = names.map((name) => `There is no input "${name}".${adviceFor(name)}`);
  if (isMigrating && raw.timeout)
    lines.push('Here "timeout" limits each command. The time to connect is "connect-timeout".');
  lines.push(isMigrating ? 'See docs/from-appleboy.md.' : 'The inputs are listed in docs/settings.md.');
  return { ...parsed, problem: new UsageError(lines.join(lines.length > 2 ? '\n' : ' ')) };
}

function adviceFor(name: string): string {
  const foreign = FOREIGN_INPUTS.get(name);
  if (foreign !== undefined) return ` ${foreign}`;
  const names = SETTINGS.map((setting) => setting.name);
  return (
    didYouMean(name, names) ||
    ` Remove it. If ${PREFIX}${name.toUpperCase()} is a variable of your own, rename it.`
  );
}
