import type { SettingSpec } from '../spec.js';

export const LIMIT_SETTINGS = {
  parallel: {
    kind: 'count',
    default: '64',
    placeholder: 'COUNT',
    description: 'The maximum number of hosts to work on at the same time.',
  },
  timeout: {
    kind: 'duration',
    placeholder: 'TIME',
    description: 'Stop and fail any command that runs longer than this.',
  },
  connectTimeout: {
    kind: 'duration',
    default: '30s',
    placeholder: 'TIME',
    description: 'How long to keep trying to connect to each host or gateway, including retries.',
  },
  keepalive: {
    kind: 'duration',
    default: '10s',
    placeholder: 'TIME',
    description:
      'The interval between keepalive messages. A connection counts as lost after three go unanswered.',
  },
} as const satisfies Record<string, SettingSpec>;
