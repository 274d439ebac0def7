import { SECTIONS, type SettingSpec } from './sections.js';
/** Turns the union `A | B` into `A & B`. */
type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void ? All : never;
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
export declare const SETTINGS: readonly Setting[];
export declare const SETTING_SECTIONS: readonly string[];
/**
 * The default in `action.yml` for the settings that select hosts. Without a default, the runner passes a
 * missing input as an empty string, and the two could not be told apart.
 */
export declare const NOT_GIVEN = "(not given)";
/** Starts the default of `comment-key` in `action.yml`. That default is the only way to learn the job's matrix. */
export declare const MATRIX_KEY_PREFIX = "(matrix) ";
export {};
