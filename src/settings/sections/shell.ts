import type { SettingSpec } from '../spec.js';

export const SHELL = {
  shell: {
    section: 'Remote shell',
    kind: 'shell',
    default: 'auto',
    placeholder: 'NAME',
    description:
      "For hosts that name none: `auto` is bash or else sh, a shell's name is that shell, and `none` is a plain SSH exec for forced commands, Windows and appliances.",
  },
  loginShell: {
    section: 'Remote shell',
    kind: 'switch',
    description:
      'Read the profile and rc files before each command, to find tools such as those of nvm and rbenv.',
  },
  pty: { section: 'Remote shell', kind: 'switch', description: 'Run commands on a terminal.' },
  sudoPassword: {
    section: 'Remote shell',
    kind: 'password',
    description: 'The password that sudo asks for, on hosts that name none.',
  },
} as const satisfies Record<string, SettingSpec>;
