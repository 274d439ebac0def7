import type { SettingSpec } from '../spec.js';

export const SELECTION_SETTINGS = {
  hosts: {
    kind: 'hosts',
    short: 'h',
    alias: 'host',
    selector: true,
    placeholder: 'HOST',
    description:
      'The hosts to run on. Give names of hosts, groups or roles, `*` patterns that match declared hosts, addresses such as `user@host:port`, or ranges such as `web[01-12]`.',
  },
  group: {
    kind: 'hosts',
    short: 'g',
    selector: true,
    placeholder: 'NAME',
    description: 'Select the hosts of these groups, in addition to `hosts`.',
  },
  role: {
    kind: 'hosts',
    short: 'r',
    selector: true,
    placeholder: 'NAME',
    description:
      'Of the hosts that `hosts` and `group` select, keep only those with one of these roles. Used alone, it selects all hosts with these roles.',
  },
  limit: {
    kind: 'hosts',
    placeholder: 'HOST',
    description: 'Keep only the selected hosts that match these names or patterns. `!name` excludes a host.',
  },
  inventory: {
    kind: 'text',
    short: 'i',
    placeholder: 'FILE',
    description:
      'A file that declares hosts: a plain list, or an Ansible inventory in INI, YAML or JSON. A folder of them is read as one. Its hosts form the group `all`.',
  },
  shard: {
    kind: 'shard',
    placeholder: 'I/N',
    description:
      'Run on one part of the hosts. `2/8` sorts the hosts by name, splits them evenly into eight parts, and runs on the second part. The same hosts always give the same parts.',
  },
  retryFailed: {
    kind: 'text',
    placeholder: 'REPORT',
    description: 'Run only on the hosts that did not pass in this JSON report.',
  },
} as const satisfies Record<string, SettingSpec>;
