import type { SettingSpec } from '../spec.js';

// These settings have no defaults here, because a default would override a task's own options.
export const ROLLOUT_SETTINGS = {
  batch: {
    kind: 'batch',
    placeholder: 'SIZES',
    description:
      'How many hosts are in each batch: a count, a percentage, or a list such as `1,25%,100%`, whose last size repeats. By default, all hosts are in one batch.',
  },
  serial: {
    kind: 'switch',
    description: 'Run on one host at a time. This is the same as setting `batch` to 1.',
  },
  maxFailures: {
    kind: 'allowance',
    placeholder: 'COUNT',
    description:
      'How many hosts may fail before the run stops, as a count or a percentage. By default, the first failure stops it.',
  },
  pause: {
    kind: 'pause',
    placeholder: 'TIME',
    description: 'How long to wait between batches.',
  },
  rollback: {
    kind: 'choice',
    choices: ['failed', 'all', 'none'],
    description:
      'Which hosts run their undo steps. `failed`, the default, rolls back failed and cancelled hosts. `all` rolls back every host when the run stops early or is cancelled. `none` rolls back no host.',
  },
  lock: {
    kind: 'lock',
    placeholder: 'NAME',
    description: 'The name of a lock to acquire on all hosts before any task starts.',
  },
  lockWait: {
    kind: 'pause',
    placeholder: 'TIME',
    description: 'How long to wait for a lock that another run holds. By default, the run fails at once.',
  },
  dryRun: {
    kind: 'switch',
    short: 'n',
    description: 'Print the schedule and each command, without connecting to any host or running anything.',
  },
  plan: {
    kind: 'switch',
    description:
      'Connect, look, and show what the run would change, with diffs. It changes nothing on any host, but `h.test` and `readOnly` commands really run.',
  },
} as const satisfies Record<string, SettingSpec>;
