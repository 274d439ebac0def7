import type { Kind } from './kinds.js';

export interface SettingSpec {
  section: string;
  kind: Kind;
  description: string;
  /** What stands after the flag in `--help`. */
  placeholder?: string;
  /** As a user would type it. */
  default?: string;
  choices?: readonly string[];
  short?: string;
  alias?: string;
  /** Picks hosts, so that an empty value must not read as "no selection". */
  selector?: true;
}
