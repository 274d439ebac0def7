import type { SettingSpec } from '../spec.js';

export const WHAT_TO_RUN_SETTINGS = {
  task: {
    kind: 'names',
    placeholder: 'NAME',
    description:
      'The tasks or sequences to run, in order. Each finishes on all its hosts before the next one starts.',
  },
  exec: {
    kind: 'script',
    short: 'e',
    placeholder: 'SCRIPT',
    description: 'A shell script to run on each host, before any task. It needs no recipe.',
  },
  execFile: {
    kind: 'text',
    placeholder: 'FILE',
    description: 'Like `exec`, but reads the script from a local file. A `#!` line chooses the interpreter.',
  },
  source: {
    kind: 'list',
    placeholder: 'PATH',
    description:
      'Local files, directories or globs to upload to `target` before `exec` runs. It needs no recipe.',
  },
  target: {
    kind: 'text',
    placeholder: 'PATH',
    description:
      'The path on each host that `source` is uploaded to, or that `compose` runs in. The contents of a source directory go directly into it.',
  },
  exclude: {
    kind: 'list',
    placeholder: 'GLOB',
    description:
      'Paths in `source` to leave out, which `delete` also spares. `*.map` matches at any depth, and `/uploads` from the top of `source`.',
  },
  delete: {
    kind: 'switch',
    description:
      'Make `target` a mirror of the `source` directory: send only what differs, copy modes, and delete what `source` lacks.',
  },
  compose: {
    kind: 'list',
    placeholder: 'FILE',
    description:
      'Compose files to deploy to `target`, with `env` and `secrets` as their variables. It needs no recipe. `task` can name `rollback`, `status`, `logs` or another task of an app instead.',
  },
  health: {
    kind: 'text',
    placeholder: 'URL',
    description:
      'A URL that must give a 2xx status within 60 s after `compose`, or after the upload and `exec`. Each host requests it itself.',
  },
  writeEnv: {
    kind: 'text',
    placeholder: 'PATH',
    description:
      'A file on each host that is replaced with `env` and `secrets` before `exec` runs. It gets mode 600.',
  },
  recipes: {
    kind: 'list',
    short: 'l',
    alias: 'load',
    placeholder: 'FILE',
    description:
      'Recipe files or globs to load. They replace the defaults, which are `salticid.config.ts` and, outside CI, `~/.salticidrc.ts`.',
  },
  env: {
    kind: 'variables',
    placeholder: 'NAME[=VALUE]',
    description:
      'Environment variables for every command, one per line. `NAME` forwards a local variable, and `NAME=value` sets a value.',
  },
  secrets: {
    kind: 'variables',
    placeholder: 'NAME[=VALUE]',
    description: 'Like `env`, but the values are masked in logs and reports.',
  },
  var: {
    kind: 'assignments',
    placeholder: 'NAME=VALUE',
    description: 'Values for `h.vars`, one `name=value` per line. They override the values in the recipe.',
  },
  demo: {
    kind: 'switch',
    description: 'Deploy an example to three temporary hosts on this machine. It needs no set-up.',
  },
} as const satisfies Record<string, SettingSpec>;
