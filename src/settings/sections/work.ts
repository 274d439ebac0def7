import type { SettingSpec } from '../spec.js';

export const WORK = {
  task: {
    section: 'What to run',
    kind: 'names',
    placeholder: 'NAME',
    description: 'Tasks to run, in order. Each ends on all its hosts before the next starts.',
  },
  exec: {
    section: 'What to run',
    kind: 'script',
    short: 'e',
    placeholder: 'SCRIPT',
    description: 'A shell script to run on each host, before any task. Needs no recipe.',
  },
  recipes: {
    section: 'What to run',
    kind: 'list',
    short: 'l',
    alias: 'load',
    placeholder: 'FILE',
    description: 'Recipe files or globs to load instead of `salticid.config.ts`.',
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
  demo: {
    section: 'What to run',
    kind: 'switch',
    description: 'Deploy an example to three temporary hosts on this machine. Needs no set-up.',
  },
} as const satisfies Record<string, SettingSpec>;
