import type { SettingSpec } from '../spec.js';

export const CONNECTING = {
  user: {
    section: 'Login',
    kind: 'text',
    placeholder: 'NAME',
    description:
      'The account on hosts and gateways that name none. Without it, the one in ssh_config, or the local user name.',
  },
  port: {
    section: 'Login',
    kind: 'port',
    placeholder: 'PORT',
    description: 'The SSH port of hosts that name none. Without it, the one in ssh_config, or 22.',
  },
  key: {
    section: 'Login',
    kind: 'text',
    placeholder: 'PATH',
    description: 'A private key, as its text or a path.',
  },
  passphrase: { section: 'Login', kind: 'password', description: 'The passphrase of the key.' },
  password: {
    section: 'Login',
    kind: 'password',
    description: 'The login password of hosts that name none. Never sent to a gateway.',
  },
  sshConfig: {
    section: 'Login',
    kind: 'text',
    placeholder: 'PATH',
    description:
      'An OpenSSH client configuration, as its text or a path, or `none`. Without it, `~/.ssh/config`.',
  },
  forwardAgent: {
    section: 'Login',
    kind: 'switch',
    description: 'Let commands on the hosts use the local SSH agent. Never applies to a gateway.',
  },
  gateway: {
    section: 'Gateways',
    kind: 'names',
    placeholder: 'HOST',
    description:
      'A jump host for hosts that name none, or several in hop order: declared names or addresses.',
  },
  gatewayKey: {
    section: 'Gateways',
    kind: 'text',
    placeholder: 'PATH',
    description: "The gateways' private key, as its text or a path. Without it, the hosts' keys.",
  },
  gatewayPassphrase: {
    section: 'Gateways',
    kind: 'password',
    description: "The passphrase of the gateways' key.",
  },
  gatewayPassword: { section: 'Gateways', kind: 'password', description: "The gateways' login password." },
  knownHosts: {
    section: 'Host keys',
    kind: 'text',
    placeholder: 'PATH',
    description:
      'Trusted keys of hosts and gateways, as known_hosts lines or a path. `~/.ssh/known_hosts` counts too.',
  },
  fingerprint: {
    section: 'Host keys',
    kind: 'names',
    placeholder: 'SHA256:…',
    description: 'Trusted keys of hosts and gateways, as `SHA256:…` fingerprints.',
  },
  hostKeyCheck: {
    section: 'Host keys',
    kind: 'choice',
    choices: ['strict', 'accept-new', 'off'],
    default: 'strict',
    description:
      '`strict` refuses unknown keys, `accept-new` records them but refuses changed ones, `off` takes both.',
  },
} as const satisfies Record<string, SettingSpec>;
