import type { SettingSpec } from '../spec.js';

export const REPORT_SETTINGS = {
  junit: {
    kind: 'text',
    placeholder: 'PATH',
    description:
      "Write a JUnit XML report to this file. The Action always writes one, by default in the runner's temp folder.",
  },
  json: {
    kind: 'text',
    placeholder: 'PATH',
    description: 'Write the JSON report to this file.',
  },
  summary: {
    kind: 'text',
    placeholder: 'PATH',
    description: 'Write the Markdown summary to this file. The Action always writes the job summary as well.',
  },
  logDir: {
    kind: 'text',
    placeholder: 'FOLDER',
    description: "Write each host's full log to its own file in this folder, even when `quiet` is set.",
  },
  log: {
    kind: 'choice',
    choices: ['auto', 'grouped', 'stream'],
    default: 'auto',
    description:
      "The style of the log. `grouped` keeps each host's lines together. `stream` prints lines as they arrive, prefixed with the host's name. `auto` groups in GitHub Actions and GitLab CI and streams elsewhere, with a live status board on a terminal.",
  },
  quiet: {
    kind: 'switch',
    short: 'q',
    description:
      'Print only warnings, failures and the final result. For `exec` on several hosts, also print each distinct output once.',
  },
  verbose: {
    kind: 'switch',
    short: 'v',
    description: 'Also print each step of connecting, and how each command ended.',
  },
  merge: {
    kind: 'list',
    placeholder: 'REPORT',
    description:
      'Merge these JSON reports into one set of reports with one overall result. Give files, folders or globs. Nothing is run on any host.',
  },
} as const satisfies Record<string, SettingSpec>;
