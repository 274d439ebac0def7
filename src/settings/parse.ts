import { UsageError } from '../errors/usage-error.js';
import { isListKind, SETTING_PARSERS, type ListKind } from './kinds.js';
import type { SettingSpec } from './sections.js';
import { SETTINGS, type Setting, type SettingKey, type SettingSpecs } from './table.js';
import type { Environment } from './variables.js';

type SettingValue<Spec extends SettingSpec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : ReturnType<(typeof SETTING_PARSERS)[Spec['kind']]>;

type AlwaysSet = { default: string } | { kind: ListKind | 'switch' };

/** Every setting, parsed and with its default applied. Durations are in milliseconds. */
export type Settings = {
  [Key in SettingKey]: SettingSpecs[Key] extends AlwaysSet
    ? SettingValue<SettingSpecs[Key]>
    : SettingValue<SettingSpecs[Key]> | undefined;
};

/** The unparsed text of the settings that were given as inputs or flags. */
export type RawSettings = Partial<Record<SettingKey, string>>;

/**
 * The valid settings are returned even if one is invalid, so that the requested reports can still be written.
 */
export interface ParsedSettings {
  settings: Settings;
  problem: UsageError | undefined;
  warnings?: string[] | undefined;
}

const EMPTY_LIMIT_WARNING =
  'The limit setting is given but empty, so the run is on all the selected hosts. Check for a misspelled variable. To mean all hosts, set it to "*".';

/** Parses every setting. An input or flag overrides a `SALTICID_*` variable, which overrides the default. */
export function parseSettings(
  raw: RawSettings,
  variables: Environment,
  localEnv: Environment = variables,
): ParsedSettings {
  const problems: UsageError[] = [];
  const read = (setting: Setting, text: string | undefined): unknown => {
    try {
      return parseSettingValue(setting, text, localEnv);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      problems.push(error);
      return parseSettingValue(setting, undefined, localEnv);
    }
  };
  const hasExplicitSelector = SETTINGS.some(({ selector, key }) => selector && raw[key] !== undefined);
  const hasExplicitDemo = SETTINGS.some(
    (setting) => setting.key === 'demo' && read(setting, raw.demo) === true,
  );
  const textOf = (setting: Setting): string | undefined => {
    const discarded =
      (hasExplicitSelector && setting.selector === true) || (hasExplicitDemo && isForRealHosts(setting));
    const explicit = raw[setting.key];
    return isBlank(explicit) && !discarded ? (variables[setting.variable] ?? explicit) : explicit;
  };
  const settings = Object.fromEntries(
    SETTINGS.map((setting) => [setting.key, read(setting, textOf(setting))]),
  ) as Settings;
  // An empty group is an error even if a role is given: the role alone would select hosts in every
  // environment.
  const empty =
    settings.hosts.length + settings.group.length > 0
      ? undefined
      : SETTINGS.find(
          (setting) =>
            setting.selector &&
            textOf(setting) !== undefined &&
            (settings[setting.key] as string[]).length === 0,
        );
  const isDemoVariant = ({ key }: Setting): boolean =>
    key === 'task' && settings.task.join() === 'bad-release';
  const conflict = settings.demo
    ? SETTINGS.find(
        (setting) => isForRealHosts(setting) && !isBlank(textOf(setting)) && !isDemoVariant(setting),
      )
    : undefined;
  const hasEmptyLimit = settings.limit.length === 0 && (raw.limit ?? variables.SALTICID_LIMIT) !== undefined;
  return {
    settings,
    warnings: hasEmptyLimit ? [EMPTY_LIMIT_WARNING] : [],
    problem: problems[0] ?? (empty && emptySelectorError(empty)) ?? (conflict && demoConflictError(conflict)),
  };
}

function parseSettingValue(setting: Setting, text: string | undefined, localEnv: Environment): unknown {
  const chosen = isBlank(text) ? setting.default : text;
  if (chosen !== undefined) return SETTING_PARSERS[setting.kind](chosen, setting, localEnv);
  if (setting.kind === 'switch') return false;
  return isListKind(setting.kind) ? SETTING_PARSERS[setting.kind]('', setting, localEnv) : undefined;
}

function emptySelectorError({ name }: Setting): UsageError {
  return new UsageError(
    `The ${name} setting is given but empty, as happens when a variable is misspelt. ` +
      "Name the hosts, or leave the setting out to use each task's own.",
  );
}

function isForRealHosts({ key, section }: Setting): boolean {
  // The Action is always given a token and a comment key.
  if (key === 'demo' || key === 'githubToken' || key === 'commentKey') return false;
  return !['Rollouts', 'Limits', 'Logs and reports'].includes(section);
}

/** This is an error because a deploy job that ran the demo instead would pass without deploying anything. */
function demoConflictError({ name }: Setting): UsageError {
  return new UsageError(`The demo brings its own hosts and recipe. Leave out either demo or ${name}.`);
}

function isBlank(text: string | undefined): boolean {
  return text === undefined || text.trim() === '';
}
