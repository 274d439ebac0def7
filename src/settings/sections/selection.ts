import type { SettingSpec } from '../spec.js';

export const SELECTION = {
  hosts: {
    section: 'Hosts',
    kind: 'hosts',
    short: 'h',
    alias: 'host',
    selector: true,
    placeholder: 'HOST',
    description:
      'Names of hosts, groups or roles, `*` patterns over declared hosts, addresses such as `user@host:port`, or ranges such as `web[01-12]`.',
  },
  group: {
    section: 'Hosts',
    kind: 'hosts',
    short: 'g',
    selector: true,
    placeholder: 'NAME',
    description: 'Groups whose hosts are added to `hosts`.',
  },
  role: {
    section: 'Hosts',
    kind: 'hosts',
    short: 'r',
    selector: true,
    placeholder: 'NAME',
    description: 'Narrows `hosts` and `group` to these roles, or alone selects them.',
  },
  limit: {
    section: 'Hosts',
    kind: 'hosts',
    placeholder: 'HOST',
    description: 'Keeps only the hosts that these names or patterns match. `!name` removes.',
  },
  inventory: {
    section: 'Hosts',
    kind: 'text',
    short: 'i',
    placeholder: 'FILE',
    description:
      'Declares the hosts of a list, or of an Ansible INI, YAML or JSON inventory. They form the group `all`.',
  },
  shard: {
    section: 'Hosts',
    kind: 'shard',
    placeholder: 'I/N',
    description: 'Takes one of N stable, even slices of the hosts, such as `2/8`.',
  },
  retryFailed: {
    section: 'Hosts',
    kind: 'text',
    placeholder: 'REPORT',
    description: 'Takes only the hosts that did not pass in this JSON report.',
  },
} as const satisfies Record<string, SettingSpec>;
