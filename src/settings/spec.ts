import type { SettingKind } from './kinds.js';

export interface SettingSpec {
  kind: SettingKind;
  description: string;
  /** The placeholder for the value in `--help`, such as `FILE`. */
  placeholder?: string;
  /** The default value, written as a user would type it. */
  default?: string;
  choices?: readonly string[];
  short?: string;
  alias?: string;
  /** Set for settings that select hosts. For these, an empty value must not be treated as "not set". */
  selector?: true;
}
