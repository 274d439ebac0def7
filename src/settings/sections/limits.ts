import type { SettingSpec } from '../spec.js';

export const LIMITS = {
  parallel: {
    section: 'Limits',
    kind: 'count',
    default: '64',
    placeholder: 'COUNT',
    description: 'The most hosts at work at once.',
  },
  timeout: {
    section: 'Limits',
    kind: 'duration',
    placeholder: 'TIME',
    description: 'Stop and fail any command that runs longer than this.',
  },
  connectTimeout: {
    section: 'Limits',
    kind: 'duration',
    default: '30s',
    placeholder: 'TIME',
    description: 'How long to try to reach each host or gateway, retries included.',
  },
  keepalive: {
    section: 'Limits',
    kind: 'duration',
    default: '10s',
    placeholder: 'TIME',
    description: 'The time between probes of a connection. It is dead after three go unanswered.',
  },
} as const satisfies Record<string, SettingSpec>;
