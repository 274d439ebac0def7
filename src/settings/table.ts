import { GATEWAY_SETTINGS, HOST_KEY_SETTINGS, LOGIN_SETTINGS } from './sections/connection.js';
import { GITHUB_SETTINGS } from './sections/github.js';
import { LIMIT_SETTINGS } from './sections/limits.js';
import { REPORT_SETTINGS } from './sections/reports.js';
import { ROLLOUT_SETTINGS } from './sections/rollout.js';
import { SELECTION_SETTINGS } from './sections/selection.js';
import { SHELL_SETTINGS } from './sections/shell.js';
import { WHAT_TO_RUN_SETTINGS } from './sections/what-to-run.js';
import type { SettingSpec } from './spec.js';

/**
 * Defines every setting. The Action's inputs, the flags, the environment variables, `--help` and the
 * reference page are all generated from this table.
 */
export const SETTING_SPECS = {
  ...inSection('What to run', WHAT_TO_RUN_SETTINGS),
  ...inSection('Hosts', SELECTION_SETTINGS),
  ...inSection('Login', LOGIN_SETTINGS),
  ...inSection('Gateways', GATEWAY_SETTINGS),
  ...inSection('Host keys', HOST_KEY_SETTINGS),
  ...inSection('Remote shell', SHELL_SETTINGS),
  ...inSection('Rollouts', ROLLOUT_SETTINGS),
  ...inSection('Limits', LIMIT_SETTINGS),
  ...inSection('Logs and reports', REPORT_SETTINGS),
  ...inSection('GitHub', GITHUB_SETTINGS),
};

export type SettingKey = keyof typeof SETTING_SPECS;

export interface Setting extends SettingSpec {
  /** Its heading in `--help` and in the reference. */
  section: string;
  /** The name in `run()`, such as `gatewayKey`. */
  key: SettingKey;
  /** The name of the input and the flag, such as `gateway-key`. */
  name: string;
  variable: string;
  /** False for passwords, because other users of a machine can read a command line. */
  hasFlag: boolean;
}

export const SETTINGS: readonly Setting[] = Object.entries<SettingSpec & { section: string }>(
  SETTING_SPECS,
).map(([key, spec]) => {
  const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const variable = `SALTICID_${name.toUpperCase().replaceAll('-', '_')}`;
  return { ...spec, key: key as SettingKey, name, variable, hasFlag: spec.kind !== 'password' };
});

export const SETTING_SECTIONS: readonly string[] = [...new Set(SETTINGS.map(({ section }) => section))];

/**
 * The default in `action.yml` for the settings that select hosts. Without a default, the runner passes a
 * missing input as an empty string, and the two could not be told apart.
 */
export const NOT_GIVEN = '(not given)';

/** Starts the default of `comment-key` in `action.yml`. That default is the only way to learn the job's matrix. */
export const MATRIX_KEY_PREFIX = '(matrix) ';

function inSection<Specs extends Record<string, SettingSpec>>(
  section: string,
  specs: Specs,
): { [Key in keyof Specs]: Specs[Key] & { section: string } } {
  const entries = Object.entries(specs).map(([key, spec]) => [key, { ...spec, section }]);
  return Object.fromEntries(entries) as ReturnType<typeof inSection<Specs>>;
}
