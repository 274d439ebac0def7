import type { SettingSpec } from '../spec.js';

export const GITHUB = {} as const satisfies Record<string, SettingSpec>;
