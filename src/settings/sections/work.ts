import type { SettingSpec } from '../spec.js';

export const WORK = {
  task: {
    section: 'What to run',
    kind: 'names',
    placeholder: 'NAME',
    description: 'Tasks or sequences to run, in order. Each ends on all its hosts before the next starts.',
  },
  exec: {
    section: 'What to run',
    kind: 'script',
    short: 'e',
    placeholder: 'SCRIPT',
    description: 'A shell script to run on each host, before any task. Needs no recipe.',
  },
  execFile: {
    section: 'What to run',
    kind: 'text',
    placeholder: 'FILE',
    description: 'The same, from a local file. A `#!` line is honoured.',
  },
  source: {
    section: 'What to run',
    kind: 'list',
    placeholder: 'PATH',
    description: 'Local files, directories or globs to upload to `target`, before `exec`. Needs no recipe.',
  },
  target: {
    section: 'What to run',
    kind: 'text',
    placeholder: 'PATH',
    description: "Where `source` lands on each host. A directory's contents go directly into it.",
  },
  recipes: {
    section: 'What to run',
    kind: 'list',
    short: 'l',
    alias: 'load',
    placeholder: 'FILE',
    description:
      'Recipe files or globs to load instead of `salticid.config.ts` and, outside CI, `~/.salticidrc.ts`.',
  },
  env: {
    section: 'What to run',
    kind: 'variables',
    placeholder: 'NAME[=VALUE]',
    description:
      'Variables for every command, one a line. `NAME` forwards a local one; `NAME=value` sets one.',
  },
  secrets: {
    section: 'What to run',
    kind: 'variables',
    placeholder: 'NAME[=VALUE]',
    description: 'Like `env`, with the values masked in logs and reports.',
  },
  var: {
    section: 'What to run',
    kind: 'assignments',
    placeholder: 'NAME=VALUE',
    description: "Values for `h.vars`, one a line. They override the recipe's.",
  },
  demo: {
    section: 'What to run',
    kind: 'switch',
    description: 'Deploy an example to three temporary hosts on this machine. Needs no set-up.',
  },
} as const satisfies Record<string, SettingSpec>;
