import type { SettingSpec } from '../spec.js';

// None has a default here, where it would beat the options of a task.
export const ROLLOUT = {
  batch: {
    section: 'Rollouts',
    kind: 'batch',
    placeholder: 'SIZES',
    description:
      'Hosts in each batch: a count, a percentage, or a list whose last repeats, such as `1,25%,100%`. Without it, one batch.',
  },
  serial: { section: 'Rollouts', kind: 'switch', description: 'Short for a `batch` of 1.' },
  maxFailures: {
    section: 'Rollouts',
    kind: 'allowance',
    placeholder: 'COUNT',
    description: 'How many hosts, or what percentage, may fail before the run halts. Without it, none.',
  },
  pause: { section: 'Rollouts', kind: 'pause', placeholder: 'TIME', description: 'A wait between batches.' },
  rollback: {
    section: 'Rollouts',
    kind: 'choice',
    choices: ['failed', 'all', 'none'],
    description:
      'Where undo steps run: on `failed` and cancelled hosts (the usual), on `all` hosts once the run halts or is cancelled, or on `none`.',
  },
  lock: {
    section: 'Rollouts',
    kind: 'lock',
    placeholder: 'NAME',
    description: 'A lock to take on all the hosts before any task starts.',
  },
  lockWait: {
    section: 'Rollouts',
    kind: 'pause',
    placeholder: 'TIME',
    description: 'How long to wait for a lock that another run holds. Without it, the run fails at once.',
  },
  dryRun: {
    section: 'Rollouts',
    kind: 'switch',
    short: 'n',
    description: 'Print the plan and each command. Connect to nothing and run nothing.',
  },
} as const satisfies Record<string, SettingSpec>;
