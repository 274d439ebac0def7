import { CONNECTING } from './sections/connecting.js';
import { GITHUB } from './sections/github.js';
import { LIMITS } from './sections/limits.js';
import { REPORTS } from './sections/reports.js';
import { ROLLOUT } from './sections/rollout.js';
import { SELECTION } from './sections/selection.js';
import { SHELL } from './sections/shell.js';
import { WORK } from './sections/work.js';
import type { SettingSpec } from './spec.js';

/** Every setting. The Action's inputs, the flags, the variables, `--help` and the reference page come from here. */
export const TABLE = {
  ...WORK,
  ...SELECTION,
  ...CONNECTING,
  ...SHELL,
  ...ROLLOUT,
  ...LIMITS,
  ...REPORTS,
  ...GITHUB,
};

export type SettingKey = keyof typeof TABLE;

export interface Setting extends SettingSpec {
  /** The name in `run()`: `gatewayKey`. */
  key: SettingKey;
  /** The input's and the flag's name: `gateway-key`. */
  name: string;
  variable: string;
  /** Passwords have none, because other users of a machine can read a command line. */
  hasFlag: boolean;
}

export const SETTINGS: readonly Setting[] = Object.entries<SettingSpec>(TABLE).map(([key, spec]) => {
  const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const variable = `SALTICID_${name.toUpperCase().replaceAll('-', '_')}`;
  return { ...spec, key: key as SettingKey, name, variable, hasFlag: spec.kind !== 'password' };
});

export const SECTIONS: readonly string[] = [...new Set(SETTINGS.map(({ section }) => section))];

/** A selector's default in `action.yml`. The runner passes an absent input as empty, unless it has a default. */
export const NOT_GIVEN = '(not given)';
