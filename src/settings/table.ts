import { SECTIONS, type SettingSpec } from './sections.js';

/** Turns the union `A | B` into `A & B`. */
type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The entries of all sections, by their keys. */
export type SettingSpecs = AllOf<(typeof SECTIONS)[keyof typeof SECTIONS]>;
export type SettingKey = keyof SettingSpecs;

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

export const SETTINGS: readonly Setting[] = Object.entries(SECTIONS).flatMap(([section, specs]) =>
  Object.entries<SettingSpec>(specs).map(([key, spec]) => {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const variable = `SALTICID_${name.toUpperCase().replaceAll('-', '_')}`;
    return { ...spec, section, key: key as SettingKey, name, variable, hasFlag: spec.kind !== 'password' };
  }),
);

export const SETTING_SECTIONS: readonly string[] = Object.keys(SECTIONS);

/**
 * The default in `action.yml` for the settings that select hosts. Without a default, the runner passes a
 * missing input as an empty string, and the two could not be told apart.
 */
export const NOT_GIVEN = '(not given)';

/** Starts the default of `comment-key` in `action.yml`. That default is the only way to learn the job's matrix. */
export const MATRIX_KEY_PREFIX = '(matrix) ';
