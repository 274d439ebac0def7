import type { SettingSpec } from '../spec.js';

export const SELECTION = {
  hosts: {
    section: 'Hosts',
    kind: 'names',
    short: 'h',
    alias: 'host',
    selector: true,
    placeholder: 'HOST',
    description:
      'Declared host names, `*` patterns over them, addresses such as `user@host:port`, or ranges such as `web[01-12]`.',
  },
} as const satisfies Record<string, SettingSpec>;
