import type { SettingSpec } from '../spec.js';

export const REPORTS = {
  junit: {
    section: 'Logs and reports',
    kind: 'text',
    placeholder: 'PATH',
    description:
      "Write JUnit XML here. The Action always writes it, by default under the runner's temp folder.",
  },
  json: {
    section: 'Logs and reports',
    kind: 'text',
    placeholder: 'PATH',
    description: 'Write the JSON report here.',
  },
  summary: {
    section: 'Logs and reports',
    kind: 'text',
    placeholder: 'PATH',
    description: 'Write the Markdown summary here. The Action always writes the job summary as well.',
  },
  logDir: {
    section: 'Logs and reports',
    kind: 'text',
    placeholder: 'FOLDER',
    description: "Write each host's whole log to a file in this folder, also under `quiet`.",
  },
  log: {
    section: 'Logs and reports',
    kind: 'choice',
    choices: ['auto', 'grouped', 'stream'],
    default: 'auto',
    description:
      '`grouped` keeps each host together, `stream` prefixes each line. `auto` groups in GitHub Actions and GitLab CI, and on a terminal adds a live board.',
  },
  quiet: {
    section: 'Logs and reports',
    kind: 'switch',
    short: 'q',
    description:
      'Print only warnings, failures and the verdict, and for `exec` on several hosts each distinct output once.',
  },
  verbose: {
    section: 'Logs and reports',
    kind: 'switch',
    short: 'v',
    description: 'Also print each step of connecting, and how each command ended.',
  },
} as const satisfies Record<string, SettingSpec>;
