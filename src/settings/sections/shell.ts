import type { SettingSpec } from '../spec.js';

export const SHELL_SETTINGS = {
  shell: {
    kind: 'shell',
    default: 'auto',
    placeholder: 'NAME',
    description:
      "The shell for hosts that do not set their own. `auto` uses bash, or sh if there is no bash. A shell's name uses that shell. `none` sends a plain SSH exec request, for forced commands, Windows and appliances.",
  },
  loginShell: {
    kind: 'switch',
    description:
      "Load the shell's profile and rc files before each command, so that tools installed by nvm, rbenv and the like are found.",
  },
  pty: { kind: 'switch', description: 'Run commands in a pseudo-terminal.' },
  stopOnError: {
    kind: 'switch',
    default: 'true',
    description:
      'Stop `exec` at its first failing command. With `false` (`--stop-on-error=false`), it runs without `set -e` and `pipefail`, and only its final status counts.',
  },
  sudo: { kind: 'switch', description: 'Run the upload and `exec` as root.' },
  sudoPassword: {
    kind: 'password',
    description:
      'The sudo password, for hosts that do not set their own. It serves `sudo`, `h.sudo` and the sudo commands in a script.',
  },
} as const satisfies Record<string, SettingSpec>;
