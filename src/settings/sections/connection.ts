import type { SettingSpec } from '../spec.js';

export const LOGIN_SETTINGS = {
  user: {
    kind: 'text',
    placeholder: 'NAME',
    description:
      'The user to log in as, for hosts and gateways that do not set their own. By default, the user in ssh_config, or else the local user name.',
  },
  port: {
    kind: 'port',
    placeholder: 'PORT',
    description:
      'The SSH port, for hosts that do not set their own. By default, the port in ssh_config, or else 22.',
  },
  key: {
    kind: 'text',
    placeholder: 'PATH',
    description: "The private key to log in with. Give the key's text or the path of its file.",
  },
  passphrase: { kind: 'password', description: 'The passphrase that decrypts `key`.' },
  certificate: {
    kind: 'text',
    placeholder: 'PATH',
    description:
      "An OpenSSH user certificate for `key`, or for a key in the agent. Give the certificate's text or the path of its file. `KEY-cert.pub` beside a key file is found without this setting.",
  },
  password: {
    kind: 'password',
    description: 'The login password, for hosts that do not set their own. It is never sent to a gateway.',
  },
  sshConfig: {
    kind: 'text',
    placeholder: 'PATH',
    description:
      'The OpenSSH client configuration. Give its text, the path of its file, or `none`. By default, `~/.ssh/config` is read.',
  },
  forwardAgent: {
    kind: 'switch',
    description:
      'Let commands on the hosts use the local SSH agent. The agent is never forwarded to a gateway.',
  },
} as const satisfies Record<string, SettingSpec>;

export const GATEWAY_SETTINGS = {
  gateway: {
    kind: 'names',
    placeholder: 'HOST',
    description:
      'The jump host, for hosts that do not set their own. Give a declared name or an address. For several hops, list them in order.',
  },
  gatewayKey: {
    kind: 'text',
    placeholder: 'PATH',
    description:
      "The private key for gateways. Give the key's text or the path of its file. By default, the hosts' keys are used.",
  },
  gatewayPassphrase: {
    kind: 'password',
    description: 'The passphrase that decrypts the private key for gateways.',
  },
  gatewayCertificate: {
    kind: 'text',
    placeholder: 'PATH',
    description:
      "An OpenSSH user certificate for gateways. Give its text or the path of its file. By default, a gateway that uses the hosts' keys uses their certificates too.",
  },
  gatewayPassword: { kind: 'password', description: 'The login password for gateways.' },
} as const satisfies Record<string, SettingSpec>;

export const HOST_KEY_SETTINGS = {
  knownHosts: {
    kind: 'text',
    placeholder: 'PATH',
    description:
      'The trusted keys of hosts and gateways. Give known_hosts lines or the path of a file. Keys in `~/.ssh/known_hosts` are trusted too.',
  },
  fingerprint: {
    kind: 'names',
    placeholder: 'SHA256:…',
    description: 'The trusted keys of hosts and gateways, as `SHA256:…` fingerprints.',
  },
  hostKeyCheck: {
    kind: 'choice',
    choices: ['strict', 'accept-new', 'off'],
    default: 'strict',
    description:
      'How host keys are checked. `strict` refuses unknown and changed keys. `accept-new` records unknown keys, but refuses changed ones. `off` accepts both.',
  },
} as const satisfies Record<string, SettingSpec>;
